import { expect, test } from "vitest";
import { globMatcher } from "../../src/core/glob.js";

test.each([
  ["*.xml", "app/res/a.xml", true],
  ["app/*.xml", "app/res/a.xml", false],
  ["app/**/a.{xml,kt}", "app/a.kt", true],
  ["legacy/", "app/legacy/A.kt", true],
  ["./app", "app/A.kt", true],
  ["a+(b)", "a+(b)", true],
  [`${"*a".repeat(100)}b`, "a".repeat(200), false],
])("the glob %s on %s gives %s", (glob, path, matches) => {
  expect(globMatcher([glob])(path)).toBe(matches);
});
