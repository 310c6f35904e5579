import { git, tryGit } from "./run.js";

/** The blob id of each regular file in a commit, by path. Links and submodules are left out. */
export function listCommit(repository: string, commit: string): Map<string, string> {
  const ids = new Map<string, string>();
  for (const entry of git(repository, ["ls-tree", "-r", "-z", "--full-tree", "--end-of-options", commit]).split("\0")) {
    if (!entry.startsWith("100")) continue;
    const tab = entry.indexOf("\t");
    ids.set(entry.slice(tab + 1), entry.slice("100644 blob ".length, tab));
  }
  return ids;
}

/**
 * What git tracks below a folder, and what it does not track but does not ignore either.
 * A repository nested in there is one entry that ends in `/`. Empty outside a work tree.
 */
export function listWorkTree(folder: string): string[] {
  const { output } = tryGit(folder, ["ls-files", "-z", "--cached", "--others", "--exclude-standard"]);
  return [...new Set(output.split("\0"))].filter((path) => path !== "" && path !== "./");
}
