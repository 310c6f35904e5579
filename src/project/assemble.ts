import { append, compareText, getOrCreate, lazy } from "../core/collections.js";
import type { Notice } from "../core/notice.js";
import { folderOf, isInside } from "../core/paths.js";
import type { Snapshot } from "../files/snapshot.js";
import { FileClassifier } from "./classify.js";
import type { Module, Project, ProjectFile } from "./model.js";
import { ModuleGraph } from "./module-graph.js";
import { foldersUpFrom, pathsUnder } from "./path-ranges.js";

/** Plain JSON: all that was read from the build files. */
export interface ModulesRead {
  readonly modules: readonly Module[];
  readonly notices: readonly Notice[];
}

function sourcePlacesOf(module: Module): string[] {
  return module.sourceSets.flatMap((set) => [
    ...set.codeFolders,
    ...set.resourceFolders,
    ...(set.manifest === undefined ? [] : [set.manifest]),
  ]);
}

/** Gives each file to its modules. Files are classified when they are first asked for. */
export function assembleProject(snapshot: Snapshot, { modules, notices }: ModulesRead): Project {
  const graph = new ModuleGraph(modules);
  const owners = new Map<string, Module | undefined>(modules.toReversed().map((module) => [module.folder, module]));
  const classifiers = new Map<Module, FileClassifier>();
  const filesByPath = new Map<string, readonly ProjectFile[]>();
  const filesByModule = new Map<Module, readonly ProjectFile[]>();

  const ownerOf = (folder: string): Module | undefined =>
    getOrCreate(owners, folder, () => (folder === "" ? undefined : ownerOf(folderOf(folder))));
  const moduleFolders = new Set(owners.keys());
  const parentFolders = lazy(
    () => new Set([...moduleFolders].filter(Boolean).map((folder) => ownerOf(folderOf(folder)))),
  );

  /** The source folders and manifests that a module has in another's folder. */
  const borrowedPlacesOf = (module: Module): string[] => {
    const mayHoldOthers = parentFolders().has(module) || owners.get(module.folder) !== module;
    return sourcePlacesOf(module).filter((place) =>
      mayHoldOthers ? ownerOf(place) !== module : !isInside(module.folder, place),
    );
  };
  const borrowers = lazy(() => {
    const byPlace = new Map<string, Module[]>();
    for (const module of modules) for (const place of borrowedPlacesOf(module)) append(byPlace, place, module);
    return byPlace;
  });

  const classify = (module: Module, path: string): ProjectFile =>
    getOrCreate(classifiers, module, () => new FileClassifier(module)).classify(path);

  function classifyPath(path: string): ProjectFile[] {
    const owner = ownerOf(folderOf(path));
    const own = owner ? [classify(owner, path)] : [];
    if (borrowers().size === 0) return own;
    const others = new Set<Module>();
    for (const place of foldersUpFrom(path)) {
      for (const module of borrowers().get(place) ?? []) if (module !== owner) others.add(module);
      if (moduleFolders.has(place)) break;
    }
    const borrowed = [...others].map((module) => classify(module, path)).filter((file) => file.sourceSet);
    return borrowed.length > 0 && !own[0]?.sourceSet ? borrowed : [...own, ...borrowed];
  }

  const filesAt = (path: string): readonly ProjectFile[] => getOrCreate(filesByPath, path, () => classifyPath(path));

  function listFiles(module: Module): ProjectFile[] {
    let paths = pathsUnder(snapshot.paths, module.folder).filter((path) => ownerOf(folderOf(path)) === module);
    const borrowed = borrowedPlacesOf(module).flatMap((place) =>
      snapshot.has(place) ? [place] : pathsUnder(snapshot.paths, place),
    );
    if (borrowed.length > 0) paths = [...new Set([...paths, ...borrowed])].sort(compareText);
    const files: ProjectFile[] = [];
    for (const path of paths) for (const file of filesAt(path)) if (file.module === module) files.push(file);
    return files;
  }

  return {
    snapshot,
    modules,
    notices,
    module: (name) => graph.module(name),
    filesOf: (module) => getOrCreate(filesByModule, module, () => listFiles(module)),
    filesAt: (path) => filesByPath.get(path) ?? (snapshot.has(path) ? filesAt(path) : []),
    visibleFrom: (module, isTest) => graph.visibleFrom(module, isTest),
    dependenciesOf: (module) => graph.dependenciesOf(module),
    dependentsOf: (module) => graph.dependentsOf(module),
  };
}
