import type { Range } from "../core/range.js";

const MARK = /\[\|(?!\])|(?<!\[)\|\]/g;

/** Takes the `[|` and `|]` out of a text, and says where they were. They may nest. */
export function readMarks(marked: string): { text: string; marks: Range[] } {
  const marks: Range[] = [];
  const open: number[] = [];
  let removed = 0;
  let isBalanced = true;
  const text = marked.replace(MARK, (mark, index: number) => {
    const offset = index - removed;
    removed += mark.length;
    if (mark === "[|") open.push(offset);
    else if (open.length === 0) isBalanced = false;
    else marks.push({ start: open.pop() as number, end: offset });
    return "";
  });
  return isBalanced && open.length === 0 ? { text, marks } : { text: marked, marks: [] };
}

export function writeMarks(text: string, marks: readonly Range[]): string {
  const points = marks.flatMap(({ start, end }) => [
    { offset: start, mark: "[|" },
    { offset: end, mark: "|]" },
  ]);
  return points
    .sort((a, b) => b.offset - a.offset || a.mark.charCodeAt(0) - b.mark.charCodeAt(0))
    .reduce((result, { offset, mark }) => result.slice(0, offset) + mark + result.slice(offset), text);
}
