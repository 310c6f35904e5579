import { expect, test } from "vitest";
import { places, useApp } from "../github/harness.js";
import { lintXml, PROJECT } from "../support/github/project.js";
import { says, wordPack, wordRule } from "./support.js";

const world = useApp(() => ({ env: { LINTEL_TRUSTED_REPOS: "example/trusted" } }));

const BASE = {
  ...PROJECT,
  "app/lint.xml": lintXml({ Data: "warning", Code: "warning", FromHead: "warning", LintWarning: "warning" }),
  ".lintel/rules.yml": `${wordRule("Data", "one")}    replacement: uno\n`,
  // It would fail to load in a process that was handed a credential.
  ".lintel/lintel.rules.ts": `if (process.env.PRIVATE_KEY || process.env.WEBHOOK_SECRET) throw 0;${wordPack("Code", "two")}`,
};
const HEAD = {
  "app/src/main/kotlin/A.kt": says("one", "two", "three"),
  ".lintel/rules.yml": wordRule("FromHead", "three"),
  ".lintel/lintel.rules.ts": wordPack("FromHead", "three"),
};

async function reviewedIn(name: string) {
  const pull = world.github.createRepository(BASE, { name }).openPull(HEAD);
  await world.idle();
  return pull;
}

test("the App runs the base branch's data rules, and skips its code with a notice", async () => {
  const pull = await reviewedIn("other");
  expect(places(pull.threads)).toEqual(["A.kt:1"]);
  expect(pull.threads[0].body).toContain('```suggestion\nval one = "uno"\n```');
  expect(pull.check.summary).toMatch(/### Not analyzed[^]*lintel\.rules\.ts` were skipped/);
});

test("in a trusted repository it runs the base branch's code too, and never the head's", async () => {
  const pull = await reviewedIn("trusted");
  expect(places(pull.threads).sort()).toEqual(["A.kt:1", "A.kt:2"]);
  expect(pull.threads.map(({ body }) => body).join()).toContain("A rule of Acme");
  expect(pull.check.summary).not.toContain("skipped");
});
