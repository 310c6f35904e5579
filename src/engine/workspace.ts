import type { Issue } from "../api/issue.js";
import type { Configuration } from "../config/model.js";
import { getOrCreate, lazy } from "../core/collections.js";
import type { Module, Project } from "../project/model.js";
import type { RuleSet } from "../rules/model.js";
import { createSymbols } from "../symbols/index.js";
import { openPlatform, type Platform } from "../symbols/platform/index.js";
import type { AnalysisSettings } from "./analysis.js";
import type { Cache } from "./cache.js";
import { Classpath } from "./classpath.js";
import { Facts } from "./facts.js";
import { ModuleView } from "./module-view.js";
import { OpenFiles } from "./open-files.js";
import { Planner } from "./plan.js";
import { SourceIndex } from "./source-index.js";
import type { Stopwatch } from "./stopwatch.js";

export interface WorkspaceParts {
  readonly project: Project;
  readonly configuration: Configuration;
  readonly rules: RuleSet;
  readonly settings: AnalysisSettings;
  readonly cache: Cache;
  readonly stopwatch: Stopwatch;
  /** The other side of a review: what is on there runs here too, to show what the change turns off. */
  readonly otherSide?: { readonly project: Project; readonly configuration: Configuration };
}

/** One snapshot, ready to be inspected. Everything in it is built on first use. */
export class Workspace {
  readonly project: Project;
  readonly configuration: Configuration;
  readonly rules: RuleSet;
  readonly cache: Cache;
  readonly stopwatch: Stopwatch;
  readonly issues: ReadonlyMap<string, Issue>;
  readonly platform: Platform;
  readonly files: OpenFiles;
  readonly facts: Facts;
  readonly sources: SourceIndex;
  readonly classpath: Classpath;
  readonly planner: Planner;
  /** Whether anyone could reuse an inspection. If not, its questions need not be answered and stored. */
  readonly keepsInspections: boolean;
  readonly #views = new Map<Module, ModuleView>();
  readonly #symbols = lazy(() => createSymbols(this.platform));

  constructor({ project, configuration, rules, settings, cache, stopwatch, otherSide }: WorkspaceParts) {
    this.project = project;
    this.configuration = configuration;
    this.rules = rules;
    this.cache = cache;
    this.stopwatch = stopwatch;
    this.issues = new Map(rules.issues.map((issue) => [issue.id, issue]));
    this.platform = openPlatform({ sdkHome: settings.sdkHome });
    this.files = new OpenFiles(project.snapshot);
    this.facts = new Facts(this.files, cache, stopwatch, rules.codeKey ?? rules.key);
    this.sources = new SourceIndex(project, this.facts);
    this.classpath = new Classpath(project, settings);
    this.planner = new Planner(this, otherSide);
    this.keepsInspections = cache.folder !== undefined || otherSide !== undefined;
  }

  get symbols(): ReturnType<typeof createSymbols> {
    return this.#symbols();
  }

  view(module: Module): ModuleView {
    return getOrCreate(this.#views, module, () => new ModuleView(this, module));
  }
}
