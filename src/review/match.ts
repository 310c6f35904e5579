// Which incidents of the head are the base's. They are matched by id and counted, so a second copy is new.
import { groupBy } from "../core/collections.js";
import { sourceTextOf } from "../core/fingerprint.js";
import type { Incident } from "../core/incident.js";
import { folderOf } from "../core/paths.js";
import type { Changes } from "./changes.js";
import type { SideName } from "./line-diff.js";

/** Incidents match when their keys are equal. Undefined keeps one out of this round. */
type Round = (incident: Incident, side: SideName) => string | undefined;

function roundsFor(changes: Changes): Round[] {
  const headPath = ({ location: { path } }: Incident, side: SideName): string =>
    side === "head" ? path : (changes.renames.get(path) ?? path);
  const headLine = ({ location: { path, start } }: Incident, side: SideName): number | undefined => {
    const file = start && side === "base" ? changes.at(side, path) : undefined;
    return file && start ? file.diff().partnerOf(side, start.line) : (start?.line ?? 0);
  };
  const byPlace: Round = (incident, side) => {
    const line = headLine(incident, side);
    return line === undefined ? undefined : `${line} ${headPath(incident, side)}`;
  };
  // Of several on one line, the message tells which is the new one. It never changes how many are.
  const byPlaceAndMessage: Round = (incident, side) => {
    const place = byPlace(incident, side);
    return place && `${place}\0${incident.message}`;
  };
  const byFileAndText: Round = (incident, side) => `${headPath(incident, side)}\0${sourceTextOf(incident)}`;
  const byMovedText: Round = (incident, side) => {
    const { path, start } = incident.location;
    const diff = start && changes.at(side, path)?.diff();
    return diff && diff.partnerOf(side, start.line) === undefined ? sourceTextOf(incident) : undefined;
  };
  // The line was edited in place, but not the part that is reported.
  const byEditedPlace: Round = (incident, side) => {
    const { path, start, end } = incident.location;
    const diff = start && changes.at(side, path)?.diff();
    if (!diff || diff.partnerOf(side, start.line) !== undefined) return undefined;
    const reported = incident.sourceLine?.slice(
      start.column - 1,
      end?.line === start.line ? end.column - 1 : undefined,
    );
    return `${diff.gapOf(side, start.line)} ${headPath(incident, side)}\0${reported}`;
  };
  const movedFolders = new Map([...changes.renames].map(([from, to]) => [folderOf(from), folderOf(to)]));
  const byMovedFolder: Round = ({ location: { path, start } }, side) =>
    start ? undefined : side === "head" ? path : movedFolders.get(path);
  return [byPlaceAndMessage, byPlace, byFileAndText, byMovedText, byEditedPlace, byMovedFolder];
}

/** The base's incident for each of the head's that has one. */
export function matchIncidents(
  base: readonly Incident[],
  head: readonly Incident[],
  changes: Changes,
): Map<Incident, Incident> {
  const matches = new Map<Incident, Incident>();
  const unmatched = new Set(base);
  for (const round of roundsFor(changes)) {
    if (unmatched.size === 0 || matches.size === head.length) break;
    const keyOf = (incident: Incident, side: SideName): string | undefined => {
      const key = round(incident, side);
      return key === undefined ? undefined : `${incident.id} ${key}`;
    };
    const waiting = groupBy([...unmatched].reverse(), (incident) => keyOf(incident, "base"));
    waiting.delete(undefined);
    for (const incident of head) {
      const old = matches.has(incident) ? undefined : waiting.get(keyOf(incident, "head"))?.pop();
      if (!old) continue;
      matches.set(incident, old);
      unmatched.delete(old);
    }
  }
  return matches;
}
