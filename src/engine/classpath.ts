import { getOrCreate, lazy } from "../core/collections.js";
import { digest } from "../core/hash.js";
import type { Notice } from "../core/notice.js";
import { isInside } from "../core/paths.js";
import type { Module, Project } from "../project/model.js";
import { compiledDeclarations } from "../summaries/bytecode.js";
import type { CompiledDeclarations } from "../summaries/declarations.js";
import type { AnalysisSettings } from "./analysis.js";
import { checkedInFile, type CompiledFile, filesOnDisk, isCompiled } from "./compiled-file.js";

/** The compiled code that modules see: their own, that of the modules they depend on, and what the settings name. */
export class Classpath {
  readonly #project: Project;
  readonly #checkedIn: () => readonly CompiledFile[];
  readonly #named: () => readonly CompiledFile[];
  readonly #keys = new Map<Module, string>();
  /** By key, so that modules with the same libraries share what has been read of them. */
  readonly #declarations = new Map<string, CompiledDeclarations>();

  constructor(project: Project, { classpath = [], libraries = [] }: Pick<AnalysisSettings, "classpath" | "libraries">) {
    const { snapshot } = project;
    this.#project = project;
    this.#checkedIn = lazy(() => snapshot.paths.filter(isCompiled).map((path) => checkedInFile(snapshot, path)));
    this.#named = lazy(() => [...classpath, ...libraries].flatMap(filesOnDisk));
  }

  keyOf(module: Module): string {
    return getOrCreate(this.#keys, module, () => digest(this.#filesFor(module).map((file) => file.open().key).join("\n")));
  }

  declarationsFor(module: Module): CompiledDeclarations {
    return getOrCreate(this.#declarations, this.keyOf(module), () =>
      compiledDeclarations(this.#filesFor(module).flatMap((file) => file.open().classes)),
    );
  }

  /** One for each library that cannot be read. */
  notices(): Notice[] {
    return this.#filesOf(this.#project.modules).flatMap(({ path, open }): Notice[] => {
      const { fault } = open();
      if (fault === undefined) return [];
      return [{ id: "LintWarning", path, message: `Could not read this library, so its classes are unknown: ${fault}` }];
    });
  }

  #filesFor(module: Module): CompiledFile[] {
    return this.#filesOf([module, ...this.#project.dependenciesOf(module)]);
  }

  #filesOf(modules: readonly Module[]): CompiledFile[] {
    const entries = modules.flatMap(({ classpath }) => classpath);
    const checkedIn = entries.flatMap((entry) => this.#checkedIn().filter(({ path }) => isInside(entry, path)));
    return [...new Set(checkedIn), ...this.#named()];
  }
}
