// Finds where a broken declaration ends. A file with no error never comes here.
import { endOfLine, isLineBreak } from "./characters.js";
import type { Place } from "./declarations.js";
import { atModifier, isDeclarationKeyword, skipHeader } from "./lookahead.js";
import { Context, type Parser, type Recovery, SyntaxFailure } from "./parser.js";
import { UNCLOSED } from "./scanner.js";

/** Braces show where declarations end if they balance. Otherwise the indentation is the better witness. */
export function chooseRecovery(parser: Parser, from: number): Recovery {
  let depth = 0;
  for (parser.seek(from); !parser.at("end") && depth >= 0; skipToken(parser)) {
    if (parser.at("{")) depth++;
    else if (parser.at("}")) depth--;
    else if (parser.at("string") && parser.endOfString(parser.end - 1) === UNCLOSED) return "indentation";
  }
  return depth === 0 ? "braces" : "indentation";
}

/** Parses one declaration or script statement. If it is broken, notes the problem and moves to the next. */
export function parseOrSkip<Result>(
  parser: Parser,
  place: Place,
  parse: (parser: Parser, place: Place) => Result,
): Result | undefined {
  const { start, previousEnd, limit, depth } = parser;
  const indent = indentOf(parser);
  const isFenced = parser.recovery === "indentation" && indent !== undefined;
  if (isFenced) {
    parser.limit = endOfDeclaration(parser, start, place);
    parser.seek(previousEnd);
  }
  let result: Result | undefined;
  let resume: number;
  try {
    const parsed = parse(parser, place);
    // What is left inside the fence was cut off by a `}` too many.
    if (isFenced && (parser.at("}") || (!parser.at("end") && (indentOf(parser) ?? 0) > indent))) {
      throw parser.expected("a declaration");
    }
    result = parsed;
    resume = parser.previousEnd;
  } catch (error) {
    if (!(error instanceof SyntaxFailure)) throw error;
    parser.problems.push({ ...error });
    parser.depth = depth;
    parser.context = Context.Statements;
    resume = isFenced ? parser.limit : resumeAfter(parser, start, error.start, place);
  }
  parser.limit = limit;
  parser.seek(resume);
  return result;
}

/** An error can show only at the start of a later declaration, which is then read anew. */
function resumeAfter(parser: Parser, start: number, errorStart: number, place: Place): number {
  let end = endOfDeclaration(parser, start, place);
  while (end < errorStart) {
    const following = endOfDeclaration(parser, end, place);
    if (following > errorStart || following <= end) break;
    end = following;
  }
  return end;
}

function endOfDeclaration(parser: Parser, start: number, place: Place): number {
  parser.seek(start);
  const indent = indentOf(parser);
  const countsBraces = parser.recovery === "braces" || indent === undefined;
  const isInClass = place === "member";
  skipHeader(parser);
  let depth = 0;
  for (let isFirst = true; !parser.at("end"); isFirst = false) {
    const mayEnd = parser.start > start && (!countsBraces || depth === 0);
    const column = mayEnd ? indentOf(parser) : undefined;
    if (mayEnd && isInClass && parser.at("}") && (countsBraces || (column ?? Infinity) < indent)) return parser.start;
    if (mayEnd && countsBraces && parser.at(";")) return parser.end;
    if (!isFirst && column !== undefined && column <= (indent ?? Infinity) && atStart(parser, place))
      return parser.start;
    if (parser.at("{")) depth++;
    else if (parser.at("}") && depth > 0) depth--;
    skipToken(parser);
  }
  return parser.limit;
}

function atStart(parser: Parser, place: Place): boolean {
  const { token, soft } = parser;
  if (token === "@" || isDeclarationKeyword(token) || atModifier(parser)) return true;
  if (place !== "script") return soft === "init" || soft === "constructor" || soft === "context" || soft === "import";
  if (token === "name") return soft !== "catch" && soft !== "finally";
  return token === "if" || token === "for" || token === "when" || token === "try" || token === "while";
}

/** The token's column, if it is the first thing on its line. */
function indentOf({ text, start }: Parser): number | undefined {
  let lineStart = start;
  while (lineStart > 0 && " \t\uFEFF".includes(text.charAt(lineStart - 1))) lineStart--;
  return lineStart === 0 || isLineBreak(text.charCodeAt(lineStart - 1)) ? start - lineStart : undefined;
}

function skipToken(parser: Parser): void {
  if (!parser.at("string")) return parser.next();
  const { comments } = parser;
  const known = comments?.length ?? 0;
  const end = parser.endOfString(parser.end - 1);
  // What looked like comments while the string's end was sought may be none.
  if (end === UNCLOSED) comments?.splice(known);
  parser.seek(end === UNCLOSED ? endOfLine(parser.text, parser.end, parser.limit) : end);
}
