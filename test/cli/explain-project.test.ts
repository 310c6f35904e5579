import { expect, it } from "vitest";
import { lintel } from "../support/command.js";
import { temporaryFolder } from "../support/repository.js";

const folder = temporaryFolder({
  "settings.gradle": "include 'app', 'lib'",
  "buildSrc/src/main/java/Sdk.java": "class Sdk { static final int MIN = 23; }",
  "app/build.gradle": "apply plugin: 'com.android.application'\nandroid.defaultConfig.minSdk Sdk.MIN",
  "lib/build.gradle": "",
});

it("describes the named module, for the named variant", () => {
  const { status, stdout } = lintel(folder, ["check", "--explain-project", "--variant", "release", "app"]);
  expect(stdout).toMatch(/^:app .*\n +variant +release\n[^]*minSdk +23 +buildSrc\/src\/main\/java\/Sdk.java:1\n/);
  expect(stdout).not.toContain(":lib");
  expect(status).toBe(0);
});

it("refuses a variant that no module has", () => {
  const { status, stderr } = lintel(folder, ["check", "--explain-project", "--variant", "gold"]);
  expect([status, stderr]).toEqual([5, "lintel: no module has the variant gold; there are debug, release\n"]);
});
