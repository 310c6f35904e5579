// One comment outside the diff makes GitHub refuse the whole review, so each is checked against GitHub's own patch.
import type { IncidentFix } from "../../core/incident.js";
import type { Session } from "../session.js";
import type { Topic } from "./topics.js";

type Side = "LEFT" | "RIGHT";
type Hunk = Readonly<Record<Side, readonly [first: number, last: number]>>;

/** Without `line`, the comment is on the whole file. */
export interface Anchor {
  readonly path: string;
  readonly side?: Side;
  readonly line?: number;
  readonly startLine?: number;
  /** The fix that replaces just the anchored lines. */
  readonly suggestion?: IncidentFix;
}

/** The hunks of each file that can take a comment. A binary file has none; a diff too large to show is left out. */
export type Diff = ReadonlyMap<string, readonly Hunk[]>;

const LONGEST_SUGGESTION_LINES = 40;
const LONGEST_SUGGESTION_BYTES = 8000;

export function hunksOf(patch: string): Hunk[] {
  const span = (first = "0", count = "1") => [Number(first), Number(first) + Number(count) - 1] as const;
  return [...patch.matchAll(/(?:^|\n)@@ -(\d+)(?:,(\d+))? \+(\d+)(?:,(\d+))? @@/g)].map(([, a, b, c, d]) => ({
    LEFT: span(a, b),
    RIGHT: span(c, d),
  }));
}

/** Reads only as many pages as it takes to find the topics' files. */
export async function readDiff({ client, repo }: Session, pull: number, topics: readonly Topic[]): Promise<Diff> {
  const { octokit } = client;
  const wanted = new Set(topics.map(({ key }) => key.path));
  const diff = new Map<string, Hunk[]>();
  const parameters = { ...repo, pull_number: pull, per_page: 100 };
  for await (const { data } of octokit.paginate.iterator(octokit.rest.pulls.listFiles, parameters)) {
    for (const { filename, patch, changes } of data) {
      if (patch !== undefined || changes === 0) diff.set(filename, hunksOf(patch ?? ""));
      wanted.delete(filename);
    }
    if (wanted.size === 0) break;
  }
  return diff;
}

function anchorAt(diff: Diff, path: string, side: Side, first: number | undefined, last = first): Anchor | undefined {
  const hunks = diff.get(path);
  if (first === undefined || last === undefined) return hunks && { path };
  const isShown = hunks?.some((hunk) => hunk[side][0] <= first && last <= hunk[side][1]);
  return isShown ? { path, side, line: last, startLine: first < last ? first : undefined } : undefined;
}

function anchorOfFix(diff: Diff, path: string, fix: IncidentFix | undefined): Anchor | undefined {
  if (!fix?.safe) return undefined;
  const { first, last, text } = fix.lines;
  if (last - first >= LONGEST_SUGGESTION_LINES || Buffer.byteLength(text) > LONGEST_SUGGESTION_BYTES) return undefined;
  const anchor = anchorAt(diff, path, "RIGHT", first, last);
  return anchor && { ...anchor, suggestion: fix };
}

export function anchorOf({ cause, incidents: [{ location, fix }] }: Topic, diff: Diff): Anchor | undefined {
  if (cause) return anchorAt(diff, cause.path, cause.side === "base" ? "LEFT" : "RIGHT", cause.line);
  return anchorOfFix(diff, location.path, fix) ?? anchorAt(diff, location.path, "RIGHT", location.start?.line);
}
