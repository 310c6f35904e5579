import type { Constant } from "../../summaries/declarations.js";
import { unwrap } from "../../syntax/code/navigate.js";
import type { CallExpression, Node, Reference, Unary } from "../../syntax/code/nodes.js";
import { AccessorEntity } from "../declared/accessors.js";
import { STRING, unboxed } from "../types/names.js";
import { calculate, combine, concatenate, convert, numberOf, textOf } from "./arithmetic.js";
import type { Code } from "./code.js";
import type { LocalEntity } from "./locals.js";

const NAMED_OPERATORS = new Map(
  Object.entries({ or: "|", and: "&", xor: "^", shl: "<<", shr: ">>", ushr: ">>>", plus: "+", minus: "-", times: "*" }),
);
const CONVERSION = /^to(?:Byte|Short|Int|Long|Float|Double|Char)$/;

function typeName(code: Code, node: Node): string | undefined {
  const type = code.typeOf(node);
  return type && unboxed(type.name);
}

const numberAt = (code: Code, node: Node): number | undefined => {
  const value = code.constantOf(node);
  return typeof value === "string" ? numberOf(value, typeName(code, node)) : numberOf(value, undefined);
};

const textAt = (code: Code, node: Node): string | undefined => {
  const value = code.constantOf(node);
  return textOf(value, typeof value === "number" ? typeName(code, node) : undefined);
};

function binary(code: Code, node: Node, operator: string, left: Node, right: Node): Constant | undefined {
  const a = code.constantOf(left);
  if (a === undefined || operator === "?:") return a;
  if (operator === "&&" || operator === "||") return a === (operator === "||") ? a : code.constantOf(right);
  const b = code.constantOf(right);
  if (b === undefined) return undefined;
  if (operator === "==" || operator === "!=")
    return typeof a === typeof b ? (a === b) === (operator === "==") : undefined;
  if (typeof a === "boolean" && typeof b === "boolean") return combine(operator, a, b);
  const type = typeName(code, node);
  if (operator === "+" && type === STRING) return concatenate(textAt(code, left), textAt(code, right));
  const [x, y] = [numberAt(code, left), numberAt(code, right)];
  return x === undefined || y === undefined ? undefined : calculate(operator, x, y, type);
}

function unary(code: Code, node: Unary): Constant | undefined {
  const value = code.constantOf(node.operand);
  if (value === undefined || node.operator === "!!") return value;
  if (typeof value === "boolean") return node.operator === "!" ? !value : undefined;
  if (typeof value === "string") return undefined;
  if (node.operator === "~") return -value - 1;
  return node.operator === "-" ? 0 - value : node.operator === "+" ? value : undefined;
}

function converted(code: Code, node: Node, operand: Node): Constant | undefined {
  const value = code.constantOf(operand);
  if (value === undefined) return undefined;
  const [from, to] = [typeName(code, operand), typeName(code, node)];
  const number = numberOf(value, from);
  return from === to ? value : number === undefined ? undefined : convert(number, to, from);
}

function trimIndent(text: string): string {
  const lines = text.split(/\r?\n/);
  const indent = lines.reduce((least, line) => (line.trim() ? Math.min(least, line.search(/\S/)) : least), Infinity);
  const isKept = (line: string, index: number): boolean =>
    line.trim() !== "" || (index > 0 && index < lines.length - 1);
  return lines
    .filter(isKept)
    .map((line) => line.slice(indent))
    .join("\n");
}

function call(code: Code, node: CallExpression): Constant | undefined {
  const { receiver, name, arguments: given } = node;
  if (!code.isKotlin) {
    const method = name.text.startsWith("get") || name.text.startsWith("is") ? code.callOf(node)?.method : undefined;
    return method instanceof AccessorEntity && given.length === 0 ? method.property.constant : undefined;
  }
  const value = receiver && code.constantOf(receiver);
  if (!receiver || value === undefined || !code.callOf(node)?.method.ownerName.match(/^(?:kotlin|java)\b/))
    return undefined;
  const operator = NAMED_OPERATORS.get(name.text);
  if (given[0]) return operator ? binary(code, node, operator, receiver, given[0].value) : undefined;
  if (name.text === "toString") return textAt(code, receiver);
  if (CONVERSION.test(name.text)) return converted(code, node, receiver);
  if (typeof value === "number") return name.text === "inv" ? -value - 1 : undefined;
  if (typeof value !== "string") return undefined;
  return name.text === "trim" ? value.trim() : name.text === "trimIndent" ? trimIndent(value) : undefined;
}

function local(code: Code, symbol: LocalEntity): Constant | undefined {
  const { declaration } = symbol;
  if (declaration?.form !== "local" || !declaration.initializer) return undefined;
  const value = code.constantOf(declaration.initializer);
  if (value === undefined) return undefined;
  const isReassigned = code.flow.writes
    .get(symbol.name)
    ?.some((target) => target.kind === "reference" && code.meaningOf(target)?.symbol === symbol);
  return isReassigned ? undefined : asDeclared(value, symbol.type?.name);
}

/** Java lets a character stand for its number. */
export function asDeclared(value: Constant | undefined, type: string | undefined): Constant | undefined {
  if (typeof value === "number") return type === "char" ? String.fromCharCode(value) : value;
  return typeof value === "string" && (type === "int" || type === "long") ? value.charCodeAt(0) : value;
}

function reference(code: Code, node: Reference): Constant | undefined {
  const symbol = code.meaningOf(node)?.symbol;
  if (symbol?.kind === "field") return symbol.constant;
  return symbol?.kind === "local" ? local(code, symbol) : undefined;
}

export function evaluate(code: Code, node: Node): Constant | undefined {
  switch (node.kind) {
    case "literal":
      return node.value ?? undefined;
    case "template":
      return node.parts.reduce<string | undefined>(
        (text, part) => (text === undefined ? text : concatenate(text, textAt(code, part))),
        "",
      );
    case "reference":
      return reference(code, node);
    case "binary":
      return binary(code, node, node.operator, node.left, node.right);
    case "unary":
      return unary(code, node);
    case "cast":
      return converted(code, node, node.operand);
    case "call":
      return call(code, node);
    case "parenthesized":
    case "decorated":
      return code.constantOf(unwrap(node));
    case "argument":
      return code.constantOf(node.value);
    case "if": {
      const condition = code.constantOf(node.condition);
      const taken = condition === true ? node.then : condition === false ? node.otherwise : undefined;
      return taken && code.constantOf(taken);
    }
    default:
      return undefined;
  }
}
