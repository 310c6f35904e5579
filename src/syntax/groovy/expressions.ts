// Operators, from assignment down to the prefixes.
import type { Expression } from "../code/nodes.js";
import { node } from "../java/builders.js";
import { readCommand, readPath, startsArgument } from "./calls.js";
import type { Reader } from "./reader.js";
import { isPrimitive, readType, skipType } from "./types.js";

const LEVELS = [
  "||",
  "&&",
  "|",
  "^",
  "&",
  "=~ ==~",
  "== != <=> === !==",
  "< <= > >= in !in instanceof !instanceof as",
  "<< >> >>> .. ..< <.. <..<",
  "+ -",
  "* / %",
  "**",
];
const PRECEDENCE = new Map(LEVELS.flatMap((level, index) => level.split(" ").map((operator) => [operator, index])));
const POWER = LEVELS.length - 1;
const ASSIGNMENTS = new Set("= += -= *= /= %= **= &= |= ^= <<= >>= >>>= ?=".split(" "));
const PREFIXES = new Set(["!", "~", "-", "+", "++", "--"]);

export function readExpression(reader: Reader): Expression {
  return reader.nested(() => {
    const target = readConditional(reader);
    if (!ASSIGNMENTS.has(reader.token.text)) return target;
    const operator = reader.next().text;
    const value = readCommand(reader);
    return node("assignment", reader.from(target), { operator, target, value });
  });
}

function readConditional(reader: Reader): Expression {
  const left = readBinary(reader, 0);
  if (reader.accept("?:")) {
    const right = reader.nested(() => readConditional(reader));
    return node("binary", reader.from(left), { operator: "?:", left, right });
  }
  if (!reader.accept("?")) return left;
  const then = readExpression(reader);
  reader.expect(":");
  const otherwise = readExpression(reader);
  return node("if", reader.from(left), { condition: left, then, otherwise });
}

/** The operator here. The lexer leaves `>>` and `>>>` in pieces. */
function operatorAt(reader: Reader): string {
  let operator = reader.token.text;
  if (operator !== ">") return operator;
  for (let ahead = 1; ahead < 3; ahead++) {
    if (reader.peek(ahead).text !== ">" || reader.peek(ahead).start !== reader.peek(ahead - 1).end) break;
    operator += ">";
  }
  return operator;
}

function readBinary(reader: Reader, lowest: number): Expression {
  let left = readPrefixed(reader);
  for (;;) {
    const operator = operatorAt(reader);
    const precedence = PRECEDENCE.get(operator) ?? -1;
    const startsStatement = reader.token.isAfterBreak && (operator === "+" || operator === "-" || operator === "<");
    if (precedence < lowest || startsStatement) return left;
    reader.index += operator.startsWith(">>") ? operator.length : 1;
    if (operator === "as") {
      const type = readType(reader);
      left = node("cast", reader.from(left), { operand: left, type, isSafe: false });
    } else if (operator.endsWith("instanceof")) {
      const type = readType(reader);
      left = node("typeTest", reader.from(left), { operand: left, type, isNegated: operator.startsWith("!") });
    } else {
      const right = reader.nested(() => readBinary(reader, precedence + 1));
      left = node("binary", reader.from(left), { operator, left, right });
    }
  }
}

function readPrefixed(reader: Reader): Expression {
  const first = reader.token;
  if (PREFIXES.has(first.text)) {
    reader.next();
    // `-a ** b` negates the power, while `!` and `~` bind tighter than it.
    const bindsTightly = first.text === "!" || first.text === "~";
    const operand = reader.nested(() => (bindsTightly ? readPrefixed(reader) : readBinary(reader, POWER)));
    return node("unary", reader.from(first), { operator: first.text, operand, isPostfix: false });
  }
  if (isCast(reader)) {
    reader.next();
    const type = readType(reader);
    reader.expect(")");
    const operand = reader.nested(() => readPrefixed(reader));
    return node("cast", reader.from(first), { operand, type, isSafe: false });
  }
  const operand = readPath(reader);
  if (reader.token.isAfterBreak || (!reader.is("++") && !reader.is("--"))) return operand;
  const operator = reader.next().text;
  return node("unary", reader.from(operand), { operator, operand, isPostfix: true });
}

function isCast(reader: Reader): boolean {
  const { text, closer } = reader.token;
  if (text !== "(" || closer < 0 || skipType(reader, reader.index + 1) !== closer) return false;
  const next = reader.at(closer + 1);
  if (next.isAfterBreak) return false;
  if (next.text === "-" || next.text === "+") return isPrimitive(reader.peek(1).text);
  return startsArgument(next) || next.text === "(" || next.text === "[" || next.text === "{";
}
