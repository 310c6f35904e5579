// Pairs the entries and the incidents of one id in one file, each at most once.
import { groupBy } from "../../core/collections.js";
import { sourceTextOf } from "../../core/fingerprint.js";
import type { Incident } from "../../core/incident.js";
import type { Entry, EntryLocation } from "./entries.js";
import { subjectsOf } from "./subjects.js";

/** An entry, by the one of its locations that lies in the file. */
export interface Candidate {
  readonly entry: Entry;
  readonly location: EntryLocation;
  readonly isCertain: boolean;
}

/** Past this many pairs, an entry is compared with its neighbours in line order alone. */
const MOST_PAIRS = 250_000;

/** Only an entry's first location has its source line recorded. */
const sourceOf = ({ entry, location }: Candidate): string => (location === entry.locations[0] ? entry.sourceText : "");
const lineOf = (incident: Incident): number => incident.location.start?.line ?? 0;

function neighbours(incidents: readonly Incident[], index: number, count: number): readonly Incident[] {
  if (incidents.length * count <= MOST_PAIRS) return incidents;
  const reach = Math.ceil(MOST_PAIRS / count / 2);
  const middle = Math.floor((index * incidents.length) / count);
  return incidents.slice(Math.max(0, middle - reach), middle + reach);
}

function pairClosest(
  candidates: readonly Candidate[],
  incidents: readonly Incident[],
  isSameSource: boolean,
  matches: Map<Incident, Entry>,
): void {
  const inOrder = incidents.toSorted((a, b) => lineOf(a) - lineOf(b));
  const pairs = candidates
    .toSorted((a, b) => (a.location.line ?? 0) - (b.location.line ?? 0))
    .flatMap((candidate, index) => {
      const { entry, location } = candidate;
      const subjects = subjectsOf(entry);
      const isInPlace = (incident: Incident): boolean => !sourceOf(candidate) && location.line === lineOf(incident);
      return neighbours(inOrder, index, candidates.length)
        .filter((incident) => isSameSource || isInPlace(incident) || !subjects.contradict(incident))
        .map((incident) => ({
          entry,
          incident,
          words: incident.message === entry.message ? -1 : subjects.missingFrom(incident),
          lines: Math.abs((location.line ?? 0) - lineOf(incident)),
          columns: Math.abs((location.column ?? 0) - (incident.location.start?.column ?? 0)),
        }));
    })
    .sort((a, b) => a.words - b.words || a.lines - b.lines || a.columns - b.columns);
  const used = new Set<Entry>();
  for (const { entry, incident } of pairs) {
    if (used.has(entry) || matches.has(incident)) continue;
    used.add(entry);
    matches.set(incident, entry);
  }
}

/** First by source line; then whatever is left, unless it names something else. Ties go by symbols, then nearness. */
export function matchEntries(candidates: readonly Candidate[], incidents: readonly Incident[]): Map<Incident, Entry> {
  const matches = new Map<Incident, Entry>();
  const bySource = groupBy(incidents, sourceTextOf);
  for (const [source, same] of groupBy(candidates, sourceOf)) {
    const found = source && bySource.get(source);
    if (found) pairClosest(same, found, true, matches);
  }
  const used = new Set(matches.values());
  const left = candidates.filter((each) => !used.has(each.entry) && (each.isCertain || !sourceOf(each)));
  pairClosest(
    left,
    incidents.filter((incident) => !matches.has(incident)),
    false,
    matches,
  );
  return matches;
}
