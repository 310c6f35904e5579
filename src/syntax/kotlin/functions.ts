// Functions, constructors, accessors and `init` blocks.
import type { FunctionDeclaration, Lambda } from "../code/nodes.js";
import * as build from "./build.js";
import { type Header, NONE } from "./build.js";
import { parseArguments } from "./calls.js";
import type { Place } from "./declarations.js";
import { parseExpression } from "./expressions.js";
import { FunctionNode } from "./function-node.js";
import { type Parser, SyntaxFailure } from "./parser.js";
import { UNCLOSED } from "./scanner.js";
import { parseBlock } from "./statements.js";
import { parseConstraints, parseReceiver, parseTypeAfterColon, parseTypeParameters } from "./types.js";
import { parseParameters } from "./variables.js";

/** As a statement, `fun` may also begin an anonymous function. */
export function parseFunction(parser: Parser, header: Header, place: Place): FunctionDeclaration | Lambda {
  parser.next();
  const typeParameters = parseTypeParameters(parser);
  const receiver = parseReceiver(parser);
  if (parser.at("(") && (place === "local" || place === "script")) return parseAnonymousRest(parser, header.start);
  const node = new FunctionNode("function", header, parser.name());
  node.typeParameters = typeParameters;
  node.receiver = receiver;
  node.parameters = parseParameters(parser);
  node.returnType = parseTypeAfterColon(parser);
  parseConstraints(parser, typeParameters);
  return parseBody(parser, node, place);
}

export function parseAnonymousFunction(parser: Parser): Lambda {
  const { start } = parser;
  parser.acceptSoft("suspend");
  parser.next();
  parseReceiver(parser);
  return parseAnonymousRest(parser, start);
}

function parseAnonymousRest(parser: Parser, start: number): Lambda {
  const parameters = parseParameters(parser);
  parseTypeAfterColon(parser);
  if (!parser.accept("=")) return build.lambda(start, parameters, parseNestedBlock(parser), true);
  const result = parseExpression(parser);
  return build.lambda(start, parameters, build.block(result.start, result.end, [result]), true);
}

export function parseAccessor(parser: Parser, header: Header, place: Place): FunctionDeclaration {
  const node = new FunctionNode(parser.atSoft("get") ? "getter" : "setter", header, parser.name());
  if (!parser.at("(")) return finish(parser, node);
  node.parameters = parseParameters(parser);
  node.returnType = parseTypeAfterColon(parser);
  return parseBody(parser, node, place);
}

export function parsePrimaryConstructor(parser: Parser, header: Header): FunctionDeclaration {
  const node = new FunctionNode("constructor", header, parser.at("(") ? parser.nameHere("") : parser.name());
  node.parameters = parseParameters(parser);
  return finish(parser, node);
}

export function parseSecondaryConstructor(parser: Parser, header: Header, place: Place): FunctionDeclaration {
  const node = new FunctionNode("constructor", header, parser.name());
  node.parameters = parseParameters(parser);
  if (parser.accept(":")) {
    const { token, start } = parser;
    if (token !== "this" && token !== "super") throw parser.expected("`this` or `super`");
    const name = parser.nameHere(token);
    parser.next();
    const values = parser.at("(") ? parseArguments(parser, "(") : NONE;
    node.delegation = build.call(token, start, parser.previousEnd, undefined, name, values);
  }
  return parseBody(parser, node, place);
}

export function parseInitializer(parser: Parser, header: Header, place: Place): FunctionDeclaration {
  const node = new FunctionNode("initializer", header, parser.name());
  if (!parser.at("{")) throw parser.expected("`{`");
  return parseBody(parser, node, place);
}

function parseNestedBlock(parser: Parser): Lambda["body"] {
  parser.descend();
  const block = parseBlock(parser);
  parser.ascend();
  return block;
}

function parseBody(parser: Parser, node: FunctionNode, place: Place): FunctionDeclaration {
  if (parser.accept("=")) node.setBody(parseExpression(parser));
  else if (parser.at("{")) {
    if (place === "local" || place === "localMember") node.setBody(parseNestedBlock(parser));
    else deferBlock(parser, node);
  }
  return finish(parser, node);
}

function deferBlock(parser: Parser, node: FunctionNode): void {
  const { start } = parser;
  const end = parser.endOfBrackets(start);
  if (end !== UNCLOSED) {
    node.deferBody(start, end);
    return parser.seek(end);
  }
  const failure = new SyntaxFailure(start, start + 1, "Expected `}` to close this body");
  if (parser.recovery !== "indentation") throw failure;
  // The indentation has shown where the function ends, so its signature can stay.
  parser.problems.push({ ...failure });
  parser.seek(start + parser.text.slice(start, parser.limit).trimEnd().length);
  node.bodyRange = { start, end: parser.previousEnd };
}

function finish(parser: Parser, node: FunctionNode): FunctionDeclaration {
  node.end = parser.previousEnd;
  return node;
}
