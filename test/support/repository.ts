import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";

/** Contents by path. `null` deletes. */
export type Files = Record<string, string | Uint8Array | null>;

export function writeFiles(dir: string, files: Files) {
  for (const [path, content] of Object.entries(files)) {
    const file = join(dir, path);
    if (content === null) rmSync(file, { force: true });
    else {
      mkdirSync(dirname(file), { recursive: true });
      writeFileSync(file, content);
    }
  }
}

/** A new folder, inside the one that the test run removes when it ends. */
export function temporaryFolder(files: Files = {}) {
  const dir = realpathSync(mkdtempSync(join(process.env.LINTEL_TEST_FOLDER ?? tmpdir(), "lintel-")));
  writeFiles(dir, files);
  return dir;
}

export function createRepository() {
  const dir = temporaryFolder();
  const settings = ["user.name=Test", "user.email=test@example.com", "commit.gpgsign=false", "core.autocrlf=false"];
  const git = (...args: string[]) =>
    execFileSync("git", [...settings.flatMap((setting) => ["-c", setting]), ...args], {
      cwd: dir,
      encoding: "utf8",
      stdio: "pipe",
    }).trim();
  git("init", "--quiet", "--initial-branch=main");
  const write = (files: Files) => writeFiles(dir, files);
  const commit = (files: Files, message = "Change") => {
    write(files);
    git("add", "--all");
    git("commit", "--quiet", "--allow-empty", "--message", message);
    return git("rev-parse", "HEAD");
  };
  return { dir, git, write, commit };
}
