import { diffArrays } from "diff";
import { getOrCreate } from "../core/collections.js";

export type SideName = "base" | "head";

/** The time of a diff grows with the square of this. Past it no line is carried over, and incidents match by their text. */
const MOST_EDITS = 2000;
const BLANK_LINE_BONUS = 100;

const folded = (line: string): string => line.replace(/\s+/g, " ").trim();

/** Whether each line was left alone. Lines of one side only are set aside first, which keeps a rewrite cheap. */
function keptLines(before: readonly number[], after: readonly number[]): [boolean[], boolean[]] {
  const shared = (own: readonly number[], other: ReadonlySet<number>): number[] =>
    own.flatMap((line, index) => (other.has(line) ? index : []));
  const [fromBefore, fromAfter] = [shared(before, new Set(after)), shared(after, new Set(before))];
  const parts = diffArrays(
    fromBefore.map((index) => before[index]),
    fromAfter.map((index) => after[index]),
    { maxEditLength: MOST_EDITS },
  );
  const [keptBefore, keptAfter] = [before.map(() => false), after.map(() => false)];
  let [inBefore, inAfter] = [0, 0];
  for (const { added, removed, count } of parts ?? []) {
    for (let step = 0; step < count; step++) {
      if (!added) keptBefore[fromBefore[inBefore++] as number] = !removed;
      if (!removed) keptAfter[fromAfter[inAfter++] as number] = !added;
    }
  }
  return [keptBefore, keptAfter];
}

/** Low for a boundary that people would draw: after a blank line, and before a line that opens something far left. */
function boundaryCost(lines: readonly string[], index: number): number {
  const line = lines[index] ?? "";
  if (line.trim() === "") return 0;
  const closes = /^\s*(?:[})\]]|<\/|\/>)/.test(line) ? 1 : 0;
  return line.search(/\S/) + closes - (lines[index - 1]?.trim() ? 0 : BLANK_LINE_BONUS);
}

/**
 * A block that starts like its neighbour (`<ImageView`, `@Test`) can be cut out at several places. The wrong one
 * would call the old element's first line new, and put the comment on the old element.
 */
function slideBlocks(kept: boolean[], codes: readonly number[], lines: readonly string[]): void {
  for (let start = 0; start < kept.length; start++) {
    if (kept[start]) continue;
    let end = start;
    while (end < kept.length && !kept[end]) end++;
    let [up, down] = [0, 0];
    while (kept[start - up - 1] && codes[start - up - 1] === codes[end - up - 1]) up++;
    while (kept[end + down] && codes[start + down] === codes[end + down]) down++;
    const cost = (shift: number): number => boundaryCost(lines, start + shift) + boundaryCost(lines, end + shift);
    let best = down;
    for (let shift = down - 1; shift >= -up; shift--) if (cost(shift) < cost(best)) best = shift;
    kept.fill(true, start, end).fill(false, start + best, end + best);
    start = Math.max(end, end + best);
  }
}

/** Which lines of a file's two versions are the same line, white space aside. Lines count from 1. */
export class LineDiff {
  readonly #partners = { base: new Map<number, number>(), head: new Map<number, number>() };

  constructor(readonly lines: Readonly<Record<SideName, readonly string[]>>) {
    const codes = new Map<string, number>();
    const encode = (line: string): number => getOrCreate(codes, folded(line), () => codes.size);
    const [before, after] = [lines.base.map(encode), lines.head.map(encode)];
    const [keptBefore, keptAfter] = keptLines(before, after);
    slideBlocks(keptBefore, before, lines.base);
    slideBlocks(keptAfter, after, lines.head);
    let partner = -1;
    keptBefore.forEach((isKept, index) => {
      if (!isKept) return;
      partner = keptAfter.indexOf(true, partner + 1);
      this.#partners.base.set(index + 1, partner + 1);
      this.#partners.head.set(partner + 1, index + 1);
    });
  }

  /** The same line on the other side. Undefined for one that was added, deleted or edited. */
  partnerOf(side: SideName, line: number): number | undefined {
    return this.#partners[side].get(line);
  }

  /** Also for a line that was only indented anew, as git would say. */
  isTouched(headLine: number): boolean {
    const partner = this.partnerOf("head", headLine);
    return partner === undefined || this.lines.base[partner - 1] !== this.lines.head[headLine - 1];
  }

  /** The added or the deleted lines that are not blank. */
  changedLines(side: SideName): number[] {
    return this.lines[side].flatMap((text, index) =>
      this.partnerOf(side, index + 1) === undefined && text.trim() !== "" ? index + 1 : [],
    );
  }

  /** Where in the head the edit that holds a changed line starts: half a line after the last one that stayed. */
  gapOf(side: SideName, changedLine: number): number {
    let line = changedLine;
    while (line > 0 && this.partnerOf(side, line) === undefined) line--;
    return (side === "head" ? line : (this.partnerOf(side, line) ?? 0)) + 0.5;
  }
}
