import { fileNameOf, folderOf, joinPath } from "../core/paths.js";

const TOOL_FOLDERS = new Set([".git", ".gradle", ".idea", ".kotlin", ".cxx", ".externalNativeBuild", "node_modules"]);
const BUILD_FILES = ["build.gradle", "build.gradle.kts", "settings.gradle", "settings.gradle.kts"];

/** Whether a folder holds what tools wrote. A package or a module that happens to be named `build` does not. */
export function isBuildOutput(folder: string, exists: (path: string) => boolean): boolean {
  const name = fileNameOf(folder);
  const parent = folderOf(folder);
  const isModule = (path: string): boolean => BUILD_FILES.some((file) => exists(joinPath(path, file)));
  if (name === "build") return (parent === "" || isModule(parent)) && !isModule(folder);
  if (name === "bin" || name === "gen")
    return exists(joinPath(parent, "AndroidManifest.xml")) && fileNameOf(parent) !== "src";
  return TOOL_FOLDERS.has(name);
}

/** The paths outside build output, sorted. */
export function withoutBuildOutput(paths: Iterable<string>): string[] {
  const all = new Set(paths);
  const skipped = new Map([["", false]]);
  const isSkipped = (folder: string): boolean => {
    let answer = skipped.get(folder);
    if (answer === undefined) {
      answer = isSkipped(folderOf(folder)) || isBuildOutput(folder, (path) => all.has(path));
      skipped.set(folder, answer);
    }
    return answer;
  };
  return [...all].filter((path) => !isSkipped(folderOf(path))).sort();
}
