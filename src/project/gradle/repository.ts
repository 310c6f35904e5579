import { getOrCreate, lazy } from "../../core/collections.js";
import { LimitExceeded } from "../../core/limits.js";
import { parseGroovy } from "../../syntax/groovy/index.js";
import { parseCode } from "../../syntax/parse-code.js";
import type { Layout } from "../layout.js";
import type { ProjectReader } from "../reader.js";
import { GradleBuild } from "./build.js";
import type { Source } from "./evaluator/scope.js";

/** The Gradle builds of one snapshot. Each script is parsed once, and each build evaluated once. */
export class GradleRepository {
  /** What all evaluation has cost so far. */
  steps = 0;
  /** Sorted: those that a `fileTree` can find. */
  readonly knownFiles = lazy(() => [...this.layout.archives, ...this.layout.buildInputs].sort());
  readonly #sources = new Map<string, Source | undefined>();
  readonly #builds = new Map<string, GradleBuild>();

  constructor(
    readonly reader: ProjectReader,
    readonly layout: Layout,
  ) {}

  source(path: string): Source | undefined {
    return getOrCreate(this.#sources, path, () => {
      const text = this.reader.text(path);
      if (!text) return undefined;
      try {
        const tree = /\.(kts?|java)$/.test(path) ? parseCode(path, text.content) : parseGroovy(text.content);
        return tree && { path, text, tree };
      } catch (error) {
        // Inspecting the file reports the fault.
        if (error instanceof LimitExceeded) return undefined;
        throw error;
      }
    });
  }

  /** `buildFiles` stand in for the settings of a build that has none. */
  build(folder: string, buildFiles?: readonly string[]): GradleBuild {
    let build = this.#builds.get(folder);
    if (!build) {
      // It is stored first, since builds can include each other.
      this.#builds.set(folder, (build = new GradleBuild(this, folder)));
      build.load(buildFiles);
    }
    return build;
  }
}
