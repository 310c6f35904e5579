// Backward data flow: where a value comes from.
import type { Resolver } from "../../symbols/model.js";
import { unwrap } from "../../syntax/code/navigate.js";
import type { Node, VariableDeclaration } from "../../syntax/code/nodes.js";
import { localOf, usesOfLocal, writeAt } from "./locals.js";
import { scopeCallOf } from "./scope-functions.js";

export interface OriginOptions {
  /** Whether to take a use of this local as an origin, rather than look at its initializer. */
  stopsAt?(local: VariableDeclaration): boolean;
}

/** What a node takes its value from, or undefined when it makes the value itself. */
function sourcesOf(node: Node, symbols: Resolver, options: OriginOptions): readonly (Node | undefined)[] | undefined {
  switch (node.kind) {
    case "if":
      return [node.then, node.otherwise];
    case "when":
      return node.branches.map(({ body }) => body);
    case "try":
      return [node.body, ...node.catches.map(({ body }) => body)];
    case "block":
      return [node.statements.at(-1)];
    case "jump":
      return node.keyword === "yield" ? [node.value] : [];
    case "cast":
      return [node.operand];
    case "unary":
      return node.operator === "!!" ? [node.operand] : undefined;
    case "binary":
      return node.operator === "?:" ? [node.left, node.right] : undefined;
    case "call": {
      const scope = scopeCallOf(node, symbols);
      return scope?.gives === "result" ? [scope.lambda.body] : scope?.subject && [scope.subject];
    }
    case "reference": {
      const local = localOf(node, symbols);
      if (local?.form !== "local" || !local.initializer || options.stopsAt?.(local)) return undefined;
      return usesOfLocal(local, symbols).some(writeAt) ? undefined : [local.initializer];
    }
    default:
      return undefined;
  }
}

/**
 * The expressions that a value may come from, in source order: through branches, `?:`, casts, scope functions and
 * locals that are never reassigned. A parameter, a field or a reassigned local is an origin itself.
 *
 * `followValue` on an origin then tells what else was done to it, such as whether an `Intent` was given a package.
 */
export function originsOf(expression: Node, symbols: Resolver, options: OriginOptions = {}): Node[] {
  const origins: Node[] = [];
  const reached = new Set([unwrap(expression)]);
  for (const node of reached) {
    const sources = sourcesOf(node, symbols, options);
    if (!sources) origins.push(node);
    for (const source of sources ?? []) if (source) reached.add(unwrap(source));
  }
  return origins.sort((a, b) => a.start - b.start);
}
