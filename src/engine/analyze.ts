import { loadConfiguration } from "../config/load.js";
import { isInside } from "../core/paths.js";
import type { Snapshot } from "../files/snapshot.js";
import type { Module, Project, ProjectFile } from "../project/model.js";
import { loadRules } from "../rules/load.js";
import type { RuleSet } from "../rules/model.js";
import { loadParsers } from "../syntax/parse-code.js";
import type { Analysis, AnalysisOptions } from "./analysis.js";
import { type Cache, openCache } from "./cache.js";
import { conclusionsOf } from "./conclude.js";
import type { Finding } from "./findings.js";
import { inspectFiles } from "./inspect.js";
import { judge, noticesOf } from "./judge.js";
import { openProject } from "./open-project.js";
import { withClasspath } from "./scan-bytecode.js";
import { Stopwatch } from "./stopwatch.js";
import { canHearOfChanges, words } from "./words.js";
import { Workspace } from "./workspace.js";

/** In this order a file is inspected soon after it is summarized, and its tree dies young. */
function dependenciesFirst(project: Project): Module[] {
  return project.modules.toSorted((a, b) => project.dependenciesOf(a).length - project.dependenciesOf(b).length);
}

/** A later review looks up in these whom a change concerns. */
function prepareForReviews(workspace: Workspace, files: readonly ProjectFile[]): void {
  if (workspace.cache.folder === undefined) return;
  workspace.facts.of(
    words,
    files.filter((file) => canHearOfChanges(workspace, file)),
  );
}

function findAll(workspace: Workspace, options: AnalysisOptions): Finding[] {
  const { only, onProgress } = options;
  const { project } = workspace;
  const isWanted = (path: string): boolean => only?.some((named) => isInside(named, path)) ?? true;
  const filesOf = (module: Module) => project.filesOf(module).filter(({ path }) => isWanted(path));
  const total = project.modules.reduce((sum, module) => sum + filesOf(module).length, 0);
  let done = 0;
  const onDone = (): void => onProgress?.({ step: "inspect", done: ++done, total });
  const conclusions = conclusionsOf(workspace);
  const concludeOn = (module: Module | undefined): Finding[] =>
    conclusions.filter((conclusion) => conclusion.module === module).flatMap((conclusion) => conclusion.findings());

  // A module's conclusions follow its inspections, while its XML is still parsed.
  const byModule = new Map<Module, Finding[]>();
  for (const module of dependenciesFirst(project)) {
    const files = filesOf(module);
    if (files.length === 0) continue;
    const inspected = inspectFiles(workspace, files, onDone).flatMap(({ findings }) => findings);
    byModule.set(module, [...inspected, ...concludeOn(module)]);
    if (!only) prepareForReviews(workspace, files);
    for (const { path } of files) workspace.files.close(path);
  }
  const inModules = project.modules.flatMap((module) => byModule.get(module) ?? []);
  onProgress?.({ step: "conclude", done: 0, total: 1 });
  const found = withClasspath(workspace, options, [...inModules, ...concludeOn(undefined)]).filter(({ location }) =>
    isWanted(location.path),
  );
  return [...noticesOf(workspace), ...found];
}

/** The synchronous part of `analyze`, for a caller that has loaded the parsers and the rules. */
export function analyzeProject(
  project: Project,
  rules: RuleSet,
  options: AnalysisOptions,
  cache: Cache = openCache(options.cacheDir),
  stopwatch = new Stopwatch(options.timing ?? false),
): Analysis {
  const configuration = stopwatch.step("configure", () =>
    loadConfiguration({ project, flags: options.flags ?? {}, issues: rules.issues }),
  );
  const workspace = new Workspace({ project, configuration, rules, settings: options, cache, stopwatch });
  const incidents = judge(workspace, findAll(workspace, options));
  stopwatch.step("store", () => cache.flush());
  return {
    incidents: incidents.filter(({ silenced }) => !silenced),
    silenced: incidents.filter(({ silenced }) => silenced),
    issues: workspace.issues,
    project,
    configuration,
    ...stopwatch.timings,
  };
}

/** Runs every check that is on over a whole snapshot. */
export async function analyze(snapshot: Snapshot, options: AnalysisOptions = {}): Promise<Analysis> {
  const cache = openCache(options.cacheDir);
  const stopwatch = new Stopwatch(options.timing ?? false);
  await loadParsers(snapshot.paths);
  const project = stopwatch.step("project", () => openProject(snapshot, options, cache));
  return analyzeProject(project, await loadRules(project, options), options, cache, stopwatch);
}
