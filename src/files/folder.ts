import { existsSync, lstatSync, readdirSync, readFileSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { join, resolve } from "node:path";
import type { Ignore } from "ignore";
import { messageOf, UsageError } from "../core/errors.js";
import { LIMITS } from "../core/limits.js";
import { folderOf, joinPath, relativeTo } from "../core/paths.js";
import { listWorkTree } from "../git/listing.js";
import { BaseSnapshot, tooLarge } from "./base-snapshot.js";
import { isBuildOutput, withoutBuildOutput } from "./build-output.js";
import { type Snapshot, UnreadableFile } from "./snapshot.js";

interface IgnoreFile {
  readonly folder: string;
  readonly rules: Ignore;
}

function readIgnoreFile(root: string, folder: string): IgnoreFile {
  const ignore = createRequire(import.meta.url)("ignore") as (options: { ignorecase: boolean }) => Ignore;
  return { folder, rules: ignore({ ignorecase: false }).add(readFileSync(join(root, folder, ".gitignore"), "utf8")) };
}

function isIgnored(path: string, nearestFirst: readonly IgnoreFile[]): boolean {
  for (const { folder, rules } of nearestFirst) {
    const { ignored, unignored } = rules.test(relativeTo(folder, path));
    if (ignored || unignored) return ignored;
  }
  return false;
}

/** For a folder that git knows nothing of. Nothing in it is tracked, so its .gitignore files hide all they name. */
function walk(root: string, folder: string, outerRules: readonly IgnoreFile[]): string[] {
  const entries = readdirSync(join(root, folder), { withFileTypes: true });
  const hasRules = entries.some((entry) => entry.name === ".gitignore" && entry.isFile());
  const rules = hasRules ? [readIgnoreFile(root, folder), ...outerRules] : outerRules;
  return entries.flatMap((entry) => {
    const path = joinPath(folder, entry.name);
    if (entry.isFile()) return isIgnored(path, rules) ? [] : [path];
    if (!entry.isDirectory() || isIgnored(`${path}/`, rules)) return [];
    return isBuildOutput(path, (file) => existsSync(join(root, file))) ? [] : walk(root, path, rules);
  });
}

function listFiles(root: string): string[] {
  const listed = listWorkTree(root);
  if (listed.length === 0) return walk(root, "", []);
  const kindOf = (path: string) => lstatSync(join(root, path), { throwIfNoEntry: false });
  // The index can still name a file that is gone, or whose folder has become a link.
  const realFolders = new Map([["", true]]);
  const isRealFolder = (folder: string): boolean => {
    const answer =
      realFolders.get(folder) ?? (isRealFolder(folderOf(folder)) && kindOf(folder)?.isDirectory() === true);
    realFolders.set(folder, answer);
    return answer;
  };
  return withoutBuildOutput(listed).flatMap((path) => {
    if (!isRealFolder(folderOf(path))) return [];
    if (path.endsWith("/")) return listFiles(join(root, path)).map((inner) => path + inner);
    return kindOf(path)?.isFile() ? [path] : [];
  });
}

class FolderSnapshot extends BaseSnapshot {
  constructor(readonly root: string) {
    super(withoutBuildOutput(listFiles(root)));
  }

  protected read(path: string): Uint8Array {
    const file = join(this.root, path);
    try {
      if (statSync(file).size <= LIMITS.binaryFileBytes) return readFileSync(file);
    } catch (error) {
      throw new UnreadableFile(`it cannot be opened (${(error as NodeJS.ErrnoException).code ?? messageOf(error)})`);
    }
    throw tooLarge(LIMITS.binaryFileBytes);
  }
}

/** The files below a folder as they are on disk, less the untracked ones that git ignores. */
export function folderSnapshot(folder: string): Snapshot {
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) throw new UsageError(`no such folder: ${folder}`);
  return new FolderSnapshot(resolve(folder));
}
