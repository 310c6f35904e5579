import { lazy } from "../core/collections.js";
import type { Snapshot } from "../files/snapshot.js";
import { LineDiff, type SideName } from "./line-diff.js";
import { linesOf } from "./lines.js";
import { findRenames } from "./renames.js";

/** An added file has no path in the base, and a deleted one none in the head. */
export interface ChangedFile extends Readonly<Partial<Record<SideName, string>>> {
  readonly diff: () => LineDiff;
}

/** The files that differ between two snapshots. Their lines are compared on first use. */
export class Changes {
  readonly files: readonly ChangedFile[];
  /** The head's paths by the base's. */
  readonly renames: ReadonlyMap<string, string>;
  readonly #byPath = { base: new Map<string, ChangedFile>(), head: new Map<string, ChangedFile>() };

  constructor(base: Snapshot, head: Snapshot) {
    const deleted = base.paths.filter((path) => !head.has(path));
    const added = head.paths.filter((path) => !base.has(path));
    const edited = head.paths.filter((path) => base.has(path) && base.id(path) !== head.id(path));
    this.renames = findRenames(base, head, deleted, added);
    const renamed = new Set(this.renames.values());
    const fileOf = (from: string | undefined, to: string | undefined): ChangedFile => {
      const diff = lazy(() => new LineDiff({ base: linesOf(base, from), head: linesOf(head, to) }));
      const file = { base: from, head: to, diff };
      if (from !== undefined) this.#byPath.base.set(from, file);
      if (to !== undefined) this.#byPath.head.set(to, file);
      return file;
    };
    this.files = [
      ...edited.map((path) => fileOf(path, path)),
      ...deleted.map((path) => fileOf(path, this.renames.get(path))),
      ...added.filter((path) => !renamed.has(path)).map((path) => fileOf(undefined, path)),
    ];
  }

  at(side: SideName, path: string): ChangedFile | undefined {
    return this.#byPath[side].get(path);
  }

  /** Whether the change added or edited this line of the head, or the file when there is no line. */
  touches(path: string, line: number | undefined): boolean {
    const file = this.at("head", path);
    return file !== undefined && (line === undefined || file.diff().isTouched(line));
  }
}
