import type { Range } from "../../src/core/range.js";
import { type CopiedNode, copyTree, nativeParser } from "../native-tree-sitter.js";
import { CONDITION_OPERATORS, type Reading } from "./facts.js";

export const GRAMMARS = ["tree-sitter-kotlin", "@tree-sitter-grammars/tree-sitter-kotlin"];

// Each pattern holds the node names of both grammars.
const NAME = /^(simple_|type_)?identifier$/;
const CLASS = /^(class_declaration|object_declaration|companion_object)$/;
const ANNOTATION = /^(file_)?annotation$/;
const ANNOTATION_TYPE = /^(user_type|constructor_invocation)$/;
const PREFIX = /^(prefix|unary)_expression$/;
const BINARY = /^(binary|comparison|equality|conjunction|disjunction)_expression$/;

/** Reads the core facts alone. */
export function treeSitterReader(grammar: string): (text: string) => Reading {
  const parser = nativeParser(grammar);
  return (text) => {
    const tree = parser.parse(text, undefined, { bufferSize: text.length + 1 });
    if (tree.rootNode.hasError) return { hasErrors: true, facts: [] };
    const facts: string[] = [];
    const note = (kind: string, range: Range | undefined): void => {
      if (range) facts.push(`${kind} ${range.start} ${range.end}`);
    };
    const visit = (node: CopiedNode): void => {
      const { type, children } = node;
      const [first] = children;
      if (type === "function_declaration") note("functionName", nameOf(node));
      else if (CLASS.test(type)) note("className", nameOf(node));
      else if (type === "call_expression" && first && isCallee(first)) note("callee", first);
      else if (PREFIX.test(type) && first?.type === "!") note("not", node);
      else if (BINARY.test(type) && children.some((child) => CONDITION_OPERATORS.has(child.type)))
        note("condition", node);
      else if (ANNOTATION.test(type)) {
        for (const { type: part, start } of children) {
          if (ANNOTATION_TYPE.test(part)) note("annotationName", { start, end: start });
        }
      }
      children.forEach(visit);
    };
    visit(copyTree(tree.walk()));
    return { hasErrors: false, facts };
  };
}

function nameOf({ children }: CopiedNode): CopiedNode | undefined {
  return children.find((child) => NAME.test(child.type));
}

function isCallee({ type }: CopiedNode): boolean {
  return NAME.test(type) || type === "navigation_expression";
}
