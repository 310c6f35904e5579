import { compareText, groupBy } from "../../core/collections.js";
import { sourceTextOf } from "../../core/fingerprint.js";
import { digest } from "../../core/hash.js";
import type { Incident } from "../../core/incident.js";
import { compareSeverities } from "../../core/severity.js";
import type { Cause, NewIncident, Review } from "../../review/model.js";
import type { TopicKey } from "../text/marker.js";

/** What one comment is about: an incident, or a changed line with all the incidents that it causes elsewhere. */
export interface Topic {
  readonly key: TopicKey;
  /** Worst first. */
  readonly incidents: readonly [NewIncident, ...NewIncident[]];
  readonly cause?: Cause;
}

/** Something said of a topic in an earlier push. */
export interface Claim {
  readonly key: TopicKey;
  readonly lines?: { readonly first: number; readonly last: number };
}

const MOST_FINGERPRINTS = 40;

export function worstFirst(incidents: readonly NewIncident[], issues: Review["issues"]): NewIncident[] {
  const priority = ({ id }: Incident) => issues[id]?.priority ?? 5;
  return incidents.toSorted(
    (a, b) =>
      compareSeverities(a.severity, b.severity) ||
      priority(b) - priority(a) ||
      compareText(a.location.path, b.location.path) ||
      (a.location.start?.offset ?? 0) - (b.location.start?.offset ?? 0) ||
      compareText(a.id, b.id),
  );
}

export function textKeyOf(incident: Incident): string {
  return digest(`${incident.id}\0${incident.sourceLine === undefined ? incident.message : sourceTextOf(incident)}`);
}

/** In the order of their first incidents. */
export function topicsOf(incidents: readonly NewIncident[]): Topic[] {
  const groups = groupBy<unknown, NewIncident>(incidents, (incident) =>
    incident.cause
      ? JSON.stringify([incident.cause.path, incident.cause.side, incident.cause.line, incident.cause.description])
      : incident,
  );
  return [...groups.values()].flatMap(([first, ...rest]) => {
    if (!first) return [];
    const { id, cause, location } = first;
    const fingerprints = [first, ...rest].slice(0, MOST_FINGERPRINTS).map(({ fingerprint }) => fingerprint);
    const text = cause ? digest(cause.description) : textKeyOf(first);
    const key = { id, path: (cause ?? location).path, text, isCause: !!cause, fingerprints };
    return [{ key, incidents: [first, ...rest] as const, cause }];
  });
}

export function placeKeyOf({ path, text }: Pick<TopicKey, "path" | "text">): string {
  return `${text} ${path}`;
}

function isAt({ lines }: Claim, { cause, incidents: [first] }: Topic): boolean {
  const line = cause ? cause.line : first.location.start?.line;
  return !!lines && line !== undefined && lines.first <= line && line <= lines.last;
}

/**
 * Pairs claims with today's topics, each once, by the surest likeness first. Twins in one file are told apart by the
 * line that GitHub has carried the thread to, and a file that is gone may have been renamed.
 */
export function matchClaims<C extends Claim>(
  claims: readonly C[],
  topics: readonly Topic[],
  absentPaths: ReadonlySet<string>,
): Map<C, Topic> {
  const matches = new Map<C, Topic>();
  const free = new Set(topics);
  const pair = (keysOf: (key: TopicKey) => readonly string[], fits: (claim: C, topic: Topic) => boolean) => {
    const waiting = claims.filter((claim) => !matches.has(claim));
    if (waiting.length === 0) return;
    const index = groupBy(
      [...free].flatMap((topic) => keysOf(topic.key).map((name) => ({ name, topic }))),
      ({ name }) => name,
    );
    for (const claim of waiting) {
      const candidates = keysOf(claim.key).flatMap((name) => index.get(name) ?? []);
      const topic = candidates.find(({ topic }) => free.has(topic) && fits(claim, topic))?.topic;
      if (!topic) continue;
      matches.set(claim, topic);
      free.delete(topic);
    }
  };
  pair((key) => [placeKeyOf(key)], isAt);
  pair(
    (key) => key.fingerprints,
    (claim, topic) => claim.key.isCause === topic.key.isCause,
  );
  pair(
    (key) => [placeKeyOf(key)],
    () => true,
  );
  pair(
    (key) => [key.text],
    (claim) => absentPaths.has(claim.key.path),
  );
  return matches;
}
