import type { Range } from "../../src/core/range.js";
import { walk } from "../../src/syntax/code/navigate.js";
import type { Node } from "../../src/syntax/code/nodes.js";
import { parseKotlin } from "../../src/syntax/kotlin/index.js";
import { CONDITION_OPERATORS, type Reading } from "./facts.js";

type Note = (kind: string, range: Range | undefined) => void;

export function readWithLintel(text: string, path: string): Reading {
  const file = parseKotlin(text, { script: path.endsWith(".kts") });
  const facts: string[] = [];
  const note: Note = (kind, range) => {
    if (range) facts.push(`${kind} ${range.start} ${range.end}`);
  };
  for (const comment of file.comments) note("comment", comment);
  walk(file, (node) => describe(node, text, note));
  return { hasErrors: file.problems.length > 0, facts };
}

function describe(node: Node, text: string, note: Note): void {
  switch (node.kind) {
    case "class":
      if (isEnumEntryBody(node)) return;
      if (node.form !== "anonymous" && text.slice(node.name.start, node.name.end) !== "object")
        note("className", node.name);
      return note("class", node);
    case "supertype":
      return isEnumEntryBody(node.parent) ? undefined : note("supertype", node);
    case "function":
      if (node.form === "function") note("functionName", node.name);
      note("type", node.receiver);
      note("type", node.returnType);
      return note("function", node);
    case "variable":
      // A context receiver is a variable in our tree alone.
      if (node.name.text === "" && !node.components) return;
      note("type", node.receiver);
      note("type", node.type);
      return node.form === "enumEntry" ? note("enumEntry", node.name) : note("variable", node);
    case "annotation":
      note("annotationName", { start: node.type.start, end: node.type.start });
      return note("annotation", node);
    case "call":
      if (node.form === "call") note("callee", { start: node.start, end: node.name.end });
      if (node.form === "infix") note("binary", node);
      else if (node.form === "call" || node.form === "invoke") note("call", node);
      return;
    case "argument":
      if (node.parent?.kind === "call" && node.parent.form === "infix") return;
      return node.parent?.kind === "collection" ? undefined : note("argument", node);
    case "binary":
      return note(CONDITION_OPERATORS.has(node.operator) ? "condition" : "binary", node);
    case "assignment":
      return note("binary", node);
    case "unary":
      return note(node.operator === "!" ? "not" : "unary", node);
    case "cast":
    case "typeTest":
      note("type", node.type);
      return note(node.kind, node);
    case "literal":
      // The plain stretches of a template are no expressions to the compiler.
      if (node.parent?.kind === "template" && node.type === "string" && !isInterpolated(node, text)) return;
      return note(node.type === "string" ? "string" : "literal", node);
    case "template":
      return note("string", node);
    case "file":
    case "type":
    case "block":
    case "other":
    case "decorated":
      return;
    default:
      return note(node.kind, node);
  }
}

/** It is a class in our tree alone. */
function isEnumEntryBody(node: Node | undefined): boolean {
  return node?.parent?.kind === "variable" && node.parent.form === "enumEntry";
}

function isInterpolated({ start, end }: Range, text: string): boolean {
  return text.slice(0, start).trimEnd().endsWith("${") && text.charAt(end - 1) === '"';
}
