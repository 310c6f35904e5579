import { LimitExceeded, LIMITS } from "../../core/limits.js";
import type { Name, SyntaxProblem } from "../code/nodes.js";
import { Char } from "./characters.js";
import { Lexer } from "./lexer.js";
import type { SoftKeyword, Token } from "./tokens.js";

/** Thrown to leave a declaration. Not an `Error`, whose stack trace would cost more than the parse. */
export class SyntaxFailure implements SyntaxProblem {
  constructor(
    readonly start: number,
    readonly end: number,
    readonly message: string,
  ) {}
}

export const enum Context {
  /** A newline can end an expression. */
  Statements,
  /** Inside `(…)` or `[…]`, where a newline is a space. */
  Brackets,
  /** After `by` in a class header, where `{` opens the class's body and not a lambda. */
  Delegate,
}

/** How the end of a broken declaration is found. With `none`, the first error ends the parse. */
export type Recovery = "none" | "braces" | "indentation";

const LONGEST_QUOTED_TOKEN = 30;

export function nestedTooDeeply(): LimitExceeded {
  return new LimitExceeded(`Code is nested more than ${LIMITS.nestingDepth} levels deep`);
}

/** The state that the grammar's functions share. */
export class Parser extends Lexer {
  context = Context.Statements;
  depth = 0;
  recovery: Recovery = "none";
  problems: SyntaxProblem[] = [];
  /** Where the last segment of the latest type's name is, which names a constructor call. */
  typeNameStart = 0;
  typeNameEnd = 0;
  /** Each `<` found to open no type arguments, so that no stretch is tried over and over. */
  comparisons: Set<number> | undefined = undefined;

  at(token: Token): boolean {
    return this.token === token;
  }

  atSoft(keyword: SoftKeyword): boolean {
    return this.soft === keyword;
  }

  /** Whether a newline that matters stands before the token. */
  atNewLine(): boolean {
    return this.followsNewline && this.context !== Context.Brackets;
  }

  /** Whether the token touches the one before it. */
  atAdjacent(token: Token): boolean {
    return this.token === token && this.start === this.previousEnd;
  }

  atLabel(): boolean {
    return this.token === "name" && this.end < this.limit && this.text.charCodeAt(this.end) === Char.At;
  }

  accept(token: Token): boolean {
    if (this.token !== token) return false;
    this.next();
    return true;
  }

  acceptSoft(keyword: SoftKeyword): boolean {
    if (this.soft !== keyword) return false;
    this.next();
    return true;
  }

  expect(token: Token): void {
    if (this.token !== token) throw this.expected(`\`${token}\``);
    this.next();
  }

  /** Takes one character of a token such as `>=` or `?.`, and reads the rest anew. */
  splitToken(): void {
    this.seek(this.start + 1);
  }

  /** Takes an opening bracket. Hand the result to `close`. */
  open(bracket: "(" | "[" | "{"): Context {
    const outer = this.context;
    this.expect(bracket);
    this.context = bracket === "{" ? Context.Statements : Context.Brackets;
    return outer;
  }

  close(bracket: ")" | "]" | "}", outer: Context): void {
    this.expect(bracket);
    this.context = outer;
  }

  identifier(): string {
    if (this.token !== "name") throw this.expected("a name");
    const { text, start, end } = this;
    this.next();
    return text.charCodeAt(start) === Char.Backtick ? text.slice(start + 1, end - 1) : text.slice(start, end);
  }

  name(): Name {
    const { start, end } = this;
    return { start, end, text: this.identifier() };
  }

  /** A name for what has none, placed on the token. */
  nameHere(text: string): Name {
    return { start: this.start, end: this.end, text };
  }

  descend(): void {
    if (++this.depth > LIMITS.nestingDepth) throw nestedTooDeeply();
  }

  ascend(): void {
    this.depth--;
  }

  expected(what: string): SyntaxFailure {
    if (this.token === "end") {
      return new SyntaxFailure(this.previousEnd, this.previousEnd, `Expected ${what}, but the code ends`);
    }
    if (this.text.startsWith("/*", this.start)) {
      return new SyntaxFailure(this.start, this.start + 2, "Expected `*/` to close the comment");
    }
    const found = this.text.slice(this.start, Math.min(this.end, this.start + LONGEST_QUOTED_TOKEN));
    return new SyntaxFailure(this.start, this.end, `Expected ${what}, but found \`${found.replaceAll("`", "")}\``);
  }
}
