// The project that is measured, with as much history as the reviews need.
import { execFileSync } from "node:child_process";
import { tryGit } from "../../src/git/run.js";
import { createRepository, temporaryFolder } from "../../test/support/repository.js";
import { editOf, generateProject } from "./generate.js";

export function git(folder: string, ...args: string[]): string {
  return execFileSync("git", ["-C", folder, ...args], { encoding: "utf8", stdio: "pipe" }).trim();
}

/** A repository whose last `edits` commits each change one file. */
export function generateRepository(kotlinFiles: number, edits: number): string {
  const repository = createRepository();
  const project = generateProject(kotlinFiles);
  repository.git("config", "gc.auto", "0");
  repository.commit(project);
  // Packed, as a clone is.
  repository.git("repack", "-adq");
  for (let number = 0; number < edits; number++) {
    const edit = editOf(project, number);
    Object.assign(project, edit);
    repository.commit(edit);
  }
  return repository.dir;
}

/** The last `count` commits and the one before them, oldest first. Empty outside a repository's top folder. */
export function historyOf(folder: string, count: number): string[] {
  if (tryGit(folder, ["rev-parse", "--show-cdup"]).output !== "\n") return [];
  return git(folder, "rev-list", "--first-parent", "--reverse", `--max-count=${count + 1}`, "HEAD").split("\n");
}

/** A clone whose work tree may be moved from commit to commit. */
export function scratchClone(folder: string): string {
  const clone = temporaryFolder();
  git(clone, "clone", "--quiet", "--shared", "--no-checkout", folder, ".");
  return clone;
}
