import { LimitExceeded, LIMITS } from "../../core/limits.js";
import type { Range } from "../../core/range.js";
import { Char, endOfLine, isLineBreak } from "./characters.js";

export const UNCLOSED = -1;

const LONGEST_CHARACTER = "'\\u0000'".length;
/** How often the text may be searched for closing brackets. Each broken declaration can search all the rest. */
const MOST_PASSES = 200;

/** Finds where comments, strings and brackets end, without making tokens. It notes each comment once. */
export class Scanner {
  readonly text: string;
  /** The text is read as if it ended here. */
  limit: number;
  /** Undefined where the comments are known already. */
  readonly comments: Range[] | undefined;
  private searchBudget: number;

  constructor(text: string, { start, end }: Range, comments: Range[] | undefined) {
    this.text = text;
    this.limit = end;
    this.searchBudget = MOST_PASSES * (end - start);
    this.comments = comments;
  }

  /** The end of the comment at a slash. That is `start` if none begins there. */
  endOfComment(start: number): number {
    const second = this.text.charCodeAt(start + 1);
    if (second !== Char.Slash && second !== Char.Star) return start;
    const end = second === Char.Slash ? endOfLine(this.text, start, this.limit) : this.endOfBlockComment(start);
    const { comments } = this;
    if (comments !== undefined && end !== UNCLOSED && start >= (comments.at(-1)?.end ?? 0)) {
      comments.push({ start, end });
    }
    return end;
  }

  /** The end of a character literal or a name in backticks. */
  endOfQuoted(start: number): number {
    const { text } = this;
    const quote = text.charCodeAt(start);
    const limit = quote === Char.Apostrophe ? Math.min(this.limit, start + LONGEST_CHARACTER) : this.limit;
    for (let position = start + 1; position < limit; position++) {
      const char = text.charCodeAt(position);
      if (char === quote) return position + 1;
      if (isLineBreak(char)) break;
      if (char === Char.Backslash && quote === Char.Apostrophe) position++;
    }
    return UNCLOSED;
  }

  /** The end of the `{…}`, `(…)` or `[…]` at `start`. Only brackets of that kind are counted. */
  endOfBrackets(start: number, templateDepth = 0): number {
    const end = this.searchBrackets(start, templateDepth);
    // A template's search is paid for by the one around it.
    if (templateDepth <= 1) this.searchBudget -= (end === UNCLOSED ? this.limit : end) - start;
    if (this.searchBudget < 0) throw new LimitExceeded("Too many brackets are left open");
    return end;
  }

  private searchBrackets(start: number, templateDepth: number): number {
    const { text, limit } = this;
    const open = text.charCodeAt(start);
    const close = open === Char.OpenParen ? Char.CloseParen : open + (Char.CloseBrace - Char.OpenBrace);
    let depth = 0;
    let position = start;
    while (position < limit) {
      const char = text.charCodeAt(position++);
      if (MATTERS_TO_BRACKETS[char & 0xff] === 0) continue;
      if (char === open) depth++;
      else if (char === close) {
        if (--depth === 0) return position;
      } else if (char === Char.Quote) {
        position = this.endOfString(position - 1, templateDepth);
        if (position === UNCLOSED) break;
      } else if (char === Char.Slash) {
        const end = this.endOfComment(position - 1);
        if (end === UNCLOSED) break;
        position = Math.max(position, end);
      } else if (char === Char.Apostrophe || char === Char.Backtick) {
        position = Math.max(position, this.endOfQuoted(position - 1));
      }
    }
    return UNCLOSED;
  }

  /** The end of the string whose first quote is at `quote`. One that is left open ends with its line, unless raw. */
  endOfString(quote: number, templateDepth = 0): number {
    if (templateDepth > LIMITS.nestingDepth) return UNCLOSED;
    const { text, limit } = this;
    const isRaw = this.isTripleQuote(quote);
    let position = quote + (isRaw ? 3 : 1);
    const dollars = Math.max(1, this.dollarsBefore(quote));
    while (position < limit) {
      const char = text.charCodeAt(position++);
      if (char === Char.Quote) {
        if (!isRaw) return position;
        if (this.isTripleQuote(position - 1)) return this.endOfRun(position, Char.Quote);
      } else if (char === Char.Dollar) {
        const first = position - 1;
        position = this.endOfRun(position, Char.Dollar);
        if (position - first < dollars || text.charCodeAt(position) !== Char.OpenBrace) continue;
        position = this.endOfBrackets(position, templateDepth + 1);
        if (position === UNCLOSED) break;
      } else if (!isRaw) {
        if (char === Char.Backslash) position++;
        else if (isLineBreak(char)) return position - 1;
      }
    }
    return UNCLOSED;
  }

  isTripleQuote(quote: number): boolean {
    const { text } = this;
    return (
      quote + 2 < this.limit && text.charCodeAt(quote + 1) === Char.Quote && text.charCodeAt(quote + 2) === Char.Quote
    );
  }

  endOfRun(from: number, char: Char): number {
    let position = from;
    while (position < this.limit && this.text.charCodeAt(position) === char) position++;
    return position;
  }

  private dollarsBefore(quote: number): number {
    let first = quote;
    while (first > 0 && this.text.charCodeAt(first - 1) === Char.Dollar) first--;
    return quote - first;
  }

  private endOfBlockComment(start: number): number {
    const { text, limit } = this;
    let depth = 1;
    // Both delimiters hold a slash, and `indexOf` finds those faster than a loop does.
    let from = start + 2;
    for (let slash = text.indexOf("/", from); slash >= 0 && slash < limit; slash = text.indexOf("/", from)) {
      if (slash > from && text.charCodeAt(slash - 1) === Char.Star) {
        if (--depth === 0) return slash + 1;
        from = slash + 1;
      } else if (text.charCodeAt(slash + 1) === Char.Star) {
        depth++;
        from = slash + 2;
      } else from = slash + 1;
    }
    return UNCLOSED;
  }
}

const MATTERS_TO_BRACKETS = new Uint8Array(256);
for (const char of "{}()[]\"'`/") MATTERS_TO_BRACKETS[char.charCodeAt(0)] = 1;
