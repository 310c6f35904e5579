import { UsageError } from "../core/errors.js";
import { tryGit } from "./run.js";

/** The id of the commit that a branch, tag or other revision names. */
export function resolveCommit(folder: string, revision: string): string {
  const { succeeded, output, error } = tryGit(folder, [
    "rev-parse",
    "--verify",
    "--quiet",
    "--end-of-options",
    `${revision}^{commit}`,
  ]);
  if (!succeeded) throw new UsageError(error || `unknown revision: ${revision}`);
  return output.trim();
}

/** Undefined when the histories share no commit, as the tips of a shallow clone may not. */
export function mergeBase(folder: string, a: string, b: string): string | undefined {
  return tryGit(folder, ["merge-base", "--end-of-options", a, b]).output.trim() || undefined;
}
