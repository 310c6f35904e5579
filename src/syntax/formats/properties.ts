import type { Range } from "../../core/range.js";
import type { SyntaxProblem } from "../code/nodes.js";

/** Its range runs from the key to the end of the value. */
export interface PropertyEntry extends Range {
  readonly key: string;
  readonly value: string;
  readonly keyRange: Range;
  /** The value as written, with its continued lines and any spaces that end it. */
  readonly valueRange: Range;
}

export interface PropertiesFile {
  /** In order. Of two with the same key, the later one counts. */
  readonly entries: readonly PropertyEntry[];
  readonly comments: readonly Range[];
  readonly problems: readonly SyntaxProblem[];
}

const BLANK = " \t\f";
const LINE_END = "\r\n";
const ESCAPE = /\\(?:u([0-9a-fA-F]{4})|(?:\r\n?|\n)[ \t\f]*|(.)|$)/gs;
const NAMED_ESCAPES: Readonly<Record<string, string>> = { t: "\t", n: "\n", f: "\f", r: "\r" };

/** Reads a file as `java.util.Properties` does. */
export function parseProperties(text: string): PropertiesFile {
  const entries: PropertyEntry[] = [];
  const comments: Range[] = [];
  const problems: SyntaxProblem[] = [];
  const decode = ({ start, end }: Range): string =>
    text
      .slice(start, end)
      .replace(ESCAPE, (_all, hex: string | undefined, character: string | undefined, offset: number) => {
        if (hex) return String.fromCharCode(parseInt(hex, 16));
        if (character === "u") {
          problems.push({
            start: start + offset,
            end: start + offset + 2,
            message: "Expected four hexadecimal digits after \\u",
          });
        }
        return character === undefined ? "" : (NAMED_ESCAPES[character] ?? character);
      });

  let at = text.startsWith("\uFEFF") ? 1 : 0;
  while ((at = skipBlank(text, at)) < text.length) {
    const start = at;
    if (isOneOf(LINE_END, text[at])) {
      at++;
    } else if (isOneOf("#!", text[at])) {
      while (at < text.length && !isOneOf(LINE_END, text[at])) at++;
      comments.push({ start, end: at });
    } else {
      const keyRange = { start, end: scanTo(text, start, `=:${BLANK}${LINE_END}`) };
      at = skipBlank(text, keyRange.end);
      if (isOneOf("=:", text[at])) at = skipBlank(text, at + 1);
      const valueRange = { start: at, end: (at = scanTo(text, at, LINE_END)) };
      const known = problems.length;
      const entry = { key: decode(keyRange), value: decode(valueRange), keyRange, valueRange, start, end: at };
      if (problems.length === known) entries.push(entry);
    }
  }
  return { entries, comments, problems };
}

function isOneOf(characters: string, character: string | undefined): boolean {
  return character !== undefined && characters.includes(character);
}

/** The length of a backslash and line break here, or 0. */
function continuationLength(text: string, at: number): number {
  if (text[at] !== "\\" || !isOneOf(LINE_END, text[at + 1])) return 0;
  return text.startsWith("\r\n", at + 1) ? 3 : 2;
}

function skipBlank(text: string, from: number): number {
  let at = from;
  while (isOneOf(BLANK, text[at]) || continuationLength(text, at) > 0) at += continuationLength(text, at) || 1;
  return at;
}

/** The offset of the first of `stops` that is not escaped. */
function scanTo(text: string, from: number, stops: string): number {
  let at = from;
  while (at < text.length && !isOneOf(stops, text[at])) {
    at = continuationLength(text, at) > 0 ? skipBlank(text, at) : at + (text[at] === "\\" ? 2 : 1);
  }
  return Math.min(at, text.length);
}
