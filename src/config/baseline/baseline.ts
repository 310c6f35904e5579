import { append, getOrCreate, groupBy, lazy } from "../../core/collections.js";
import type { Incident } from "../../core/incident.js";
import type { SettingsXml } from "../settings-xml.js";
import { entriesOf, type Entry } from "./entries.js";
import { type Candidate, matchEntries } from "./match.js";
import type { Meaning, Places, Scope } from "./places.js";

export interface BaselineFile {
  readonly path: string;
  readonly isMissing: boolean;
  /** Absent when it is missing or malformed. */
  readonly xml?: SettingsXml;
}

/** One baseline file, as the modules that name it see it. */
export class Baseline {
  readonly entries: readonly Entry[];
  readonly #meanings = new Map<string, Meaning[]>();

  /** By the path that they mean. */
  readonly candidates = lazy(() => {
    const byPath = new Map<string, Candidate[]>();
    for (const entry of this.entries) {
      for (const location of entry.locations) {
        for (const { path, isCertain } of this.meaningsOf(location.file))
          append(byPath, path, { entry, location, isCertain });
      }
    }
    return byPath;
  });

  constructor(
    readonly file: BaselineFile,
    /** One for each module that names the file. */
    readonly scopes: readonly Scope[],
    readonly places: Places,
    /** The id that an entry's id or alias has now. */
    readonly idOf: (entry: Entry) => string,
  ) {
    this.entries = file.xml ? entriesOf(file.xml) : [];
  }

  meaningsOf(written: string): Meaning[] {
    return getOrCreate(this.#meanings, written, () => {
      const all = this.scopes.flatMap((scope) => this.places.meaningsOf(written, scope));
      const present = all.filter(({ path }) => this.places.exists(path));
      if (present.length <= 1) return present.length > 0 ? present : all.slice(0, 1);
      // Modules that share a file write `src/main/…` alike, and mean different files by it.
      const isShared = present.filter(({ isCertain }) => isCertain).length > 1;
      return [...groupBy(present, ({ path }) => path)].map(([path, same]) => ({
        path,
        isCertain: !isShared && same.some(({ isCertain }) => isCertain),
      }));
    });
  }

  /** The entry that holds each incident. */
  match(incidents: readonly Incident[]): Map<Incident, Entry> {
    const matches = new Map<Incident, Entry>();
    if (this.entries.length === 0) return matches;
    for (const [path, inFile] of groupBy(incidents, ({ location }) => location.path)) {
      const candidates = groupBy(this.candidates().get(path) ?? [], ({ entry }) => this.idOf(entry));
      if (candidates.size === 0) continue;
      for (const [id, ofIssue] of groupBy(inFile, (incident) => incident.id)) {
        for (const [incident, entry] of matchEntries(candidates.get(id) ?? [], ofIssue)) matches.set(incident, entry);
      }
    }
    return matches;
  }
}
