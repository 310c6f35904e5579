import type { Range } from "../../core/range.js";
import { checkNesting } from "../java/depth.js";
import { unescape } from "../java/literals.js";

/**
 * A string that interpolates is `templateStart`, its stretches as `string`, `$a.b` as names and dots,
 * `${…}` as braces around their tokens, then `templateEnd`.
 */
export type TokenKind = "name" | "number" | "string" | "symbol" | "templateStart" | "templateEnd" | "error" | "end";

export interface Token extends Range {
  readonly kind: TokenKind;
  /** The text of a name or symbol. Empty for the rest, so that no string is mistaken for one. */
  readonly text: string;
  /** A string's value, a number's text, or an error's message. */
  readonly value: string;
  /** It starts a line, outside round and square brackets. */
  isAfterBreak: boolean;
  /** For an opening bracket or a template's start: the index of its partner, or -1. */
  closer: number;
}

const NAME = /[\p{L}_$][\p{L}\p{N}_$]*/uy;
const INTERPOLATED_NAME = /[\p{L}_][\p{L}\p{N}_]*/uy;
const NUMBER =
  /0[xX][\da-fA-F][\da-fA-F_]*[lLiIgG]?|0[bB][01][01_]*[lLiIgG]?|(?:\d[\d_]*(?:\.\d[\d_]*)?|\.\d[\d_]*)(?:[eE][+-]?\d+)?[lLiIgGfFdD]?/y;
// `>` stays single, since `>>` may close two lists of type arguments.
const SYMBOL =
  />{1,3}=|<=>|==~|===|!==|<<=|\*\*=|<\.\.<?|\.\.[.<]?|!in(?:stanceof)?\b|\?\?\.|\?[.:=]|\*\.(?!\d)|\.[&@]|::|->|=~|\+\+|--|&&|\|\||<<|\*\*|[-+*/%&|^<=!]=?|[(){}[\],;:.?~@>]/y;
const LINE_REST = /[^\r\n]*/y;
const BEFORE_OPERAND = new Set(["return", "case", "assert", "in", "else", "throw"]);
const AFTER_OPERAND = new Set([")", "]", "}", "++", "--"]);

class Lexer {
  readonly tokens: Token[] = [];
  readonly comments: Range[] = [];
  readonly #text: string;
  #at = 0;
  #sawBreak = false;

  constructor(text: string) {
    this.#text = text;
    if (text.startsWith("#!")) this.#comment(this.#matchEnd(LINE_REST));
    this.#code(0);
    this.#sawBreak = true;
    this.#push("end", this.#at);
  }

  /** Reads to the end of the text or, inside a template, past the brace that closes `${`. */
  #code(templateDepth: number): void {
    checkNesting(templateDepth);
    const text = this.#text;
    let braces = 0;
    while (this.#at < text.length) {
      const at = this.#at;
      const character = text[at] as string;
      const next = text[at + 1];
      if (character <= " " || character === "\uFEFF" || character === "\u00A0") {
        if (character === "\n" || character === "\r") this.#sawBreak = true;
        this.#at++;
      } else if (character === "\\" && (next === "\n" || next === "\r")) {
        this.#at += text.startsWith("\r\n", at + 1) ? 3 : 2;
      } else if (character === "/" && next === "/") {
        this.#comment(this.#matchEnd(LINE_REST));
      } else if (character === "/" && next === "*") {
        this.#blockComment();
      } else if (character === '"' || character === "'") {
        const quote = text.startsWith(character.repeat(3), at) ? character.repeat(3) : character;
        this.#string(quote, quote, templateDepth);
      } else if (character === "/" && this.#expectsOperand()) {
        this.#string("/", "/", templateDepth);
      } else if (character === "$" && next === "/") {
        this.#string("$/", "/$", templateDepth);
      } else if (!this.#take("name", NAME) && !this.#take("number", NUMBER) && !this.#take("symbol", SYMBOL)) {
        this.#push("error", at + 1, `Unexpected character ${JSON.stringify(character)}`);
      } else if (character === "{") {
        braces++;
      } else if (character === "}" && --braces < 0 && templateDepth > 0) {
        return;
      }
    }
  }

  #expectsOperand(): boolean {
    const last = this.tokens.at(-1);
    return !last || (last.kind === "symbol" ? !AFTER_OPERAND.has(last.text) : BEFORE_OPERAND.has(last.text));
  }

  #blockComment(): void {
    const close = this.#text.indexOf("*/", this.#at + 2);
    if (close < 0) return this.#push("error", this.#text.length, "The comment is not closed");
    if (this.#text.slice(this.#at, close).includes("\n")) this.#sawBreak = true;
    this.#comment(close + 2);
  }

  #string(open: string, close: string, templateDepth: number): void {
    const text = this.#text;
    const isOneLine = open === '"' || open === "'";
    let isTemplate = false;
    let stretch = this.#at + open.length;
    let at = stretch;
    const pushStretch = (): void => {
      if (at > stretch) this.#push("string", at, decode(text.slice(stretch, at), open));
    };
    while (!text.startsWith(close, at) || (open === '"""' && text[at + 3] === '"')) {
      if (at >= text.length || (isOneLine && (text[at] === "\n" || text[at] === "\r"))) {
        return this.#push("error", Math.min(at, text.length), "The string is not closed");
      }
      const escape = escapeLength(text, at, open);
      if (escape > 0 || text[at] !== "$" || open[0] === "'" || !startsInterpolation(text, at + 1)) {
        at += escape || 1;
        continue;
      }
      if (!isTemplate) this.#push("templateStart", stretch);
      isTemplate = true;
      pushStretch();
      this.#at = at + 1;
      this.#interpolation(templateDepth);
      stretch = at = this.#at;
    }
    if (!isTemplate) return this.#push("string", at + close.length, decode(text.slice(stretch, at), open));
    pushStretch();
    this.#push("templateEnd", at + close.length);
  }

  #interpolation(templateDepth: number): void {
    if (this.#text[this.#at] === "{") {
      this.#push("symbol", this.#at + 1);
      return this.#code(templateDepth + 1);
    }
    this.#take("name", INTERPOLATED_NAME);
    while (this.#text[this.#at] === "." && matchEnd(INTERPOLATED_NAME, this.#text, this.#at + 1) > 0) {
      this.#push("symbol", this.#at + 1);
      this.#take("name", INTERPOLATED_NAME);
    }
  }

  #matchEnd(pattern: RegExp): number {
    return matchEnd(pattern, this.#text, this.#at);
  }

  #take(kind: TokenKind, pattern: RegExp): boolean {
    const end = this.#matchEnd(pattern);
    if (end > 0) this.#push(kind, end, kind === "number" ? this.#text.slice(this.#at, end) : "");
    return end > 0;
  }

  #comment(end: number): void {
    this.comments.push({ start: this.#at, end });
    this.#at = end;
  }

  #push(kind: TokenKind, end: number, value = ""): void {
    const text = kind === "name" || kind === "symbol" ? this.#text.slice(this.#at, end) : "";
    this.tokens.push({ kind, text, value, start: this.#at, end, isAfterBreak: this.#sawBreak, closer: -1 });
    this.#at = end;
    this.#sawBreak = false;
  }
}

function matchEnd(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : -1;
}

function startsInterpolation(text: string, at: number): boolean {
  return text[at] === "{" || matchEnd(INTERPOLATED_NAME, text, at) > 0;
}

function escapeLength(text: string, at: number, open: string): number {
  if (open === "$/") return text.startsWith("$$", at) || (text.startsWith("$/", at) && text[at + 2] !== "$") ? 2 : 0;
  if (open === "/") return text.startsWith("\\/", at) ? 2 : 0;
  return text[at] !== "\\" ? 0 : text.startsWith("\r\n", at + 1) ? 3 : 2;
}

function decode(raw: string, open: string): string {
  const text = raw.replaceAll("\r\n", "\n");
  if (open === "$/") return text.replace(/\$([$/])/g, "$1");
  return open === "/" ? text.replaceAll("\\/", "/") : unescape(text);
}

/** Pairs brackets. Braces outrank the others, so that one missing `)` does not unbalance the blocks around it. */
function pairBrackets(tokens: readonly Token[]): void {
  const open: Token[] = [];
  let braces = 0;
  tokens.forEach((token, index) => {
    const { text, kind } = token;
    if (text === "{") braces++;
    if (text === "(" || text === "[" || text === "{" || kind === "templateStart") return void open.push(token);
    if (text === "}" && braces > 0) {
      while (open.at(-1)?.text !== "{") open.pop();
      braces--;
    } else {
      const partner = text === ")" ? "(" : text === "]" ? "[" : kind === "templateEnd" ? "" : undefined;
      if (partner === undefined || open.at(-1)?.text !== partner) return;
    }
    (open.pop() as Token).closer = index;
  });
}

function dropBreaksInBrackets(tokens: readonly Token[]): void {
  const open: Token[] = [];
  tokens.forEach((token, index) => {
    const inner = open.at(-1);
    if (inner && inner.text !== "{") token.isAfterBreak = false;
    if (inner?.closer === index) open.pop();
    if (token.closer >= 0) open.push(token);
  });
}

export function tokenize(text: string): { tokens: readonly Token[]; comments: readonly Range[] } {
  const { tokens, comments } = new Lexer(text);
  pairBrackets(tokens);
  dropBreaksInBrackets(tokens);
  return { tokens, comments };
}
