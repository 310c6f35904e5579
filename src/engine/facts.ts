import type { Fact } from "../api/fact.js";
import type { ProjectFile } from "../project/model.js";
import type { Cache } from "./cache.js";
import type { OpenFiles } from "./open-files.js";
import type { Stopwatch } from "./stopwatch.js";

/** The first step: what files offer to others, each part computed when it is first needed and cached by blob. */
export class Facts {
  constructor(
    readonly files: OpenFiles,
    readonly cache: Cache,
    readonly stopwatch: Stopwatch,
    /** A pack's facts change with its code. */
    readonly rulesKey: string,
  ) {}

  /** One for each file; undefined for one that cannot be read. */
  of<T>(fact: Fact<T>, files: readonly ProjectFile[]): (T | undefined)[] {
    return this.stopwatch.step("summarize", () => {
      const shelfOf = (file: ProjectFile) => this.cache.shelf(`fact ${fact.id} ${file.module.name}`);
      const keyOf = (file: ProjectFile) => `${this.files.snapshot.id(file.path)} ${file.kind} ${this.rulesKey}`;
      // In a list, so that `undefined` can be a cached answer.
      const stored = files.map((file) => shelfOf(file).get(keyOf(file)) as T[] | undefined);
      this.files.prefetch(files.filter((_, index) => !stored[index]));
      return files.map((file, index) => {
        const known = stored[index];
        if (known) return known[0];
        return this.files.read(file, (opened) => {
          const value = fact.extract(opened);
          shelfOf(file).set(keyOf(file), value === undefined ? [] : [value]);
          return value;
        });
      });
    });
  }
}
