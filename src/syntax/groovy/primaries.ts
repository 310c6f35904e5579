// Expressions that start with no other expression: literals, names, collections, closures and `new`.
import type { Expression, Lambda, Statement, VariableDeclaration } from "../code/nodes.js";
import * as build from "../java/builders.js";
import { numberValue } from "../java/literals.js";
import { readArgument, readArguments, readCommand } from "./calls.js";
import { readClassBody, readParameter } from "./declarations.js";
import { readExpression } from "./expressions.js";
import type { Reader } from "./reader.js";
import { readBlock, readStatementsToBrace, readSwitch } from "./statements.js";
import { readDimensions, readDottedName, readTypeArguments } from "./types.js";

const RESERVED = new Set(
  "if else for while do try catch finally return throw break continue case class import".split(" "),
);

export function readPrimary(reader: Reader): Expression {
  const token = reader.token;
  switch (token.kind) {
    case "string":
      return build.literal(reader.next(), "string", token.value);
    case "number": {
      const { type, value } = numberValue(token.value, false);
      return build.literal(reader.next(), type, value);
    }
    case "templateStart":
      return readTemplate(reader);
    default:
  }
  switch (token.text) {
    case "true":
    case "false":
      return build.literal(reader.next(), "boolean", token.text === "true");
    case "null":
      return build.literal(reader.next(), "null", null);
    case "this":
    case "super":
      return build.node("self", reader.next(), { keyword: token.text });
    case "new":
      return readNew(reader);
    case "switch":
      return readSwitch(reader);
    case "{":
      return readClosure(reader);
    case "[":
      return readCollection(reader);
    default:
  }
  if (token.text !== "(" && (token.kind !== "name" || RESERVED.has(token.text))) reader.fail("an expression");
  const next = reader.after(reader.index);
  if (reader.at(next).text === "->" && next !== reader.claimedArrow) return readLambda(reader);
  return token.text === "(" ? readParenthesized(reader) : build.reference(reader.name());
}

/** `(a)`, or the targets of `(a, b) = pair`. */
function readParenthesized(reader: Reader): Expression {
  const open = reader.next();
  const expression = readCommand(reader);
  if (reader.accept(",")) {
    const children = [expression, ...reader.list(")", () => readExpression(reader))];
    return build.node("other", reader.from(open), { keyword: "tuple", children });
  }
  reader.expect(")");
  return build.node("parenthesized", reader.from(open), { expression });
}

function readTemplate(reader: Reader): Expression {
  const open = reader.next();
  const parts: Expression[] = [];
  while (reader.token.kind !== "templateEnd") {
    if (reader.token.kind === "string") parts.push(readPrimary(reader));
    else parts.push(reader.is("{") ? readInterpolatedCode(reader) : readInterpolatedPath(reader));
  }
  reader.next();
  return build.node("template", reader.from(open), { parts });
}

function readInterpolatedPath(reader: Reader): Expression {
  let path = build.reference(reader.name());
  while (reader.accept(".")) path = build.reference(reader.name(), path);
  return path;
}

/** `${…}` is its expression when it holds just that, and else a closure. */
function readInterpolatedCode(reader: Reader): Expression {
  const problems = reader.problems.length;
  const isLazy = reader.peek(1).text === "->";
  const closure = readClosure(reader);
  const [only, ...others] = closure.body.statements;
  const isPlain = only && others.length === 0 && !isLazy && reader.problems.length === problems;
  return isPlain && isExpression(only) ? only : closure;
}

function isExpression(statement: Statement): statement is Expression {
  return !["block", "variable", "function", "typeAlias"].includes(statement.kind);
}

function readCollection(reader: Reader): Expression {
  const open = reader.next();
  if (reader.is(":") && reader.peek(1).text === "]") reader.next();
  const elements = reader.list("]", () => readArgument(reader));
  return build.node("collection", reader.from(open), { sizes: build.NONE, elements });
}

/** Whether the `{` here is followed by parameters and an arrow. */
export function hasClosureParameters(reader: Reader): boolean {
  for (let at = reader.index + 1; ; at = reader.after(at)) {
    const { kind, text, isAfterBreak } = reader.at(at);
    if (text === "->") return true;
    const startsStatement = isAfterBreak && at > reader.index + 1 && reader.at(at - 1).text !== ",";
    if (kind === "end" || startsStatement || text === "}" || text === ";" || text === "{") return false;
  }
}

export function readClosure(reader: Reader): Lambda {
  const hasParameters = hasClosureParameters(reader);
  const open = reader.expect("{");
  const parameters = hasParameters ? reader.list("->", () => readParameter(reader)) : build.NONE;
  const bodyStart = hasParameters ? reader.peek(-1).end : open.start;
  const statements = readStatementsToBrace(reader, open);
  const at = reader.from(open);
  const body = build.block({ start: bodyStart, end: at.end }, statements);
  return build.node("lambda", at, { parameters, body, ownsReturn: true });
}

function readLambda(reader: Reader): Lambda {
  const first = reader.token;
  const parameters: VariableDeclaration[] = reader.accept("(")
    ? reader.list(")", () => readParameter(reader))
    : [readParameter(reader)];
  reader.expect("->");
  const value = reader.is("{") ? readBlock(reader) : readExpression(reader);
  const body = value.kind === "block" ? value : build.block(value, [value]);
  return build.node("lambda", reader.from(first), { parameters, body, ownsReturn: true });
}

function readNew(reader: Reader): Expression {
  const keyword = reader.next();
  const first = reader.token;
  const typeName = readDottedName(reader);
  const name = build.name(reader.peek(-1).text, reader.peek(-1));
  const typeArguments = readTypeArguments(reader);
  const typeRange = reader.from(first);
  if (reader.is("[")) {
    const sizes: Expression[] = [];
    while (reader.is("[") && reader.peek(1).text !== "]") {
      reader.next();
      sizes.push(readExpression(reader));
      reader.expect("]");
    }
    const dimensions = sizes.length + readDimensions(reader);
    const type = build.type(typeRange, { name: typeName, arguments: typeArguments, dimensions });
    const elements = sizes.length === 0 && reader.accept("{") ? reader.list("}", () => readArgument(reader)) : [];
    return build.node("collection", reader.from(keyword), { type, sizes, elements });
  }
  const type = build.type(typeRange, { name: typeName, arguments: typeArguments });
  const found = readArguments(reader);
  const call = build.call(reader.from(keyword), { form: "new", name, type, arguments: found });
  if (!reader.is("{")) return call;
  const members = readClassBody(reader, "");
  return build.anonymousClass(reader.from(keyword), keyword, call, members);
}
