import type { Incident, Silence } from "../core/incident.js";
import type { Changes } from "./changes.js";
import type { SideName } from "./line-diff.js";
import { matchIncidents } from "./match.js";

export interface Difference {
  readonly added: readonly Incident[];
  readonly fixed: readonly Incident[];
  readonly silenced: readonly Incident[];
  /** What used to silence some of the added ones. */
  readonly formerSilences: ReadonlyMap<Incident, Silence | undefined>;
}

function without(incidents: readonly Incident[], gone: Iterable<Incident>): Incident[] {
  const dropped = new Set(gone);
  return incidents.filter((incident) => !dropped.has(incident));
}

/** `usesOwnSettings` is false when the head was judged by the base's lint.xml and baselines. */
export function subtract(
  incidents: Readonly<Record<SideName, readonly Incident[]>>,
  changes: Changes,
  usesOwnSettings: boolean,
): Difference {
  const open = (side: SideName): Incident[] => incidents[side].filter(({ silenced }) => !silenced);
  const quiet = (side: SideName): Incident[] => incidents[side].filter(({ silenced }) => silenced);
  const stillOpen = matchIncidents(open("base"), open("head"), changes);
  const stillQuiet = matchIncidents(quiet("base"), quiet("head"), changes);
  const [added, gone] = [without(open("head"), stillOpen.keys()), without(open("base"), stillOpen.values())];
  const newlyQuiet = without(quiet("head"), stillQuiet.keys());
  const hushed = matchIncidents(gone, newlyQuiet, changes);
  const woken = matchIncidents(without(quiet("base"), stillQuiet.values()), added, changes);

  const hasNewSilencer = ({ silenced }: Incident): boolean => {
    if (!silenced?.origin || !(usesOwnSettings || silenced.by === "suppression")) return false;
    // All entries of a baseline start alike, so a diff cannot tell which first line is the new one.
    return changes.touches(silenced.origin.path, silenced.by === "baseline" ? undefined : silenced.origin.line);
  };
  return {
    added,
    fixed: without(gone, hushed.values()),
    silenced: newlyQuiet.filter((incident) => hushed.has(incident) || hasNewSilencer(incident)),
    formerSilences: new Map([...woken].map(([incident, old]) => [incident, old.silenced])),
  };
}
