// Constants and annotation arguments of Java or Kotlin source.
import type { AnnotationValue, Constant } from "../../src/summaries/declarations.js";
import type { Annotation, Expression } from "../../src/syntax/code/nodes.js";

export function literalValue(node: Expression | undefined): Constant | undefined {
  if (node?.kind === "literal") return node.value ?? undefined;
  const negated = node?.kind === "unary" && node.operator === "-" ? literalValue(node.operand) : undefined;
  return typeof negated === "number" ? -negated : undefined;
}

function dottedName(node: Expression): string | undefined {
  if (node.kind !== "reference") return undefined;
  const qualifier = node.receiver && dottedName(node.receiver);
  return node.receiver ? qualifier && `${qualifier}.${node.name.text}` : node.name.text;
}

/** What the name `qualifier.name` stands for in an annotation. */
export type ResolveField = (qualifier: string | undefined, name: string) => AnnotationValue | undefined;

function annotationValue(node: Expression, resolve: ResolveField): AnnotationValue | undefined {
  if (node.kind === "collection") return node.elements.flatMap(({ value }) => annotationValue(value, resolve) ?? []);
  if (node.kind === "reference") return resolve(node.receiver && dottedName(node.receiver), node.name.text);
  return literalValue(node);
}

/** Positional arguments are `value`, and a list when there are several. What cannot be evaluated is left out. */
export function annotationValues(annotation: Annotation, resolve: ResolveField): Record<string, AnnotationValue> {
  const values: Record<string, AnnotationValue> = {};
  const positional: AnnotationValue[] = [];
  for (const argument of annotation.arguments) {
    const value = annotationValue(argument.value, resolve);
    if (value === undefined) continue;
    if (argument.name) values[argument.name.text] = value;
    else positional.push(value);
  }
  const [first, second] = positional;
  return first === undefined ? values : { value: second === undefined ? first : positional, ...values };
}
