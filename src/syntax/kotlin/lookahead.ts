// Where Kotlin is ambiguous, these read ahead without building nodes. Each `at…` leaves the parser where it was.
import { LIMITS } from "../../core/limits.js";
import type { Parser } from "./parser.js";
import { UNCLOSED } from "./scanner.js";
import type { Token } from "./tokens.js";

/** More than any declaration has. It stops a long run of names like `data` from being read over and over. */
const MOST_MODIFIERS = 16;

function ahead(parser: Parser, test: (parser: Parser) => boolean): boolean {
  const mark = parser.previousEnd;
  const result = test(parser);
  parser.seek(mark);
  return result;
}

function skipBrackets(parser: Parser): boolean {
  const end = parser.endOfBrackets(parser.start);
  if (end !== UNCLOSED) parser.seek(end);
  return end !== UNCLOSED;
}

function skipAnnotations(parser: Parser, depth: number, isOnType: boolean): boolean {
  while (parser.accept("@")) {
    if (parser.at("name") && parser.peek() === ":") {
      parser.next();
      parser.next();
    }
    if (parser.at("[")) {
      if (!skipBrackets(parser)) return false;
    } else {
      if (!skipTypeName(parser, depth)) return false;
      if (atAnnotationArguments(parser, isOnType) && !skipBrackets(parser)) return false;
    }
  }
  return true;
}

/** In `@Composable () -> Unit` the brackets belong to the type. */
export function atAnnotationArguments(parser: Parser, isOnType: boolean): boolean {
  if (!isOnType) return parser.at("(") && !parser.followsNewline;
  return parser.atAdjacent("(") && tokenAfterBrackets(parser) !== "->";
}

export function tokenAfterBrackets(parser: Parser): Token {
  const mark = parser.previousEnd;
  const token = skipBrackets(parser) ? parser.token : "end";
  parser.seek(mark);
  return token;
}

function skipTypeName(parser: Parser, depth: number): boolean {
  for (;;) {
    if (!parser.accept("name")) return false;
    if (parser.at("<") && !skipTypeArguments(parser, depth + 1)) return false;
    if (!parser.at(".") || parser.peek() !== "name") return true;
    parser.next();
  }
}

function skipType(parser: Parser, depth: number): boolean {
  if (depth > LIMITS.nestingDepth) return false;
  for (;;) {
    if (!skipAnnotations(parser, depth, true)) return false;
    if (!atTypeModifier(parser)) break;
    const isContext = parser.atSoft("context");
    parser.next();
    if (isContext && !skipBrackets(parser)) return false;
  }
  for (;;) {
    const isBracketed = parser.at("(");
    if (!(isBracketed ? skipParameterTypes(parser, depth + 1) : skipTypeName(parser, depth))) return false;
    if (isBracketed && parser.accept("->")) return skipType(parser, depth + 1);
    while (parser.accept("?"));
    if (!parser.accept("&") && !parser.accept(".") && !parser.accept("?.")) return true;
  }
}

function skipParameterTypes(parser: Parser, depth: number): boolean {
  parser.next();
  while (!parser.at(")")) {
    skipParameterName(parser);
    if (!skipType(parser, depth)) return false;
    if (!parser.accept(",")) break;
  }
  return parser.accept(")");
}

/** Passes the `name:` of a function type's parameter. */
export function skipParameterName(parser: Parser): void {
  if (!parser.at("name") || parser.peek() !== ":") return;
  parser.next();
  parser.next();
}

function skipTypeArguments(parser: Parser, depth: number): boolean {
  const { start } = parser;
  if (parser.comparisons?.has(start)) return false;
  parser.next();
  let isValid: boolean;
  do {
    if (atVariance(parser)) parser.next();
    isValid = parser.accept("*") || skipType(parser, depth);
  } while (isValid && parser.accept(",") && !parser.at(">"));
  if (isValid && parser.accept(">")) return true;
  (parser.comparisons ??= new Set()).add(start);
  return false;
}

function startsType(token: Token): boolean {
  return token === "name" || token === "(" || token === "@";
}

export function atVariance(parser: Parser): boolean {
  return parser.at("in") || (parser.atSoft("out") && startsType(parser.peek()));
}

/** `suspend` or `context(…)` before a function type. */
export function atTypeModifier(parser: Parser): boolean {
  return parser.atSoft("suspend") ? startsType(parser.peek()) : parser.atSoft("context") && parser.peek() === "(";
}

function skipCallTypeArguments(parser: Parser): boolean {
  if (!skipTypeArguments(parser, 0)) return false;
  // An operand after the `>` makes `f(a < b, c > d)` two comparisons.
  return parser.atNewLine() || parser.atLabel() || !OPERAND_STARTS.has(parser.token);
}

const OPERAND_STARTS = new Set<Token>(["name", "number", "string", "character", "this", "super", "-", "+", "!", "if"]);

/** Whether the `<` after an expression opens type arguments. */
export function atTypeArguments(parser: Parser): boolean {
  return parser.at("<") && ahead(parser, skipCallTypeArguments);
}

/** Whether a word such as `data` or `value` is a modifier here, and not a name. */
export function atModifier(parser: Parser): boolean {
  if (!parser.isModifier) return false;
  const following = parser.peek();
  return following === "name" || following === "@" || isDeclarationKeyword(following);
}

export function atContextParameters(parser: Parser): boolean {
  return parser.atSoft("context") && parser.peek() === "(";
}

export function isDeclarationKeyword(token: Token): boolean {
  return (
    token === "val" ||
    token === "fun" ||
    token === "var" ||
    token === "class" ||
    token === "object" ||
    token === "interface" ||
    token === "typealias"
  );
}

/** Passes annotations, modifiers and context parameters. */
export function skipHeader(parser: Parser): void {
  for (let count = 0; count < MOST_MODIFIERS && skipAnnotations(parser, 0, false); count++) {
    if (atModifier(parser)) parser.next();
    else if (!atContextParameters(parser)) return;
    else {
      parser.next();
      if (!skipParameterTypes(parser, 0)) return;
    }
  }
}

function skipToDeclarationKeyword(parser: Parser): boolean {
  skipHeader(parser);
  return parser.at("object") ? parser.peek() === "name" : isDeclarationKeyword(parser.token);
}

/** Whether the statement here, whose annotations are read, is a declaration. */
export function atLocalDeclaration(parser: Parser): boolean {
  if (parser.token === "name") {
    return (parser.isModifier || parser.atSoft("context")) && ahead(parser, skipToDeclarationKeyword);
  }
  return parser.at("object") ? parser.peek() === "name" : isDeclarationKeyword(parser.token);
}

function skipToConstructor(parser: Parser): boolean {
  skipHeader(parser);
  return parser.atSoft("constructor");
}

export function atPrimaryConstructor(parser: Parser): boolean {
  return parser.at("(") || ((parser.at("name") || parser.at("@")) && ahead(parser, skipToConstructor));
}

function skipToAccessor(parser: Parser): boolean {
  parser.accept(";");
  skipHeader(parser);
  return parser.atSoft("get") || parser.atSoft("set") || parser.atSoft("field");
}

function skipToAccessorBody(parser: Parser): boolean {
  if (!skipToAccessor(parser) || parser.atSoft("field")) return false;
  parser.next();
  return parser.at("(") && skipParameterTypes(parser, 0) && (parser.at("=") || parser.at("{") || parser.at(":"));
}

/** A getter, a setter or a backing field. In a script, `get(…)` with no body is a call. */
export function atAccessor(parser: Parser, isInScript: boolean): boolean {
  if (!parser.at("name") && !parser.at("@") && !parser.at(";")) return false;
  return ahead(parser, isInScript ? skipToAccessorBody : skipToAccessor);
}

function skipToLambda(parser: Parser): boolean {
  if (!skipAnnotations(parser, 0, false)) return false;
  if (parser.atLabel()) parser.seek(parser.end + 1);
  return parser.at("{");
}

/** A `{`, perhaps after annotations and a label. */
export function atBraces(parser: Parser): boolean {
  return parser.at("{") || ((parser.at("@") || parser.atLabel()) && ahead(parser, skipToLambda));
}

function endsLambdaParameter(token: Token): boolean {
  return token === "->" || token === "," || token === ":";
}

function skipDestructuredParameter(parser: Parser): boolean {
  parser.next();
  if (parser.at("val") || parser.at("var") || parser.at("@")) return true;
  while (parser.accept("name") || parser.accept(",") || parser.accept("="));
  return parser.at(":") || ((parser.accept(")") || parser.accept("]")) && endsLambdaParameter(parser.token));
}

/** Just after a `{`. */
export function atLambdaParameters(parser: Parser): boolean {
  if (parser.at("name")) return endsLambdaParameter(parser.peek());
  if (!parser.at("(") && !parser.at("[")) return parser.at("->");
  return parser.peek() === "@"
    ? endsLambdaParameter(tokenAfterBrackets(parser))
    : ahead(parser, skipDestructuredParameter);
}

function skipToElseBranch(parser: Parser): boolean {
  parser.accept(";");
  if (!parser.accept("else")) return false;
  // `else ->` and `else if guard ->` begin the next branch of a `when`.
  return parser.at("if") ? parser.peek() === "(" && !atGuard(parser) : !parser.at("->");
}

function atGuard(parser: Parser): boolean {
  parser.next();
  const following = tokenAfterBrackets(parser);
  return following === "->" || following === "&&" || following === "||";
}

export function atElseBranch(parser: Parser): boolean {
  return (parser.at("else") || parser.at(";")) && ahead(parser, skipToElseBranch);
}

/** Whether the name here is part of a receiver's type, and not the name that is declared. */
export function atReceiverSegment(parser: Parser): boolean {
  if (!parser.at("name")) return false;
  const following = parser.peek();
  return following === "." || following === "<" || following === "?." || following === "?";
}

export function atReceiver(parser: Parser): boolean {
  if (!parser.at("(")) return parser.at("@") || atReceiverSegment(parser);
  const following = tokenAfterBrackets(parser);
  return following === "." || following === "?." || following === "->";
}
