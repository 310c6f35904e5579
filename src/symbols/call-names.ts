// What a node might call, from syntax alone, so that only calls of interest need resolving.
import { perInspection } from "../core/inspection-memory.js";
import { unwrap } from "../syntax/code/navigate.js";
import type { CallExpression, CodeFile, Node } from "../syntax/code/nodes.js";
import { accessorNames } from "./accessor-names.js";

const ARITHMETIC = { "+": "plus", "-": "minus", "*": "times", "/": "div", "%": "rem" };

const BINARY_METHODS = new Map([
  ...Object.entries({ ...ARITHMETIC, "..": "rangeTo", "..<": "rangeUntil", in: "contains", "!in": "contains" }),
  ...["<", ">", "<=", ">="].map((operator) => [operator, "compareTo"] as const),
]);
const UNARY_METHODS = new Map(
  Object.entries({ "-": "unaryMinus", "+": "unaryPlus", "!": "not", "++": "inc", "--": "dec" }),
);
const COMPOUND_METHODS = new Map(
  Object.entries(ARITHMETIC).map(([operator, name]) => [`${operator}=`, [`${name}Assign`, name]]),
);

const NONE: readonly string[] = [];

export const lastSegment = (name: string): string => name.slice(name.lastIndexOf(".") + 1);

/** The methods that a Kotlin operator stands for, the preferred one first. */
export function operatorMethodNames(node: Node): readonly string[] {
  if (node.kind === "assignment") return COMPOUND_METHODS.get(node.operator) ?? NONE;
  if (node.kind !== "binary" && node.kind !== "unary") return NONE;
  const name = (node.kind === "binary" ? BINARY_METHODS : UNARY_METHODS).get(node.operator);
  return name ? [name] : NONE;
}

/** The left side of a plain `=` is written and never read, so the call belongs to the assignment. */
export function isOnlyWritten(node: Node): boolean {
  const { parent } = node;
  return parent?.kind === "assignment" && parent.operator === "=" && parent.target === node;
}

const aliasesIn = perInspection(({ imports }: CodeFile): ReadonlyMap<string, string> => {
  const aliases = new Map<string, string>();
  for (const { alias, name } of imports) if (alias) aliases.set(alias, lastSegment(name.text));
  return aliases;
});

function withoutAlias(name: string, file: CodeFile): readonly string[] {
  const original = aliasesIn(file).get(name);
  return original === undefined || original === name ? [name] : [original, name];
}

function namesOfCall(call: CallExpression, file: CodeFile): readonly string[] {
  if (call.form !== "this" && call.form !== "super") return withoutAlias(call.name.text, file);
  if (call.type) return withoutAlias(lastSegment(call.type.name), file);
  let owner = call.parent;
  while (owner && owner.kind !== "class") owner = owner.parent;
  if (!owner) return NONE;
  if (call.form === "this") return [owner.name.text];
  return owner.supertypes.flatMap(({ type }) => withoutAlias(lastSegment(type.name), file));
}

/**
 * The names of the methods that `Resolver.callOf(node)` might give; for a constructor, its class's simple name.
 * Import aliases are undone. A type alias, and an `invoke` operator behind a plain name, are not seen.
 */
export function possibleCallNames(node: Node, file: CodeFile): readonly string[] {
  if (node.kind === "call") return namesOfCall(node, file);
  if (file.language !== "kotlin") return NONE;
  if (node.kind === "reference") return isOnlyWritten(node) ? NONE : accessorNames(node.name.text, "get");
  if (node.kind === "index") return isOnlyWritten(node) ? NONE : ["get"];
  if (node.kind !== "assignment") return operatorMethodNames(node);
  const target = unwrap(node.target);
  const writers =
    target.kind === "reference" ? accessorNames(target.name.text, "set") : target.kind === "index" ? ["set"] : NONE;
  return node.operator === "=" ? writers : [...writers, ...operatorMethodNames(node)];
}
