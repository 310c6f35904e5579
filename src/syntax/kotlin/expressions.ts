// Operators and operands.
import type { Annotation, Expression } from "../code/nodes.js";
import { parseAnnotations } from "./annotations.js";
import * as build from "./build.js";
import { NONE } from "./build.js";
import { parseArguments, parseCallableReference, parseNamed, parseSuffixes } from "./calls.js";
import { parseObjectExpression } from "./classes.js";
import { parseDoWhile, parseFor, parseIf, parseJump, parseTry, parseWhen, parseWhile } from "./control-flow.js";
import { parseAnonymousFunction } from "./functions.js";
import { parseCharacter, parseNumber, parseString } from "./literals.js";
import { atTypeArguments } from "./lookahead.js";
import type { Parser } from "./parser.js";
import { parseBraces } from "./statements.js";
import type { Token } from "./tokens.js";
import { parseType, parseTypeArguments } from "./types.js";

const enum Precedence {
  None,
  Assignment,
  Or,
  And,
  Equality,
  Comparison,
  Test,
  Elvis,
  Infix,
  Range,
  Sum,
  Product,
  Cast,
}

function precedenceAt(parser: Parser): Precedence {
  const { token } = parser;
  if (token === ")" || token === ",") return Precedence.None;
  if (token === "&&") return Precedence.And;
  if (token === "||") return Precedence.Or;
  if (token === "?:") return Precedence.Elvis;
  if (token === "as" || token === "as?") return Precedence.Cast;
  // The operators above may begin a line.
  return parser.atNewLine() ? Precedence.None : (SAME_LINE_OPERATORS.get(token) ?? Precedence.None);
}

const SAME_LINE_OPERATORS = new Map<Token, Precedence>(
  (
    [
      [Precedence.Assignment, ["=", "+=", "-=", "*=", "/=", "%="]],
      [Precedence.Equality, ["==", "!=", "===", "!=="]],
      [Precedence.Comparison, ["<", ">", "<=", ">="]],
      [Precedence.Test, ["in", "!in", "is", "!is"]],
      [Precedence.Infix, ["name"]],
      [Precedence.Range, ["..", "..<"]],
      [Precedence.Sum, ["+", "-"]],
      [Precedence.Product, ["*", "/", "%"]],
    ] as const
  ).flatMap(([precedence, tokens]) => tokens.map((token) => [token, precedence] as const)),
);

export function parseExpression(parser: Parser): Expression {
  return parseAbove(parser, Precedence.None);
}

/** An expression whose first operand has these annotations, which are read already. */
export function parseAnnotatedExpression(
  parser: Parser,
  start: number,
  annotations: readonly Annotation[],
): Expression {
  const operand = build.decorated(start, undefined, annotations, parseInnerOperand(parser));
  return parseOperators(parser, start, operand, Precedence.None);
}

/** The suffixes and operators after a first operand, which is read already. */
export function parseRestOfExpression(parser: Parser, first: Expression): Expression {
  return parseOperators(parser, first.start, parseSuffixes(parser, first.start, first), Precedence.None);
}

function parseAbove(parser: Parser, floor: Precedence): Expression {
  parser.descend();
  const expression = parseOperators(parser, parser.start, parseOperand(parser), floor);
  parser.ascend();
  return expression;
}

function parseOperators(parser: Parser, start: number, first: Expression, floor: Precedence): Expression {
  let left = first;
  for (let precedence = precedenceAt(parser); precedence > floor; precedence = precedenceAt(parser)) {
    const operator = parser.token;
    if (operator === "name") {
      const name = parser.name();
      const value = build.argument(parseAbove(parser, precedence));
      left = build.call("infix", start, value.end, left, name, [value]);
      continue;
    }
    parser.next();
    if (precedence === Precedence.Cast) {
      const type = parseType(parser);
      left = { kind: "cast", start, end: type.end, parent: undefined, operand: left, type, isSafe: operator === "as?" };
    } else if (operator === "is" || operator === "!is") {
      left = build.typeTest(start, left, parseType(parser), operator === "!is");
    } else {
      const right = parseAbove(parser, precedence);
      const end = parser.previousEnd;
      left =
        precedence === Precedence.Assignment
          ? { kind: "assignment", start, end, parent: undefined, operator, target: left, value: right }
          : { kind: "binary", start, end, parent: undefined, operator, left, right };
    }
  }
  return left;
}

function parseInnerOperand(parser: Parser): Expression {
  parser.descend();
  const operand = parseOperand(parser);
  parser.ascend();
  return operand;
}

function parseOperand(parser: Parser): Expression {
  const { start, token } = parser;
  switch (token) {
    case "name":
      if (parser.atLabel()) return build.decorated(start, parseLabel(parser), NONE, parseInnerOperand(parser));
      if (parser.atSoft("suspend") && parser.peek() === "fun") break;
      return parseSuffixes(parser, start, parseNamed(parser, start, undefined, false));
    case "@":
      return build.decorated(start, undefined, parseAnnotations(parser, NONE, false), parseInnerOperand(parser));
    case "!":
    case "!!":
    case "-":
    case "+":
    case "++":
    case "--": {
      if (token === "!!") parser.splitToken();
      else parser.next();
      const operand = parseInnerOperand(parser);
      return build.unary(start, operand.end, token === "!!" ? "!" : token, operand, false);
    }
  }
  return parseSuffixes(parser, start, parsePrimary(parser));
}

export function parseLabel(parser: Parser): string {
  const label = parser.identifier();
  parser.next();
  return label;
}

/** The `@label` that touches `this`, `super` or a jump. */
export function parseLabelReference(parser: Parser): string | undefined {
  if (!parser.atAdjacent("@")) return undefined;
  parser.next();
  return parser.identifier();
}

function parsePrimary(parser: Parser): Expression {
  const { start, end, token } = parser;
  switch (token) {
    case "string":
      return parseString(parser);
    case "number":
      return parseNumber(parser);
    case "true":
    case "false":
      parser.next();
      return build.literal(start, end, "boolean", token === "true");
    case "null":
      parser.next();
      return build.literal(start, end, "null", null);
    case "if":
      return parseIf(parser);
    case "{":
      return parseBraces(parser, false) as Expression;
    case "return":
    case "throw":
    case "break":
    case "continue":
      return parseJump(parser, token);
    case "(":
      return parseParenthesized(parser);
    case "this":
    case "super":
      return parseSelf(parser, token);
    case "when":
      return parseWhen(parser);
    case "try":
      return parseTry(parser);
    case "object":
      return parseObjectExpression(parser);
    case "character":
      return parseCharacter(parser);
    case "::":
      return parseCallableReference(parser, start, undefined);
    case "for":
      return parseFor(parser);
    case "while":
      return parseWhile(parser);
    case "do":
      return parseDoWhile(parser);
    case "name":
    case "fun":
      return parseAnonymousFunction(parser);
    case "[": {
      const elements = parseArguments(parser, "[");
      return { kind: "collection", start, end: parser.previousEnd, parent: undefined, sizes: NONE, elements };
    }
    default:
      throw parser.expected("an expression");
  }
}

export function parseParenthesized(parser: Parser): Expression {
  const { start } = parser;
  const outer = parser.open("(");
  const expression = parseExpression(parser);
  parser.close(")", outer);
  return { kind: "parenthesized", start, end: parser.previousEnd, parent: undefined, expression };
}

function parseSelf(parser: Parser, keyword: "this" | "super"): Expression {
  const { start } = parser;
  parser.next();
  const supertype = keyword === "super" && atTypeArguments(parser) ? parseTypeArguments(parser)[0]?.name : undefined;
  const label = parseLabelReference(parser);
  return build.self(start, parser.previousEnd, keyword, supertype ?? label);
}
