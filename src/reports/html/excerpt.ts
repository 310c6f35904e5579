import { diffArrays } from "diff";
import type { Position } from "../../core/location.js";
import { highlight, type Token } from "./highlight.js";
import { h, type Html } from "./markup.js";

const CONTEXT_LINES = 2;
const MOST_MARKED_LINES = 6;
const WIDEST = 400;
const MOST_CHANGED_LINES = 200;

export const textOf = (tokens: readonly Token[]): string => tokens.map(({ text }) => text).join("");
const indentOf = (line: string): number => Math.max(0, line.search(/\S/));

/** What all lines are indented by, and would only push deep code out of view. */
function marginOf(lines: readonly string[]): number {
  return lines.reduce((least, line) => (line.trim() ? Math.min(least, indentOf(line)) : least), WIDEST);
}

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
  const shown = lines.slice(first - 1, lastMarked + CONTEXT_LINES);
  const margin = Math.min(marginOf(shown.map(textOf)), start.column - 1);
  const rows = shown.map((tokens, index) => {
    const line = first + index;
    if (line < start.line || line > end.line)
      return h`<span data-line="${line}">${slice(tokens, margin, margin + WIDEST)}\n</span>`;
    const from = line === start.line ? start.column - 1 : Math.max(margin, indentOf(textOf(tokens)));
    const left = from - margin > WIDEST / 2 ? from - WIDEST / 4 : margin;
    const to = Math.min(line === end.line ? end.column - 1 : Infinity, left + WIDEST);
    const marked = h`<mark>${slice(tokens, from, to)}</mark>`;
    return h`<span class="hit" data-line="${line}">${left > margin && "…"}${slice(tokens, left, from)}${marked}${slice(tokens, to, left + WIDEST)}\n</span>`;
  });
  return h`<pre class="source">${rows}</pre>`;
}

export function codeBlock(code: string, path: string): Html {
  const lines = highlight(code.split(/\r\n|\r|\n/), path);
  return h`<pre>${lines.map((tokens) => h`<span>${slice(tokens, 0, WIDEST)}\n</span>`)}</pre>`;
}

/** Undefined for a change too large to be worth reading here. */
export function changeBlock(before: string[], after: string[]): Html | undefined {
  if (before.length + after.length > MOST_CHANGED_LINES) return undefined;
  const margin = marginOf([...before, ...after]);
  const rows = diffArrays(before, after).flatMap(({ value, added, removed }) =>
    value.map((line) => {
      const text = line.slice(margin, margin + WIDEST);
      if (added) return h`<ins>${text}\n</ins>`;
      return removed ? h`<del>${text}\n</del>` : h`<span>${text}\n</span>`;
    }),
  );
  return h`<pre class="change">${rows}</pre>`;
}
