// The pull request that the demo opens: the sample's, or one between two revisions of any repository.
import { readdirSync, readFileSync } from "node:fs";
import { basename, join, relative } from "node:path";
import { UsageError } from "../../src/core/errors.js";
import { packagePath } from "../../src/core/package.js";
import { mergeBase, resolveCommit } from "../../src/git/revisions.js";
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

export function openRevisions(github: StandIn, folder: string, baseName: string, headName: string): Pull {
  const [base, head] = [resolveCommit(folder, baseName), resolveCommit(folder, headName)];
  if (!mergeBase(folder, base, head)) throw new UsageError(`${baseName} and ${headName} have no commit in common`);
  const repository = github.createRepository(undefined, { name: basename(folder).replace(/[^\w-]/g, "-") });
  repository.bare.borrowFrom(folder);
  repository.setBranch("main", base);
  return repository.openPull(head);
}
