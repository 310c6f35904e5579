import { parse, TomlError } from "smol-toml";
import { LimitExceeded, LIMITS } from "../../core/limits.js";
import type { Range } from "../../core/range.js";
import type { SyntaxProblem } from "../code/nodes.js";

export type TomlValue = string | number | bigint | boolean | Date | readonly TomlValue[] | TomlTable;

export interface TomlTable {
  readonly [key: string]: TomlValue;
}

/** One `key = value`. Its range runs from the key to the end of the value. */
export interface TomlEntry extends Range {
  /** The table's keys, then its own. An array's element adds its index: `["a", "0", "name"]`. */
  readonly path: readonly string[];
  readonly value: TomlValue;
  /** The key as written on this line, all parts of a dotted one. */
  readonly keyRange: Range;
  /** With a string's quotes. */
  readonly valueRange: Range;
}

export interface TomlFile {
  /** In order. An inline table is one entry, followed by an entry for each of its keys. */
  readonly entries: readonly TomlEntry[];
  readonly comments: readonly Range[];
  /** A malformed file has one problem, and no entries. */
  readonly problems: readonly SyntaxProblem[];
}

export function parseToml(text: string): TomlFile {
  try {
    return new Locator(text, parseValues(text.replace(/^\uFEFF/, " ")));
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    const start = offsetOf(text, error.line, error.column);
    const message = (error.message.split("\n")[0] as string).replace(/^Invalid TOML document: /, "");
    return { entries: [], comments: [], problems: [{ start, end: Math.min(start + 1, text.length), message }] };
  }
}

function parseValues(text: string): TomlTable {
  return parse(text, { integersAsBigInt: "asNeeded" }) as TomlTable;
}

function offsetOf(text: string, line: number, column: number): number {
  let lineStart = 0;
  for (let passed = 1; passed < line; passed++) lineStart = text.indexOf("\n", lineStart) + 1;
  return Math.min(lineStart + column - 1, text.length);
}

const BARE_KEY = /[\w-]+/y;
const SCALAR = /[^,\]}#\r\n]*/y;
const COMMENT = /#[^\r\n]*/y;

/** smol-toml gives no positions, so this finds them in a text that it has accepted. */
class Locator implements TomlFile {
  readonly entries: TomlEntry[] = [];
  readonly comments: Range[] = [];
  readonly problems = [];
  readonly #text: string;
  readonly #root: TomlTable;
  /** How many `[[headers]]` each array of tables has had. */
  readonly #headerCounts = new Map<TomlValue, number>();
  #at = 0;

  constructor(text: string, root: TomlTable) {
    this.#text = text;
    this.#root = root;
    let table: readonly string[] = [];
    while (this.#skipBlank() !== undefined) {
      if (text[this.#at] === "[") table = this.#header();
      else this.#entry(table);
    }
  }

  #header(): string[] {
    const brackets = this.#text[this.#at + 1] === "[" ? 2 : 1;
    this.#at += brackets;
    const { keys } = this.#key();
    this.#at += brackets;
    const path: string[] = [];
    keys.forEach((key, index) => {
      path.push(key);
      const value = this.#valueAt(path);
      if (!Array.isArray(value)) return;
      const count = (this.#headerCounts.get(value) ?? 0) + (index === keys.length - 1 ? 1 : 0);
      this.#headerCounts.set(value, count);
      path.push(String(count - 1));
    });
    return path;
  }

  #entry(table: readonly string[]): void {
    const { keys, range: keyRange } = this.#key();
    const path = [...table, ...keys];
    this.#at++;
    this.#skipBlank();
    const valueRange = { start: this.#at, end: this.#at };
    const entry = { path, value: this.#valueAt(path), keyRange, valueRange, start: keyRange.start, end: this.#at };
    this.entries.push(entry);
    entry.end = valueRange.end = this.#value(path);
  }

  /** Passes a value, and gives its end. */
  #value(path: readonly string[]): number {
    checkDepth(path);
    const first = this.#text[this.#at];
    if (first === '"' || first === "'") {
      this.#string();
    } else if (first === "[" || first === "{") {
      this.#at++;
      for (let index = 0; !"]}".includes(this.#skipBlank() ?? "]"); index++) {
        if (first === "{") this.#entry(path);
        else this.#value([...path, String(index)]);
        if (this.#skipBlank() === ",") this.#at++;
      }
      this.#at++;
    } else {
      this.#at += this.#match(SCALAR).trimEnd().length || 1;
    }
    return this.#at;
  }

  #key(): { keys: string[]; range: Range } {
    const keys: string[] = [];
    this.#skipBlank();
    const start = this.#at;
    for (;;) {
      const bare = this.#match(BARE_KEY);
      this.#at += bare.length;
      keys.push(bare || (parseValues(`key = ${this.#string()}`).key as string));
      checkDepth(keys);
      const end = this.#at;
      if (this.#skipBlank() !== ".") return { keys, range: { start, end } };
      this.#at++;
      this.#skipBlank();
    }
  }

  /** Passes a string, and gives it as written. */
  #string(): string {
    const text = this.#text;
    const start = this.#at;
    const mark = text[start] ?? '"';
    const quote = text.startsWith(mark.repeat(3), start) ? mark.repeat(3) : mark;
    let at = start + quote.length;
    while (at < text.length && !text.startsWith(quote, at)) at += mark === '"' && text[at] === "\\" ? 2 : 1;
    // A multi-line string may end in quotes of its own.
    while (quote.length === 3 && text[at + 3] === mark) at++;
    this.#at = at + quote.length;
    return text.slice(start, this.#at);
  }

  /** Passes spaces and comments, and gives the next character. */
  #skipBlank(): string | undefined {
    for (;;) {
      const character = this.#text[this.#at];
      if (character === "#") this.comments.push({ start: this.#at, end: (this.#at += this.#match(COMMENT).length) });
      else if (character !== undefined && (character <= " " || character === "\uFEFF")) this.#at++;
      else return character;
    }
  }

  #match(pattern: RegExp): string {
    pattern.lastIndex = this.#at;
    return pattern.exec(this.#text)?.[0] ?? "";
  }

  #valueAt(path: readonly string[]): TomlValue {
    return path.reduce<TomlValue>((value, key) => (value as TomlTable)[key] as TomlValue, this.#root);
  }
}

function checkDepth(path: readonly string[]): void {
  if (path.length > LIMITS.nestingDepth)
    throw new LimitExceeded(`TOML is nested more than ${LIMITS.nestingDepth} levels deep`);
}
