// Blocks, lambdas and the statements in them.
import type { Annotation, Block, Expression, Lambda, Statement, VariableDeclaration } from "../code/nodes.js";
import { parseAnnotations } from "./annotations.js";
import * as build from "./build.js";
import { append, NONE } from "./build.js";
import { parseDeclaration, parseHeader, type Place } from "./declarations.js";
import { parseAnnotatedExpression, parseExpression, parseLabel } from "./expressions.js";
import { atLambdaParameters, atLocalDeclaration } from "./lookahead.js";
import type { Parser } from "./parser.js";
import { parseBinding, parseDestructuringStatement } from "./variables.js";

export function parseBlock(parser: Parser): Block {
  const { start } = parser;
  const outer = parser.open("{");
  const statements = parseStatements(parser);
  parser.close("}", outer);
  return build.block(start, parser.previousEnd, statements);
}

/** A lambda. As the body of an `if`, a branch or a loop, braces are a block unless they have parameters. */
export function parseBraces(parser: Parser, prefersBlock: boolean): Lambda | Block {
  const { start } = parser;
  const outer = parser.open("{");
  const hasArrow = atLambdaParameters(parser);
  let parameters: readonly VariableDeclaration[] = NONE;
  if (hasArrow) {
    while (!parser.at("->")) {
      parameters = append(parameters, parseBinding(parser, "parameter"));
      if (!parser.accept(",")) break;
    }
    parser.expect("->");
  }
  const statements = parseStatements(parser);
  parser.close("}", outer);
  const body = build.block(start, parser.previousEnd, statements);
  return prefersBlock && !hasArrow ? body : build.lambda(start, parameters, body, false);
}

/** Braces with any annotations and label before them. */
export function parseDecoratedBraces(parser: Parser, prefersBlock: boolean): Expression | Block {
  if (parser.at("{")) return parseBraces(parser, prefersBlock);
  const { start } = parser;
  const annotations = parseAnnotations(parser, NONE, false);
  const label = parser.atLabel() ? parseLabel(parser) : undefined;
  return build.decorated(start, label, annotations, parseBraces(parser, prefersBlock));
}

function parseStatements(parser: Parser): readonly Statement[] {
  let statements: readonly Statement[] = NONE;
  for (;;) {
    while (parser.accept(";"));
    if (parser.at("}") || parser.at("end")) return statements;
    statements = append(statements, parseStatement(parser, "local"));
  }
}

export function parseStatement(parser: Parser, place: Place): Statement {
  const { start } = parser;
  const annotations = parseAnnotations(parser, NONE, false);
  let statement: Statement;
  if (atLocalDeclaration(parser)) {
    statement = parseDeclaration(parser, parseHeader(parser, build.header(start, annotations)), place);
  } else if ((parser.at("(") || parser.at("[")) && (parser.peek() === "val" || parser.peek() === "var")) {
    statement = parseDestructuringStatement(parser, build.header(start, annotations));
  } else statement = parseExpressionStatement(parser, start, annotations);
  if (!parser.followsNewline && !parser.at("}") && !parser.at(";") && !parser.at("end")) {
    throw parser.expected("a new line or `;`");
  }
  return statement;
}

/** Annotations on a line of their own cover the whole statement, and others its first operand. */
export function parseExpressionStatement(
  parser: Parser,
  start: number,
  annotations: readonly Annotation[],
): Expression {
  if (annotations.length === 0) return parseExpression(parser);
  if (!parser.followsNewline) return parseAnnotatedExpression(parser, start, annotations);
  return build.decorated(start, undefined, annotations, parseExpression(parser));
}
