import { digest } from "./hash.js";
import type { Incident } from "./incident.js";

/** An incident's source line with its white space folded: what stays when code is shifted or re-indented. */
export function sourceTextOf(incident: Incident): string {
  return (incident.sourceLine ?? "").replace(/\s+/g, " ").trim();
}

/** An identity for each incident that holds no position. Equal incidents in one file are told apart by their order. */
export function fingerprintsOf<T extends Incident>(incidents: readonly T[]): Map<T, string> {
  const seen = new Map<string, number>();
  const inFileOrder = incidents.toSorted((a, b) => (a.location.start?.offset ?? 0) - (b.location.start?.offset ?? 0));
  return new Map(
    inFileOrder.map((incident) => {
      const identity = digest([incident.id, incident.location.path, sourceTextOf(incident)].join("\0"));
      const ordinal = (seen.get(identity) ?? 0) + 1;
      seen.set(identity, ordinal);
      return [incident, `${identity}:${ordinal}`];
    }),
  );
}
