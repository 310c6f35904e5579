import type { Position } from "../../core/location.js";
import { highlight, type Token } from "./highlight.js";
import { h, type Html } from "./markup.js";

const CONTEXT_LINES = 2;
const MOST_MARKED_LINES = 6;
const WIDEST = 400;

function slice(tokens: readonly Token[], from: number, to: number): Html[] {
  let offset = 0;
  return tokens.flatMap(({ text, kind }) => {
    const part = text.slice(Math.max(0, from - offset), Math.max(0, to - offset));
    offset += text.length;
    if (!part) return [];
    return kind && part.trim() ? h`<i class="t-${kind}">${part}</i>` : h`${part}`;
  });
}

/** The lines around a range, highlighted, with the range marked. `lines` are a whole file's. */
export function excerptOf(lines: readonly Token[][], start: Position, end: Position): Html {
  const lastMarked = Math.min(end.line, start.line + MOST_MARKED_LINES - 1);
  const first = Math.max(1, start.line - CONTEXT_LINES);
  const rows = lines.slice(first - 1, lastMarked + CONTEXT_LINES).map((tokens, index) => {
    const line = first + index;
    if (line < start.line || line > end.line) return h`<span data-line="${line}">${slice(tokens, 0, WIDEST)}\n</span>`;
    const indent = Math.max(
      0,
      tokens
        .map(({ text }) => text)
        .join("")
        .search(/\S/),
    );
    const from = line === start.line ? start.column - 1 : indent;
    const left = from > WIDEST / 2 ? from - WIDEST / 4 : 0;
    const to = Math.min(line === end.line ? end.column - 1 : Infinity, left + WIDEST);
    const marked = h`<mark>${slice(tokens, from, to)}</mark>`;
    return h`<span class="hit" data-line="${line}">${left > 0 && "…"}${slice(tokens, left, from)}${marked}${slice(tokens, to, left + WIDEST)}\n</span>`;
  });
  return h`<pre class="source">${rows}</pre>`;
}

export function codeBlock(code: string, path: string): Html {
  const lines = highlight(code.split(/\r\n|\r|\n/), path);
  return h`<pre>${lines.map((tokens) => h`<span>${slice(tokens, 0, WIDEST)}\n</span>`)}</pre>`;
}
