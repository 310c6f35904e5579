import { describe, expect, it } from "vitest";
import { loadConfiguration } from "../../src/config/load.js";
import {
  androidModule,
  type Files,
  memoryProject,
  places,
  probe,
  Probe,
  probeRules,
  views,
} from "../support/probes.js";

const LAYOUT = "src/main/res/layout/main.xml";
const project = (lint: string, files: Files = {}) => ({
  "settings.gradle": "include ':app', ':lib'",
  "app/build.gradle": androidModule("application", lint, "dependencies { implementation project(':lib') }"),
  [`app/${LAYOUT}`]: views('probe="a" quiet="b"'),
  "lib/build.gradle": androidModule("library", "", "", 16),
  ...files,
});
const severities = (lint: string, files?: Files) =>
  probe(project(lint, files))
    .incidents.map(({ id, severity }) => `${id}=${severity}`)
    .sort()
    .join(" ");
const lintXml = (severity: string, more = "") => `<lint><issue id="Probe" severity="${severity}" ${more}/></lint>`;

describe("lint {}", () => {
  it.each([
    ["disable 'Probe', 'SpUsage'", ""],
    ["disable += ['Icons']\nenable 'Quiet'", "Quiet=warning"],
    ["disable 'Probe'\nerror 'Probe'", "Probe=error"],
    ["fatal 'Probe'\nignore 'Probe'", ""],
    ["checkOnly 'Quiet'", "Quiet=warning"],
    ["checkAllWarnings true\nwarningsAsErrors = true", "Probe=error Quiet=error"],
    ["ignoreWarnings true", ""],
    ["disable 'Prboe'", "Probe=warning UnknownIssueId=warning"],
    ["warningsAsErrors whoKnows()", "LintWarning=warning Probe=warning"],
    ["warningsAsErrors true\nlintConfig file('gone.xml')", "LintWarning=warning Probe=error"],
    ["error 'LintWarning'\nlintConfig file('gone.xml')", "LintWarning=error Probe=warning"],
    ["lintConfig file('gone.xml')", "LintWarning=warning Probe=warning"],
  ])("%j", (lint, expected) => expect(severities(lint)).toBe(expected));

  it("is read from Kotlin's lintOptions", () => {
    const script = `plugins { id("com.android.application") }
      android { compileSdk = 35; defaultConfig { minSdk = 21 }; lintOptions { isWarningsAsErrors = true; enable("Quiet") } }`;
    const { incidents } = probe({ "build.gradle.kts": script, [LAYOUT]: views('quiet="b"') });
    expect(incidents.map(({ id, severity }) => `${id}=${severity}`)).toEqual(["Quiet=error"]);
  });

  it.each([
    ['android { lint { disable += "Probe" } }', ""],
    ['android { lint { disable.add("Probe") } }', ""],
    ['android { lint { disable.addAll(listOf("Probe", "SpUsage")) } }', ""],
    ['android.lint.disable += setOf("Probe")', ""],
    ['android { lintOptions { disable("Probe") } }', ""],
    ['android { lintOptions { check("Quiet") } }', "Quiet=warning"],
    ['android { lint { checkOnly += "Quiet"; informational += "Quiet" } }', "Quiet=informational"],
  ])("is read from Kotlin's %s", (statement, expected) => {
    const script = `plugins { id("com.android.application") }\n${statement}`;
    const { incidents } = probe({ "build.gradle.kts": script, [LAYOUT]: views('probe="a" quiet="b"') });
    expect(incidents.map(({ id, severity }) => `${id}=${severity}`).join()).toBe(expected);
  });

  it("is read from the top level of a JVM module", () => {
    const script = "plugins { id 'java-library'; id 'com.android.lint' }\nlint { fatal 'Probe' }";
    expect(
      severities("disable 'Probe'", { "lib/build.gradle": script, "lib/src/main/java/A.kt": 'val a = "probe"' }),
    ).toBe("Probe=fatal");
  });

  it("is read from a convention plugin", () => {
    const files = {
      "buildSrc/build.gradle.kts": "plugins { `kotlin-dsl` }",
      "buildSrc/src/main/kotlin/team.app.gradle.kts": `plugins { id("com.android.application") }
        android { compileSdk = 35; defaultConfig { minSdk = 21 }; lint { fatal += setOf("Probe") } }`,
      "app/build.gradle": "plugins { id 'team.app' }",
    };
    expect(severities("", files)).toBe("Probe=fatal");
  });

  it("outranks the module's lint.xml, which outranks lintConfig, which outranks the root's", () => {
    const [root, shared, own] = [
      { "lint.xml": lintXml("informational") },
      { "config/rules.xml": lintXml("error") },
      { "app/lint.xml": lintXml("fatal") },
    ];
    const lintConfig = "lintConfig rootProject.file('config/rules.xml')";
    expect(severities("", root)).toBe("Probe=informational");
    expect(severities(lintConfig, { ...root, ...shared })).toBe("Probe=error");
    expect(severities(lintConfig, { ...root, ...shared, ...own })).toBe("Probe=fatal");
    expect(severities("disable 'Probe'", own)).toBe("");
  });

  it("cannot revive by a severity what the module's lint.xml ignores by id, when lintConfig names that file", () => {
    const own = { "app/lint.xml": lintXml("ignore") };
    const named = "error 'Probe'\nlintConfig file('lint.xml')";
    expect(severities(named, own)).toBe("");
    expect(severities("error 'Probe'", own)).toBe("Probe=error");
    expect(severities(named, { "app/lint.xml": '<lint><issue id="all" severity="ignore"/></lint>' })).toBe(
      "Probe=error",
    );
  });

  it("is overwritten by the root attributes of lintConfig", () => {
    expect(
      severities("warningsAsErrors false\nlintConfig file('lint.xml')", {
        "app/lint.xml": '<lint warningsAsErrors="true"/>',
      }),
    ).toBe("Probe=error");
  });

  it("makes us answer to `gradle`, and not to `cli`", () => {
    expect(severities("", { "lint.xml": lintXml("error", 'in="gradle"') })).toBe("Probe=error");
    expect(severities("", { "lint.xml": lintXml("error", 'in="cli"') })).toBe("Probe=warning");
  });

  it("lets a lint.xml above the modules name ids that nobody knows, but for a near miss", () => {
    const unknown = (id: string) =>
      severities("", { "lint.xml": `<lint><issue id="${id}" severity="error"/></lint>` }).includes("Unknown");
    expect([unknown("TeamRuleOfOurOwn"), unknown("HardcodedTxt")]).toEqual([false, true]);
  });
});

describe("what is checked", () => {
  const test = { "app/src/test/java/ATest.kt": 'val a = "probe"\nval b = "grave"' };
  const inTests = (lint: string) =>
    probe(project(lint, test))
      .incidents.filter(({ location }) => location.path in test)
      .map(({ id }) => id);

  it("gives tests their own checks, all with checkTestSources, and none with ignoreTestSources", () => {
    expect(inTests("")).toEqual(["Grave"]);
    expect(inTests("ignoreTestSources true\ncheckTestSources true")).toEqual(["Grave", "Probe"]);
    expect(inTests("checkTestSources true\nignoreTestSources true")).toEqual([]);
  });

  it("covers fixtures unless told not to, and generated code only when told to", () => {
    const coverage = (lint: string) => {
      const { configuration, project: read } = probe(project(lint));
      const at = configuration.at(read.module(":app"), "app");
      return [at.coverageOf("fixtures"), at.coverageOf("generated")];
    };
    expect(coverage("")).toEqual(["all", "none"]);
    expect(coverage("ignoreTestFixturesSources true\ncheckGeneratedSources true")).toEqual(["none", "all"]);
  });

  it("applies the application's settings to a library under checkDependencies alone", () => {
    const library = { [`lib/${LAYOUT}`]: views('probe="a"') };
    expect(places(probe(project("disable 'Probe'", library)).incidents)).toEqual([`Probe lib/${LAYOUT}:2`]);
    const {
      incidents,
      configuration,
      project: read,
    } = probe(project("disable 'Probe'\ncheckDependencies true", library));
    expect(incidents).toEqual([]);
    expect(configuration.checkedBy(read.module(":lib"))?.name).toBe(":app");
  });

  it("applies them to the Gradle root's own files", () => {
    const { configuration, project: read } = probe(project("disable 'Probe'\nabortOnError false"));
    const root = read.filesAt("settings.gradle")[0].module;
    expect(configuration.at(root, "gradle/libs.versions.toml").severityOf(Probe)).toBeUndefined();
    expect([root, read.module(":lib")].map((module) => configuration.abortsOnError(module))).toEqual([false, true]);
  });
});

it("reads lint.xml, lint {} and baselines from `settingsFrom`", () => {
  const entry = `<issues><issue id="Probe" message=""><location file="${LAYOUT}"/></issue></issues>`;
  const head = memoryProject(
    project("disable 'Probe'\nbaseline file('b.xml')", { "lint.xml": lintXml("ignore"), "app/b.xml": entry }),
  );
  const configuration = loadConfiguration({
    project: head,
    settingsFrom: memoryProject(project("fatal 'Probe'")),
    flags: {},
    issues: probeRules().issues,
  });
  expect(configuration.at(head.module(":app"), `app/${LAYOUT}`).severityOf(Probe)).toBe("fatal");
  expect(configuration.baselines.all).toEqual([]);
});

describe("a baseline that no lint {} names", () => {
  const baseline = `<issues><issue id="Probe" message=""><location file="${LAYOUT}"/></issue></issues>`;

  it.each([
    ["build.gradle", "quality { baselineName = 'lint-baseline.xml' }", ""],
    ["build.gradle", "// baseline file('lint-baseline.xml')", "Probe=warning"],
    ["lib/build.gradle", androidModule("library", "", "quality { name 'lint-baseline.xml' }"), "Probe=warning"],
  ])("is used only if build logic that reaches the module gives its name: %s, %#", (path, script, expected) => {
    expect(severities("", { "app/lint-baseline.xml": baseline, [path]: script })).toBe(expected);
  });
});
