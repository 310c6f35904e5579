import type { Position } from "../core/location.js";

export type Encoding = "utf-8" | "utf-16le" | "utf-16be" | (string & {});

/** A file's decoded text, with its lines. A line ends at LF, CRLF or a lone CR. */
export class SourceText {
  #lineStarts: number[] | undefined;

  constructor(
    readonly content: string,
    readonly encoding: Encoding = "utf-8",
    readonly hasByteOrderMark = false,
  ) {}

  get lineCount(): number {
    return this.#starts().length;
  }

  /** The line break that the file uses first. */
  get lineBreak(): string {
    return /\r\n|\r|\n/.exec(this.content)?.[0] ?? "\n";
  }

  lineAt(offset: number): number {
    const starts = this.#starts();
    let low = 0;
    let high = starts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if ((starts[middle] as number) <= offset) low = middle;
      else high = middle - 1;
    }
    return low + 1;
  }

  positionAt(offset: number): Position {
    const line = this.lineAt(offset);
    return { line, column: offset - this.lineStart(line) + 1, offset };
  }

  lineStart(line: number): number {
    return this.#starts()[line - 1] ?? this.content.length;
  }

  /** The offset of the line's break. */
  lineEnd(line: number): number {
    const next = this.#starts()[line];
    if (next === undefined) return this.content.length;
    return this.content.startsWith("\r\n", next - 2) ? next - 2 : next - 1;
  }

  lineText(line: number): string {
    return this.content.slice(this.lineStart(line), this.lineEnd(line));
  }

  lines(): string[] {
    return this.content.split(/\r\n|\r|\n/);
  }

  #starts(): number[] {
    if (this.#lineStarts) return this.#lineStarts;
    const starts = [0];
    const lineBreak = /\r\n|\r|\n/g;
    while (lineBreak.test(this.content)) starts.push(lineBreak.lastIndex);
    return (this.#lineStarts = starts);
  }
}
