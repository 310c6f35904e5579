// The pull request that the demo opens: the sample's, or one between two revisions of any repository.
import { readdirSync, readFileSync, writeFileSync, existsSync, copyFileSync } from "node:fs";
import { basename, join, relative, resolve } from "node:path";
import { UsageError } from "../../src/core/errors.js";
import { packagePath } from "../../src/core/package.js";
import { mergeBase, resolveCommit } from "../../src/git/revisions.js";
import { git } from "../../src/git/run.js";
import type { Pull } from "../../test/support/github/pull.js";
import type { StandIn } from "../../test/support/github/stand-in.js";
import type { Files } from "../../test/support/repository.js";

function filesIn(folder: string): Files {
  const entries = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  const paths = entries.map((entry) => join(entry.parentPath, entry.name));
  return Object.fromEntries(paths.map((path) => [relative(folder, path).replaceAll("\\", "/"), readFileSync(path)]));
}

export function openSample(github: StandIn): Pull {
  const repository = github.createRepository(filesIn(packagePath("examples/sample-app/base")), { name: "tea-timer" });
  return repository.openPull(filesIn(packagePath("examples/sample-app/pull-request")));
}

/** The stand-in borrows the repository's objects, so nothing is copied and nothing there is written. */
export function openRevisions(github: StandIn, folder: string, baseName: string, headName: string): Pull {
  const [base, head] = [resolveCommit(folder, baseName), resolveCommit(folder, headName)];
  if (!mergeBase(folder, base, head)) throw new UsageError(`${baseName} and ${headName} have no commit in common`);
  const gitPath = (name: string) => resolve(folder, git(folder, ["rev-parse", "--git-path", name]).trim());
  const repository = github.createRepository(undefined, { name: basename(folder).replace(/[^\w-]/g, "-") });
  writeFileSync(join(repository.bare.folder, "objects/info/alternates"), `${gitPath("objects")}\n`);
  if (existsSync(gitPath("shallow"))) copyFileSync(gitPath("shallow"), join(repository.bare.folder, "shallow"));
  repository.setBranch("main", base);
  return repository.openPull(head);
}
