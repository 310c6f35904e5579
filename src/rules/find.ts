// Where a team's rules are, and what each file covers. It reads none of them.
import { lstatSync, realpathSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { fileNameOf, folderOf, isInside, joinPath, relativeTo } from "../core/paths.js";
import type { Module, Project } from "../project/model.js";
import type { RuleOptions } from "./model.js";
import { fileInSnapshot, fileOnDisk, PACK_FILE_NAMES, type RuleFile, ruleFilesAmong } from "./rule-file.js";
import { coverageByChecks } from "./wiring.js";

export const RULES_FOLDER = ".lintel";

const MAY_BE_RULES = /rules\.(?:ya?ml|[cm]?[jt]s)$/;

export interface RuleSource {
  readonly file: RuleFile;
  /** The operator's code runs unasked; a repository's only when it is trusted. */
  readonly isOperators: boolean;
  /** It covers the modules in this folder, and those of these names. */
  readonly folder?: string;
  readonly modules?: readonly string[];
  /** A rule's globs start from this folder of the project, or from above it, where the project is `prefix`. */
  readonly base?: string;
  readonly prefix?: string;
}

export function covers({ folder, modules }: RuleSource, module: Module): boolean {
  return (folder !== undefined && isInside(folder, module.folder)) || (modules?.includes(module.name) ?? false);
}

/** A path of the project as the source's globs see it. */
export function pathFor({ base = "", prefix = "" }: Pick<RuleSource, "base" | "prefix">, path: string): string {
  return joinPath(prefix, isInside(base, path) ? relativeTo(base, path) : path);
}

/** The rule files in a folder and in its `.lintel/`. */
export function rulePathsOf({ snapshot }: Project, folder: string): string[] {
  return [joinPath(folder, RULES_FOLDER), folder].flatMap((each) =>
    ruleFilesAmong((name) => snapshot.has(joinPath(each, name))).map((name) => joinPath(each, name)),
  );
}

export function sourcesInProject(project: Project, { projectFolder }: RuleOptions): RuleSource[] {
  const { snapshot, modules } = project;
  if (!snapshot.paths.some((path) => MAY_BE_RULES.test(path))) return [];
  const sources = new Map<string, RuleSource>();
  const add = (path: string, scope: Omit<RuleSource, "file" | "isOperators">): void => {
    const file = fileInSnapshot(snapshot, path, projectFolder);
    const known = sources.get(path);
    const names = [...new Set([...(known?.modules ?? []), ...(scope.modules ?? [])])].sort();
    sources.set(path, { file, isOperators: false, ...scope, ...known, modules: names });
  };
  // The top of the repository may be no module's folder, nor may a folder that only groups modules.
  const folders = new Set([""]);
  for (const module of modules) for (let at = module.folder; !folders.has(at); at = folderOf(at)) folders.add(at);
  const roots = new Set(["", ...modules.flatMap(({ gradleRoot }) => gradleRoot ?? [])]);
  for (const folder of [...folders].sort()) {
    for (const path of rulePathsOf(project, folder)) {
      const isPackAtRoot = roots.has(folder) && PACK_FILE_NAMES.includes(fileNameOf(path));
      if (isPackAtRoot || folderOf(path) !== folder) add(path, { folder, base: folder });
    }
  }
  for (const [checks, names] of coverageByChecks(project)) {
    for (const path of rulePathsOf(project, checks.folder)) add(path, { modules: names, base: checks.gradleRoot });
  }
  return [...sources.values()];
}

/** As in a snapshot, links are not followed. */
function isPlainFile(path: string): boolean {
  try {
    return lstatSync(path).isFile() && realpathSync(path) === path;
  } catch {
    return false;
  }
}

export function sourcesAbove({ projectFolder = "", rulesAbove = [] }: RuleOptions): RuleSource[] {
  return rulesAbove.flatMap((above) => {
    const prefix = relative(above, projectFolder).replaceAll(sep, "/");
    const pathOf = (name: string): string => join(above, RULES_FOLDER, name);
    const names = ruleFilesAmong((name) => isPlainFile(pathOf(name)));
    return names.map((name) => ({ file: fileOnDisk(pathOf(name)), isOperators: false, folder: "", prefix }));
  });
}
