import { getOrCreate } from "../core/collections.js";
import { isInside } from "../core/paths.js";
import type { Module, Project } from "../project/model.js";
import type { CompiledDeclarations } from "../summaries/declarations.js";

const NOTHING: CompiledDeclarations = { findClass: () => undefined, findTopLevel: () => [] };

/** The compiled code that modules see. */
export class Classpath {
  readonly #declarations = new Map<Module, CompiledDeclarations>();

  constructor(readonly project: Project) {}

  keyOf(module: Module): string {
    return this.#pathsOf(module)
      .map((path) => path + this.project.snapshot.id(path))
      .join();
  }

  declarationsFor(module: Module): CompiledDeclarations {
    return getOrCreate(this.#declarations, module, () => NOTHING);
  }

  #pathsOf({ classpath }: Module): string[] {
    if (classpath.length === 0) return [];
    return this.project.snapshot.paths.filter(
      (path) => /\.(jar|aar|class)$/.test(path) && classpath.some((entry) => isInside(entry, path)),
    );
  }
}
