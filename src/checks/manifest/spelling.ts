import { distance } from "fastest-levenshtein";

/** The candidate that the fewest edits lead to, if `maxEdits` are enough. */
export function closestWithin(word: string, candidates: Iterable<string>, maxEdits: number): string | undefined {
  let closest: string | undefined;
  let limit = maxEdits;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - word.length) > limit) continue;
    const edits = distance(word, candidate);
    if (edits > limit) continue;
    closest = candidate;
    limit = edits - 1;
  }
  return closest;
}
