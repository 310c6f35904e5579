import {
  contains,
  enclosing,
  type Expression,
  fileOf,
  localOf,
  type Node,
  originsOf,
  type Reference,
  type Resolver,
  unwrap,
  usesOfLocal,
  wrapped,
} from "../../api/index.js";

/** The last assignment, when it is sure to have run before the use and no later one can come round to it. */
function lastAssigned(use: Reference, symbols: Resolver): Node | undefined {
  const local = localOf(use, symbols);
  if (!local) return undefined;
  const writes = usesOfLocal(local, symbols).flatMap((mention) => {
    const { parent } = wrapped(mention);
    const isWrite =
      parent?.kind === "assignment"
        ? parent.target === wrapped(mention)
        : parent?.kind === "unary" && /^(?:\+\+|--)$/.test(parent.operator);
    return parent && isWrite ? [parent] : [];
  });
  const mayRepeat = (node: Node): boolean => {
    const outer = enclosing(node, "loop", "lambda", "function");
    return outer !== undefined && !contains(outer, local);
  };
  if (writes.length > 0 && [use, ...writes].some(mayRepeat)) return undefined;
  const last = writes.findLast(({ end }) => end <= use.start);
  if (!last) return local.form === "local" ? local.initializer : undefined;
  const isSure = last.parent?.kind === "block" && contains(last.parent, use);
  return isSure && last.kind === "assignment" && last.operator === "=" ? last.value : undefined;
}

function initializerOfField(use: Reference, symbols: Resolver): Node | undefined {
  const field = symbols.resolve(use);
  if (field?.kind !== "field" || !field.modifiers.some((word) => word === "final" || word === "val")) return undefined;
  const node = symbols.bodyOf(field)?.node;
  const isInitializer = node?.parent?.kind === "variable" && node.parent.initializer === node;
  return isInitializer && fileOf(node) === fileOf(use) ? node : undefined;
}

/**
 * The one expression of this file that gave a value, through locals and final fields. Where the trail ends or forks,
 * the last expression on it.
 */
export function assignedValue(expression: Expression, symbols: Resolver): Node {
  let value: Node = unwrap(expression);
  const trail = new Set<Node>([value]);
  for (const step of trail) {
    const [origin, other] = originsOf(step, symbols);
    if (!origin || other) break;
    value = origin;
    const next =
      origin.kind === "reference" ? (lastAssigned(origin, symbols) ?? initializerOfField(origin, symbols)) : undefined;
    if (next) trail.add(next);
  }
  return value;
}
