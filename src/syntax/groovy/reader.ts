import type { Range } from "../../core/range.js";
import type { Import, Name, SyntaxProblem } from "../code/nodes.js";
import { name } from "../java/builders.js";
import { checkNesting } from "../java/depth.js";
import type { Token } from "./tokens.js";

/** Not an `Error`: it is always caught a few frames up, and a stack trace would cost more than the parse. */
class Failure {
  constructor(readonly problem: SyntaxProblem) {}
}

/** A place in a file's tokens, and what has been gathered on the way to it. */
export class Reader {
  readonly problems: SyntaxProblem[] = [];
  readonly imports: Import[] = [];
  packageName = "";
  index = 0;
  /** The index of an arrow that ends a `case` label or a closure's parameters, and therefore starts no lambda. */
  claimedArrow = -1;
  readonly #tokens: readonly Token[];
  #depth = 0;

  constructor(tokens: readonly Token[]) {
    this.#tokens = tokens;
  }

  get token(): Token {
    return this.at(this.index);
  }

  at(index: number): Token {
    return this.#tokens[Math.min(index, this.#tokens.length - 1)] as Token;
  }

  peek(ahead: number): Token {
    return this.at(this.index + ahead);
  }

  /** The index after this token, or after its partner if it opens a bracket. */
  after(index: number): number {
    return Math.max(index, this.at(index).closer) + 1;
  }

  is(text: string): boolean {
    return this.token.text === text;
  }

  next(): Token {
    return this.at(this.index++);
  }

  accept(text: string): boolean {
    if (!this.is(text)) return false;
    this.index++;
    return true;
  }

  expect(text: string): Token {
    return this.is(text) ? this.next() : this.fail(`'${text}'`);
  }

  name(): Name {
    if (this.token.kind !== "name") this.fail("a name");
    return name(this.token.text, this.next());
  }

  /** From the start of `first` to the end of the last token that was read. */
  from(first: Range): Range {
    return { start: first.start, end: this.peek(-1).end };
  }

  get isAtStatementEnd(): boolean {
    return this.token.isAfterBreak || this.is(";") || this.is("}");
  }

  fail(expected: string): never {
    const { kind, text, value, start, end } = this.token;
    const found = kind === "end" ? "the end of the file" : text ? `'${text}'` : kind === "number" ? value : "a string";
    throw new Failure({ start, end, message: kind === "error" ? value : `Expected ${expected} but found ${found}` });
  }

  nested<Result>(read: () => Result): Result {
    checkNesting(++this.#depth);
    const result = read();
    this.#depth--;
    return result;
  }

  /** Items separated by commas, up to and including `closer`. A comma may follow the last. */
  list<Item>(closer: string, read: () => Item): Item[] {
    const items: Item[] = [];
    while (!this.is(closer)) {
      items.push(read());
      if (!this.accept(",")) break;
    }
    this.expect(closer);
    return items;
  }

  /** One or more items with `separator` between them. */
  separated<Item>(separator: string, read: () => Item): Item[] {
    const items = [read()];
    while (this.accept(separator)) items.push(read());
    return items;
  }

  /** Statements or members, until `isDone`. One that does not parse becomes a problem and is left out. */
  sequence<Item>(isDone: () => boolean, read: () => readonly Item[]): Item[] {
    const items: Item[] = [];
    const depth = this.#depth;
    while (this.token.kind !== "end" && !isDone()) {
      if (this.accept(";")) continue;
      const first = this.index;
      try {
        const found = read();
        const last = this.peek(-1).text;
        if (!this.isAtStatementEnd && last !== "}" && last !== ";") this.fail("the end of the statement");
        for (const item of found) items.push(item);
      } catch (error) {
        if (!(error instanceof Failure)) throw error;
        this.problems.push(error.problem);
        this.#depth = depth;
        this.#skipStatement(first);
      }
    }
    return items;
  }

  /** Reads the `}` of a block. Where the file ends first, the block keeps what it has. */
  closeBlock(open: Token): void {
    if (this.accept("}")) return;
    this.problems.push({ start: open.start, end: open.end, message: "This '{' is not closed" });
  }

  #skipStatement(first: number): void {
    const failed = Math.min(this.index, this.#tokens.length - 1);
    this.index = this.after(first);
    while (this.index < failed || !this.isAtStatementEnd) this.index = this.after(this.index);
  }
}
