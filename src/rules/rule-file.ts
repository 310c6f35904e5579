import { readFileSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { folderOf, resolvePath } from "../core/paths.js";
import { decode } from "../files/decode.js";
import type { Snapshot } from "../files/snapshot.js";

/** A file of rules, or one that a pack imports: in a snapshot, which may be a commit, or on disk. */
export interface RuleFile {
  /** From the snapshot's root, or absolute. */
  readonly path: string;
  /** Where it is on disk, or would be in a work tree. */
  readonly diskPath: string | undefined;
  text(): string;
  /** The file at a path from this one's folder, if there is one. */
  neighbour(relative: string): RuleFile | undefined;
}

export const DATA_FILE_NAMES = ["rules.yml", "rules.yaml"];
export const PACK_FILE_NAMES = ["ts", "mts", "js", "mjs", "cjs"].map((extension) => `lintel.rules.${extension}`);

export const isData = ({ path }: Pick<RuleFile, "path">): boolean => /\.ya?ml$/.test(path);
export const isTestFile = (path: string): boolean => /\.test\.[cm]?[jt]s$/.test(path);

/** The rule files in a folder. Of a pack in several spellings, such as a source and its build, the first. */
export function ruleFilesAmong(has: (name: string) => boolean): string[] {
  return [...DATA_FILE_NAMES.filter(has), ...PACK_FILE_NAMES.filter(has).slice(0, 1)];
}

export function fileInSnapshot(snapshot: Snapshot, path: string, projectFolder: string | undefined): RuleFile {
  return {
    path,
    diskPath: projectFolder && join(projectFolder, path),
    text: () => snapshot.text(path).content,
    neighbour(relative) {
      const other = resolvePath(folderOf(path), relative);
      return other !== undefined && snapshot.has(other) ? fileInSnapshot(snapshot, other, projectFolder) : undefined;
    },
  };
}

export function isFileOnDisk(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

export function fileOnDisk(path: string): RuleFile {
  return {
    path,
    diskPath: path,
    text: () => decode(readFileSync(path), path).content,
    neighbour(relative) {
      const other = resolve(dirname(path), relative);
      return isFileOnDisk(other) ? fileOnDisk(other) : undefined;
    },
  };
}
