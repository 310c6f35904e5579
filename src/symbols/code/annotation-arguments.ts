import { unwrap } from "../../syntax/code/navigate.js";
import type { Annotation, Argument, Node } from "../../syntax/code/nodes.js";
import { AnnotationEntity } from "../declared/annotations.js";
import type { GivenArgument } from "../declared/unit.js";
import { classMeant } from "../lookup/references.js";
import type { AnnotationArgument } from "../model.js";
import type { Code } from "./code.js";

function elementsOf(node: Node): readonly Argument[] | undefined {
  if (node.kind === "collection") return node.elements;
  return node.kind === "call" && /^(?:a|[a-z]+A)rrayOf$/.test(node.name.text) ? node.arguments : undefined;
}

function valueOf(code: Code, expression: Node): AnnotationArgument | undefined {
  const node = unwrap(expression);
  const elements = elementsOf(node);
  if (elements) return elements.map(({ value }) => valueOf(code, value));
  if (node.kind === "classLiteral") return classMeant(code, node.receiver);
  if (node.kind === "annotation") return annotationOf(code, node);
  const symbol = node.kind === "reference" ? code.meaningOf(node)?.symbol : undefined;
  if (symbol?.kind === "field") return symbol;
  // Kotlin writes a nested annotation as a call.
  const nested =
    node.kind === "call" && !node.receiver ? code.declarations.frameAt(node).resolveText(node.name.text) : undefined;
  if (!nested || node.kind !== "call") return code.constantOf(node);
  return new AnnotationEntity(nested, undefined, () => givenArguments(code, node.arguments));
}

export function givenArguments(code: Code, given: readonly Argument[]): GivenArgument[] {
  return given.map(({ name, value }) => {
    const elements = elementsOf(unwrap(value)) ?? [{ value }];
    const only = elements.length === 1 ? elements[0]?.value : undefined;
    return { name: name?.text, value: valueOf(code, value), constant: only && code.constantOf(only) };
  });
}

export function annotationOf(code: Code, node: Annotation): AnnotationEntity | undefined {
  const type = code.declarations.resolveType(node.type);
  return type && new AnnotationEntity(type, node.target, () => givenArguments(code, node.arguments));
}
