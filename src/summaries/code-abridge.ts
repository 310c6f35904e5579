// Shortens a long Kotlin expression to what gives its type.
import type { CallExpression, Lambda, Node, Statement } from "../syntax/code/nodes.js";
import { typeText } from "./code-types.js";

/** Stands for what was left out. It is a reserved name, so it resolves to nothing. */
export const OMITTED = "__";

const SHORT_LENGTH = 120;
const MAX_DEPTH = 12;
const RETURNS_RECEIVER = new Set(["apply", "also"]);

export function abridge(node: Statement, text: string, depth = 0): string {
  if (node.end - node.start <= SHORT_LENGTH) return text.slice(node.start, node.end);
  if (depth > MAX_DEPTH) return OMITTED;
  const shorten = (inner: Statement): string => abridge(inner, text, depth + 1);
  switch (node.kind) {
    case "literal":
    case "template":
      return `"$${OMITTED}"`;
    case "parenthesized":
      return `(${shorten(node.expression)})`;
    case "reference":
      return node.receiver ? `${shorten(node.receiver)}${node.isSafe ? "?." : "."}\`${node.name.text}\`` : OMITTED;
    case "call":
      return abridgeCall(node, shorten);
    case "lambda":
      return abridgeLambda(node, text, shorten);
    case "cast":
      return `${OMITTED} as${node.isSafe ? "?" : ""} ${typeText(node.type)}`;
    case "binary":
      return `${shorten(node.left)} ${node.operator} ${shorten(node.right)}`;
    case "unary":
      return node.isPostfix ? shorten(node.operand) + node.operator : node.operator + shorten(node.operand);
    case "class":
      return node.supertypes[0] ? `${OMITTED} as ${typeText(node.supertypes[0].type)}` : OMITTED;
    case "variable":
      if (node.type) return `val \`${node.name.text}\`: ${typeText(node.type)}`;
      if (node.components) return `${text.slice(node.start, (node.initializer ?? node).start)} ${OMITTED}`;
      return `val \`${node.name.text}\` = ${node.initializer ? shorten(node.initializer) : OMITTED}`;
    default:
      return node.end - node.start <= 4 * SHORT_LENGTH ? text.slice(node.start, node.end) : OMITTED;
  }
}

function abridgeCall(call: CallExpression, shorten: (node: Statement) => string): string {
  const { form, receiver, name, typeArguments } = call;
  if (receiver && RETURNS_RECEIVER.has(name.text)) return shorten(receiver);
  if (form !== "call" && form !== "infix") return OMITTED;
  // The first few arguments choose the overload and fix its type arguments; a long list adds nothing.
  const given = call.arguments.length > 16 ? call.arguments.slice(0, 3) : call.arguments;
  const inside: string[] = [];
  let trailing = "";
  for (const { name: label, value, isSpread, isTrailing } of given) {
    if (isTrailing) trailing = ` ${shorten(value)}`;
    else inside.push(`${label ? `\`${label.text}\` = ` : ""}${isSpread ? "*" : ""}${shorten(value)}`);
  }
  const written = receiver && (form === "infix" ? `(${shorten(receiver)})` : shorten(receiver));
  const head = written ? `${written}${call.isSafe ? "?." : "."}` : "";
  const types = typeArguments.length > 0 ? `<${typeArguments.map(typeText).join(",")}>` : "";
  return `${head}\`${name.text}\`${types}(${inside.join(", ")})${trailing}`;
}

/** Keeps the last statement, which is the result, and the declarations that it may use. */
function abridgeLambda(lambda: Lambda, text: string, shorten: (node: Statement) => string): string {
  if (lambda.ownsReturn) return OMITTED;
  const { statements } = lambda.body;
  const kept = statements.filter((node, index) => index === statements.length - 1 || node.kind === "variable");
  const source = (node: Node): string => text.slice(node.start, node.end);
  const parameters = lambda.parameters.length > 0 ? `${lambda.parameters.map(source).join(", ")} -> ` : "";
  return `{ ${parameters}${kept.map(shorten).join("\n")} }`;
}
