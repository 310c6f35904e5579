// Where a local variable is read and written.
import { groupBy } from "../../core/collections.js";
import { perInspection } from "../../core/inspection-memory.js";
import { contains } from "../../core/range.js";
import type { Resolver } from "../../symbols/model.js";
import { descendants, enclosing, unwrap, wrapped } from "../../syntax/code/navigate.js";
import type { Node, Reference, VariableDeclaration } from "../../syntax/code/nodes.js";

const referencesIn = perInspection((scope: Node): ReadonlyMap<string, readonly Reference[]> => {
  const bare = descendants(scope, "reference").filter(({ receiver }) => !receiver);
  return groupBy(bare, (reference) => reference.name.text);
});

/** The uses of a name without a receiver, in source order, whatever they mean. */
export function referencesNamed(scope: Node, name: string): readonly Reference[] {
  return referencesIn(scope).get(name) ?? [];
}

/** The declaration of the local variable or parameter that an expression names. */
export function localOf(expression: Node, symbols: Resolver): VariableDeclaration | undefined {
  const node = unwrap(expression);
  const symbol = node.kind === "reference" && !node.receiver ? symbols.resolve(node) : undefined;
  return symbol?.kind === "local" ? symbol.declaration : undefined;
}

/** Every mention of a local variable or parameter, assignments included, in source order. */
export function usesOfLocal(local: VariableDeclaration, symbols: Resolver): Reference[] {
  const scope = enclosing(local, "block", "function", "lambda", "file") ?? local;
  return referencesNamed(scope, local.name.text).filter((use) => localOf(use, symbols) === local);
}

/** The `x = …`, `x += …` or `x++` that changes the variable which this use names. */
export function writeAt(use: Reference): Node | undefined {
  const node = wrapped(use);
  const { parent } = node;
  if (parent?.kind === "assignment" && parent.target === node) return parent;
  return parent?.kind === "unary" && (parent.operator === "++" || parent.operator === "--") ? parent : undefined;
}

/** The reads of a local that may see what `store`, its declaration or an assignment, put in it. */
export function readsAfter(store: Node, local: VariableDeclaration, symbols: Resolver): Reference[] {
  const uses = usesOfLocal(local, symbols);
  const laterWrites = uses.flatMap((use) => writeAt(use) ?? []).filter(({ start }) => start >= store.end);
  // Within a loop or a callback, the order of the text is not the order in time.
  const mayRepeat = (node: Node): boolean => {
    const outer = enclosing(node, "loop", "lambda", "function");
    return outer !== undefined && !contains(outer, local);
  };
  const isOverwritten = (use: Reference): boolean =>
    laterWrites.some(({ parent, end }) => end <= use.start && parent?.kind === "block" && contains(parent, use));
  return uses.filter(
    (use) => !writeAt(use) && !isOverwritten(use) && (use.start >= store.end || mayRepeat(use) || mayRepeat(store)),
  );
}
