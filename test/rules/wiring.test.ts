import { expect, it } from "vitest";
import { memorySnapshot } from "../../src/files/memory.js";
import { review } from "../../src/review/review.js";
import { aarFile, jarFile } from "../support/class-files.js";
import { check, OWN_ONLY, placesOf, says, wordPack, wordRule } from "./support.js";

/** Each module says "word". */
function build(modules: Record<string, string>, others = {}) {
  const files = Object.entries(modules).flatMap(([name, dependencies]) => [
    [`${name}/build.gradle`, `plugins { id 'java-library' }\ndependencies {\n${dependencies}\n}\n`],
    [`${name}/src/main/kotlin/A.kt`, `package ${name}\n${says("word")}`],
  ]);
  const settings = Object.keys(modules).map((name) => `include ':${name}'\n`);
  return { "settings.gradle": settings.join(""), ...Object.fromEntries(files), ...others };
}

const RULE = wordRule("Word", "word");
const covered = async (files, options = {}) =>
  (await check(files, options)).incidents.map(({ module }) => module).sort();

it(".lintel/ covers the modules below its folder", async () => {
  expect(await covered(build({ a: "", b: "" }, { ".lintel/rules.yml": RULE }))).toEqual([":a", ":b"]);
  expect(await covered(build({ a: "", b: "" }, { "b/.lintel/rules.yml": RULE }))).toEqual([":b"]);
});

it("a module's rules cover those that name it in lintChecks, and nothing else", async () => {
  const modules = { app: "implementation project(':a')", a: "lintChecks project(':checks')", checks: "" };
  expect(await covered(build(modules, { "checks/rules.yml": RULE }))).toEqual([":a"]);
  expect(await covered(build({ a: "", checks: "" }, { "checks/rules.yml": "not: ours" }))).toEqual([]);
});

it("lintPublish hands them to a library's users, however far", async () => {
  const modules = {
    app: "implementation project(':feature')",
    feature: "implementation project(':library')",
    library: "lintPublish project(':checks')",
    other: "",
    checks: "",
  };
  const files = build(modules, { "checks/lintel.rules.ts": wordPack("Word", "word") });
  expect(await covered(files, { trustRules: true })).toEqual([":app", ":feature"]);
});

it("a review sees new wiring, unless the rules come from the base", async () => {
  const side = (dependency) => memorySnapshot(build({ a: dependency, checks: "" }, { "checks/rules.yml": RULE }));
  const [base, head] = [side(""), side("lintChecks project(':checks')")];
  expect(placesOf((await review(base, head, { flags: OWN_ONLY })).added)).toEqual(["Word a/src/main/kotlin/A.kt:2"]);
  expect((await review(base, head, { flags: OWN_ONLY, rulesFrom: base })).added).toEqual([]);
});

it("a review tells of a skipped pack in a module that the change does not reach", async () => {
  const files = build({ a: "lintChecks project(':checks')", checks: "" }, { "checks/lintel.rules.ts": "" });
  const head = memorySnapshot({ ...files, "a/src/main/kotlin/B.kt": "val b = 1" });
  const { notAnalyzed } = await review(memorySnapshot(files), head, { flags: OWN_ONLY });
  expect(notAnalyzed.map(({ message }) => message)).toEqual([
    expect.stringContaining("`checks/lintel.rules.ts` were skipped"),
  ]);
});

it("checks for the JVM get one notice, however many there are", async () => {
  const modules = {
    a: "lintChecks project(':checks')\nlintChecks 'com.acme:lint:1.0'",
    b: "lintChecks project(':checks')\nlintChecks files('lint/own.jar')\nimplementation files('libs/ui.aar')",
    checks: "",
  };
  const jar = jarFile({ name: "p/A" });
  const { places, messages } = await check(
    build(modules, { "b/lint/own.jar": jar, "b/libs/ui.aar": aarFile([], { "lint.jar": jar }) }),
  );
  expect(places).toEqual(["ObsoleteLintCustomCheck a/build.gradle:3"]);
  expect(messages[0]).toContain("`:checks`, `com.acme:lint`, `lint/own.jar` and `b/libs/ui.aar`");
});
