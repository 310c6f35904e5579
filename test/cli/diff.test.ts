import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { buttons, lintel } from "../support/command.js";
import { createRepository, temporaryFolder } from "../support/repository.js";

const LAYOUT = "res/layout/main.xml";
const ONLY = ["--check", "HardcodedText"];

function branched() {
  const repository = createRepository();
  repository.commit({ [LAYOUT]: buttons("Old") });
  repository.git("branch", "topic");
  repository.commit({ [LAYOUT]: buttons("@string/old") });
  repository.git("switch", "--quiet", "topic");
  repository.commit({ [LAYOUT]: buttons("Old", "New") });
  return repository;
}

describe("lintel diff", () => {
  const { dir, git } = branched();

  it("compares with the merge base, not with where the base has gone since", () => {
    const { status, stdout } = lintel(dir, ["diff", "main", "topic", ...ONLY]);
    expect(stdout).toContain(`${LAYOUT}:3: Warning:`);
    expect(stdout).not.toContain(`${LAYOUT}:2`);
    expect(status).toBe(0);
  });

  it("exits 1 for a new error, unless told not to", () => {
    expect(lintel(dir, ["diff", "main", ...ONLY, "-Werror"]).status).toBe(1);
    expect(lintel(dir, ["diff", "main", ...ONLY, "-Werror", "--no-exitcode"]).status).toBe(0);
  });

  it("reviews the working tree with its untracked files, from any folder of the repository", () => {
    const repository = branched();
    repository.write({ "res/layout/draft.xml": buttons("Draft") });
    const { stdout } = lintel(join(repository.dir, "res"), ["diff", "HEAD", ...ONLY]);
    expect(stdout).toMatch(/^res\/layout\/draft.xml:2: Warning:/);
    expect(stdout).toContain("1 warning");
  });

  it("works in a bare repository, where it needs a head", () => {
    const bare = temporaryFolder();
    git("clone", "--quiet", "--bare", dir, bare);
    const report = join(temporaryFolder(), "report.xml");
    expect(lintel(bare, ["diff", "main", "topic", ...ONLY, "--no-baseline", "--xml", report]).status).toBe(0);
    expect(readFileSync(report, "utf8").match(/file="[^"]*"\s+line="\d+"/g)).toHaveLength(1);
    expect(lintel(bare, ["diff", "main"])).toMatchObject({
      status: 5,
      stderr: expect.stringContaining("name the head"),
    });
  });

  it("gives one line for an unknown revision, and outside a repository", () => {
    expect(lintel(dir, ["diff", "nowhere"])).toMatchObject({
      status: 5,
      stderr: "lintel: unknown revision: nowhere\n",
    });
    expect(lintel(temporaryFolder(), ["diff", "main"]).stderr).toMatch(/^lintel: not in a git repository: .*\n$/);
  });
});
