import { wrapped } from "../syntax/code/navigate.js";
import type { Block, Node } from "../syntax/code/nodes.js";
import type { Resolver } from "../symbols/model.js";

function isLastValueUsed(block: Block, last: Node, symbols: Resolver): boolean {
  const owner = block.parent;
  if (owner?.kind === "function" || owner?.kind === "loop") return false;
  if (owner?.kind !== "lambda") return isResultUsed(block, symbols);
  // In Java only an expression body has a value.
  if (owner.ownsReturn && block.start !== last.start) return false;
  const expected = symbols.expectedTypeOf(owner);
  const result =
    expected?.name === "function"
      ? expected.arguments.at(-1)
      : symbols.interfaceOf(owner)?.methods.find((method) => method.modifiers.includes("abstract"))?.returnType;
  if (result?.name === "void") return false;
  // `let`, `run` and `with` hand the lambda's value on.
  const call = wrapped(owner).parent?.parent;
  const handsOn = call?.kind === "call" && /^(let|run|with|use|synchronized)$/.test(call.name.text);
  return handsOn ? isResultUsed(call, symbols) : true;
}

/** False only when the value is known to be thrown away. */
export function isResultUsed(expression: Node, symbols: Resolver): boolean {
  const node = wrapped(expression);
  const { parent } = node;
  switch (parent?.kind) {
    case undefined:
    case "file":
    case "function":
      return parent?.kind === "function" && node.kind !== "block" && parent.delegation !== node;
    case "block":
      return parent.statements.at(-1) === node && isLastValueUsed(parent, node, symbols);
    case "if":
      return parent.condition === node || isResultUsed(parent, symbols);
    case "branch":
      return parent.body !== node || isResultUsed(parent.parent ?? parent, symbols);
    case "try":
      return parent.finally !== node && (parent.body !== node || isResultUsed(parent, symbols));
    case "catch":
      return isResultUsed(parent.parent ?? parent, symbols);
    case "loop":
      return parent.condition === node || parent.iterable === node;
    case "other":
      return node.kind !== "block";
    default:
      return true;
  }
}
