import type { Expression, Literal, Template } from "../code/nodes.js";
import * as build from "./build.js";
import { append, NONE } from "./build.js";
import { Char, isLetter, isLetterOrDigit, isLineBreak } from "./characters.js";
import { parseExpression } from "./expressions.js";
import { Context, type Parser, SyntaxFailure } from "./parser.js";
import { UNCLOSED } from "./scanner.js";

const LARGEST_INT = 2 ** 31 - 1;
const LARGEST_UNSIGNED_INT = 2 ** 32 - 1;
const SMALL_INTEGER = /^\d{1,9}$/;
const INTEGER = /^(\d+|0x[\da-f]+|0b[01]+)(u?)(l?)$/;
const REAL = /^((?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?)(f?)$/;
const ESCAPE = /\\(u[\da-fA-F]{4}|.)/gs;
const ESCAPED: Readonly<Record<string, string>> = { t: "\t", b: "\b", n: "\n", r: "\r" };

export function parseNumber(parser: Parser): Literal {
  const { start, end } = parser;
  const written = parser.text.slice(start, end);
  const literal = SMALL_INTEGER.test(written)
    ? build.literal(start, end, "int", Number(written))
    : numberOf(start, end, written.replaceAll("_", "").toLowerCase());
  if (!literal) throw parser.expected("a number");
  parser.next();
  return literal;
}

function numberOf(start: number, end: number, digits: string): Literal | undefined {
  const integer = INTEGER.exec(digits);
  if (integer) {
    const value = Number(integer[1]);
    const isLong = integer[3] !== "" || value > (integer[2] ? LARGEST_UNSIGNED_INT : LARGEST_INT);
    return build.literal(start, end, isLong ? "long" : "int", value);
  }
  const real = REAL.exec(digits);
  return real ? build.literal(start, end, real[2] ? "float" : "double", Number(real[1])) : undefined;
}

function unescape(written: string): string {
  if (!written.includes("\\")) return written;
  return written.replace(ESCAPE, (_, code: string) =>
    code.length > 1 ? String.fromCharCode(Number.parseInt(code.slice(1), 16)) : (ESCAPED[code] ?? code),
  );
}

export function parseCharacter(parser: Parser): Literal {
  const { start, end } = parser;
  const value = unescape(parser.text.slice(start + 1, end - 1));
  if (value.length !== 1) throw parser.expected("one character between the quotes");
  parser.next();
  return build.literal(start, end, "char", value);
}

function valueOf(text: string, start: number, end: number, isRaw: boolean): string {
  const written = text.slice(start, end);
  if (!isRaw) return unescape(written);
  // The compiler reads every line ending as a line feed.
  return written.includes("\r") ? written.replace(/\r\n?/g, "\n") : written;
}

export function parseString(parser: Parser): Literal | Template {
  const { text, limit, start } = parser;
  const quote = parser.end - 1;
  const dollars = Math.max(1, quote - start);
  const isRaw = parser.isTripleQuote(quote);
  const quotes = isRaw ? 3 : 1;
  let parts: readonly Expression[] = NONE;
  let plainStart = quote + quotes;
  let position = plainStart;
  for (;;) {
    const char = position < limit ? text.charCodeAt(position) : UNCLOSED;
    if (char === Char.Quote && (!isRaw || parser.isTripleQuote(position))) break;
    if (char === Char.Dollar) {
      const runStart = position;
      position = parser.endOfRun(position, Char.Dollar);
      if (position - runStart < dollars || !startsInterpolation(parser, position)) continue;
      parts = appendPlain(parts, text, plainStart, position - dollars, isRaw);
      parts = append(parts, parseInterpolation(parser, position));
      plainStart = position = parser.end;
    } else if (char === UNCLOSED || (!isRaw && isLineBreak(char))) {
      throw new SyntaxFailure(start, quote + quotes, `Expected \`${'"'.repeat(quotes)}\` to close the string`);
    } else position += char === Char.Backslash && !isRaw ? 2 : 1;
  }
  const end = isRaw ? parser.endOfRun(position, Char.Quote) : position + 1;
  parser.seek(end);
  if (parts.length === 0) return build.literal(start, end, "string", valueOf(text, plainStart, end - quotes, isRaw));
  parts = appendPlain(parts, text, plainStart, end - quotes, isRaw);
  return { kind: "template", start, end, parent: undefined, parts };
}

function appendPlain(
  parts: readonly Expression[],
  text: string,
  start: number,
  end: number,
  isRaw: boolean,
): readonly Expression[] {
  return end > start ? append(parts, build.literal(start, end, "string", valueOf(text, start, end, isRaw))) : parts;
}

function startsInterpolation(parser: Parser, position: number): boolean {
  if (position >= parser.limit) return false;
  const char = parser.text.charCodeAt(position);
  if (char !== Char.Backtick) return char === Char.OpenBrace || isLetter(char);
  const end = parser.endOfQuoted(position);
  return end > position + 2 && !parser.text.slice(position, end).includes('"');
}

/** Reads what follows a `$`. It leaves `parser.end` where the string goes on, and reads no token past that. */
function parseInterpolation(parser: Parser, start: number): Expression {
  const { text } = parser;
  const first = text.charCodeAt(start);
  if (first === Char.OpenBrace) {
    const outer = parser.context;
    parser.context = Context.Brackets;
    parser.seek(start + 1);
    const expression = parseExpression(parser);
    if (!parser.at("}")) throw parser.expected("`}`");
    parser.context = outer;
    return expression;
  }
  if (first === Char.Backtick) {
    const end = (parser.end = parser.endOfQuoted(start));
    return build.reference(undefined, start, { start, end, text: text.slice(start + 1, end - 1) }, false);
  }
  let end = start + 1;
  while (end < parser.limit && isLetterOrDigit(text.charCodeAt(end))) end++;
  parser.end = end;
  const name = text.slice(start, end);
  return name === "this"
    ? build.self(start, end, name)
    : build.reference(undefined, start, { start, end, text: name }, false);
}
