import type { Branch, Catch, Expression, If, Jump, Loop, Statement, Try, When } from "../code/nodes.js";
import { parseAnnotations } from "./annotations.js";
import * as build from "./build.js";
import { append, NONE, type Writable } from "./build.js";
import {
  parseAnnotatedExpression,
  parseExpression,
  parseLabelReference,
  parseRestOfExpression,
} from "./expressions.js";
import { parseFunction } from "./functions.js";
import { atBraces, atElseBranch } from "./lookahead.js";
import { Context, type Parser } from "./parser.js";
import { parseBlock, parseDecoratedBraces, parseExpressionStatement } from "./statements.js";
import type { Token } from "./tokens.js";
import { parseType } from "./types.js";
import { parseBinding, parseParameter, parseProperty } from "./variables.js";

function parseCondition(parser: Parser): Expression {
  const outer = parser.open("(");
  const condition = parseExpression(parser);
  parser.close(")", outer);
  return condition;
}

function parseBody(parser: Parser): Statement {
  if (atBraces(parser)) return parseDecoratedBraces(parser, true);
  // Here a function may have a name, which nothing can use.
  if (parser.at("fun")) return parseFunction(parser, build.header(parser.start, NONE), "local");
  return parseExpressionStatement(parser, parser.start, parseAnnotations(parser, NONE, false));
}

function parseBodyUnless(parser: Parser, isEmpty: boolean): Statement {
  return isEmpty ? build.block(parser.previousEnd, parser.previousEnd, NONE) : parseBody(parser);
}

/** An `else if` chain is read in a loop, so that its length is not taken for nesting. */
export function parseIf(parser: Parser): If {
  const chain: Writable<If>[] = [];
  let last = parseIfAndThen(parser);
  while (atElseBranch(parser)) {
    parser.accept(";");
    parser.next();
    if (!parser.at("if")) {
      last.otherwise = parseBodyUnless(parser, parser.at(";"));
      last.end = parser.previousEnd;
      break;
    }
    chain.push(last);
    last = parseIfAndThen(parser);
  }
  for (const outer of chain.reverse()) {
    outer.otherwise = parseRestOfExpression(parser, last);
    outer.end = parser.previousEnd;
    last = outer;
  }
  return last;
}

function parseIfAndThen(parser: Parser): Writable<If> {
  const { start } = parser;
  parser.next();
  const condition = parseCondition(parser);
  const then = parseBodyUnless(parser, parser.at(";") || parser.at("else"));
  return { kind: "if", start, end: parser.previousEnd, parent: undefined, condition, then, otherwise: undefined };
}

export function parseWhen(parser: Parser): When {
  const { start } = parser;
  parser.next();
  const subject = parser.at("(") ? parseSubject(parser) : undefined;
  const outer = parser.open("{");
  let branches: readonly Branch[] = NONE;
  while (!parser.at("}")) {
    branches = append(branches, parseBranch(parser));
    while (parser.accept(";"));
  }
  parser.close("}", outer);
  return { kind: "when", start, end: parser.previousEnd, parent: undefined, subject, branches };
}

function parseSubject(parser: Parser): When["subject"] {
  const outer = parser.open("(");
  const { start } = parser;
  const annotations = parseAnnotations(parser, NONE, false);
  let subject: When["subject"];
  if (parser.at("val") || parser.at("var")) subject = parseProperty(parser, build.header(start, annotations), "local");
  else
    subject = annotations.length > 0 ? parseAnnotatedExpression(parser, start, annotations) : parseExpression(parser);
  parser.close(")", outer);
  return subject;
}

function parseBranch(parser: Parser): Branch {
  const { start } = parser;
  const isDefault = parser.accept("else");
  let conditions: readonly Expression[] = NONE;
  parser.context = Context.Brackets;
  if (!isDefault) {
    do conditions = append(conditions, parseBranchCondition(parser));
    while (parser.accept(",") && !parser.at("->"));
  }
  const guard = parser.accept("if") ? parseExpression(parser) : undefined;
  parser.context = Context.Statements;
  parser.expect("->");
  const body = parseBody(parser);
  return {
    kind: "branch",
    start,
    end: body.end,
    parent: undefined,
    conditions,
    isDefault,
    guard,
    body,
    canFallThrough: false,
  };
}

function parseBranchCondition(parser: Parser): Expression {
  const { start, token } = parser;
  if (parser.accept("is") || parser.accept("!is")) {
    return build.typeTest(start, undefined, parseType(parser), token === "!is");
  }
  if (!parser.accept("in") && !parser.accept("!in")) return parseExpression(parser);
  const range = parseExpression(parser);
  return { kind: "rangeTest", start, end: range.end, parent: undefined, range, isNegated: token === "!in" };
}

function loop(
  parser: Parser,
  form: Loop["form"],
  start: number,
  body: Statement,
  parts: Pick<Loop, "variable" | "iterable" | "condition">,
): Loop {
  const { variable, iterable, condition } = parts;
  return {
    kind: "loop",
    start,
    end: parser.previousEnd,
    parent: undefined,
    form,
    initializers: NONE,
    variable,
    iterable,
    condition,
    updates: NONE,
    body,
  };
}

export function parseFor(parser: Parser): Loop {
  const { start } = parser;
  parser.next();
  const outer = parser.open("(");
  const variable = parseBinding(parser, "local");
  parser.expect("in");
  const iterable = parseExpression(parser);
  parser.close(")", outer);
  return loop(parser, "forEach", start, parseBodyUnless(parser, parser.at(";")), { variable, iterable });
}

export function parseWhile(parser: Parser): Loop {
  const { start } = parser;
  parser.next();
  const condition = parseCondition(parser);
  return loop(parser, "while", start, parseBodyUnless(parser, parser.at(";")), { condition });
}

export function parseDoWhile(parser: Parser): Loop {
  const { start } = parser;
  parser.next();
  const body = parseBodyUnless(parser, parser.at("while"));
  parser.expect("while");
  return loop(parser, "doWhile", start, body, { condition: parseCondition(parser) });
}

export function parseTry(parser: Parser): Try {
  const { start } = parser;
  parser.next();
  const body = parseBlock(parser);
  let catches: readonly Catch[] = NONE;
  while (parser.atSoft("catch")) catches = append(catches, parseCatch(parser));
  const cleanup = parser.acceptSoft("finally") ? parseBlock(parser) : undefined;
  if (catches.length === 0 && !cleanup) throw parser.expected("`catch` or `finally`");
  return {
    kind: "try",
    start,
    end: parser.previousEnd,
    parent: undefined,
    resources: NONE,
    body,
    catches,
    finally: cleanup,
  };
}

function parseCatch(parser: Parser): Catch {
  const { start } = parser;
  parser.next();
  const outer = parser.open("(");
  const parameter = parseParameter(parser);
  parser.accept(",");
  parser.close(")", outer);
  const body = parseBlock(parser);
  return { kind: "catch", start, end: body.end, parent: undefined, parameter, otherTypes: NONE, body };
}

const ENDS_RETURN = new Set<Token>(["}", ")", "]", ",", ";", "else", "->", "?:", "&&", "||", "end"]);

export function parseJump(parser: Parser, keyword: Jump["keyword"]): Jump {
  const { start } = parser;
  parser.next();
  const label = keyword === "throw" ? undefined : parseLabelReference(parser);
  const hasValue =
    keyword === "throw" || (keyword === "return" && !parser.atNewLine() && !ENDS_RETURN.has(parser.token));
  const value = hasValue ? parseExpression(parser) : undefined;
  return { kind: "jump", start, end: parser.previousEnd, parent: undefined, keyword, label, value };
}
