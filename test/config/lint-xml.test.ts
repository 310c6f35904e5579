import { describe, expect, it } from "vitest";
import type { LintFlags } from "../../src/config/model.js";
import { type Files, places, probe, Probe, views } from "../support/probes.js";

const MAIN = "res/layout/main.xml";
const lintXml = (body: string, root = "") => `<lint ${root}>\n${body}\n</lint>`;
const named = (body: string, root = "", path = "../team.xml") => ({ path, text: lintXml(body, root) });
const rule = (id: string, severity: string, more = "") => `<issue id="${id}" severity="${severity}" ${more}/>`;

function run(body: string, flags: LintFlags = {}, files: Files = {}) {
  return probe({ [MAIN]: views('probe="a" quiet="b" grave="c"'), "lint.xml": lintXml(body), ...files }, flags);
}

const severities = (...args: Parameters<typeof run>) =>
  run(...args)
    .incidents.map(({ id, severity }) => `${id}=${severity}`)
    .sort()
    .join(" ");

describe("severities", () => {
  it.each([
    ["nothing set leaves the defaults", "", "Grave=error Probe=warning"],
    ["a list of ids, in any case of severity", rule("Probe, Grave", "FATAL"), "Grave=fatal Probe=fatal"],
    ["a visible severity turns a check on", rule("Quiet", "info"), "Grave=error Probe=warning Quiet=informational"],
    ["an alias", rule("FormerProbe", "hide"), "Grave=error"],
    ["a short category", rule("Icons", "ignore"), "Grave=error"],
    [
      "a category beats its parent",
      rule("Usability:Icons", "error") + rule("Usability", "ignore"),
      "Grave=error Probe=error",
    ],
    ["an id beats all", rule("Probe", "error") + rule("all", "ignore"), "Probe=error"],
    ["the last of a repeated id", rule("Probe", "ignore") + rule("Probe", "fatal"), "Grave=error Probe=fatal"],
    [
      "our host beats no host",
      rule("Probe", "fatal", 'in="Lintel"') + rule("Probe", "ignore"),
      "Grave=error Probe=fatal",
    ],
    [
      "no host beats a negated one",
      rule("Icons", "fatal") + rule("Probe", "ignore", 'in="!studio"'),
      "Grave=error Probe=fatal",
    ],
    [
      "cli answers without a build",
      rule("Probe", "ignore", 'in="cli"') + rule("Grave", "ignore", 'in="gradle,studio"'),
      "Grave=error",
    ],
    [
      "a negation of our host excludes us",
      rule("Probe", "ignore", 'in="!lintel"') + rule("Grave", "ignore", 'in="!studio"'),
      "Probe=warning",
    ],
  ])("%s", (_, body, expected) => expect(severities(body)).toBe(expected));

  it("lets a near `all` beat a farther id", () => {
    expect(severities(rule("Probe", "fatal"), {}, { "res/lint.xml": lintXml(rule("all", "ignore")) })).toBe("");
  });

  it("skips a whole file that is meant for another host", () => {
    expect(severities("", {}, { "lint.xml": lintXml(rule("all", "ignore"), 'in="studio"') })).toBe(
      "Grave=error Probe=warning",
    );
  });

  it("ranks flags, the override, the project's files, those above it, and the fallback", () => {
    const overrideConfig = named(rule("Probe", "fatal"), "", "../override.xml");
    const config = named(rule("Probe,Grave,Quiet", "informational"));
    const configsAbove = [named(rule("Grave", "warning"), "", "../lint.xml")];
    const flags = { config, configsAbove };
    expect(severities(rule("Probe", "error"), flags)).toBe("Grave=warning Probe=error Quiet=informational");
    expect(severities(rule("Probe", "error"), { overrideConfig })).toContain("Probe=fatal");
    expect(severities("", { overrideConfig, severities: { informational: ["Probe"] } })).toContain(
      "Probe=informational",
    );
  });

  it.each<[string, LintFlags, string]>([
    ["--disable beats a severity", { disable: ["Probe"], severities: { error: ["Probe"] } }, "Grave=error"],
    ["--check runs these alone", { check: ["Security"] }, "Quiet=warning"],
    ["a severity beats --check", { check: ["Quiet"], severities: { fatal: ["Probe"] } }, "Probe=fatal Quiet=warning"],
    ["-Wall", { checkAllWarnings: true }, "Grave=error Probe=warning Quiet=warning"],
    [
      "-Werror spares information",
      { warningsAsErrors: true, severities: { informational: ["Grave"] } },
      "Grave=informational Probe=error",
    ],
    ["-w", { ignoreWarnings: true }, "Grave=error"],
    ["--fatalOnly", { fatalOnly: true, severities: { fatal: ["Probe"] } }, "Probe=fatal"],
  ])("%s", (_, flags, expected) => expect(severities("", flags)).toBe(expected));

  it("keeps a visible severity under --enable, and undoes `ignore`", () => {
    expect(severities(rule("Probe", "fatal") + rule("Grave", "ignore"), { enable: ["Probe", "Grave"] })).toBe(
      "Grave=error Probe=fatal",
    );
  });

  it("takes root attributes from the fallback file alone, over the flags", () => {
    expect(severities("", {}, { "lint.xml": lintXml("", 'warningsAsErrors="true"') })).toContain("Probe=warning");
    expect(severities("", { config: named("", 'warningsAsErrors="true"') })).toContain("Probe=error");
    expect(severities("", { warningsAsErrors: true, config: named("", 'warningsAsErrors="false"') })).toContain(
      "Probe=warning",
    );
  });
});

describe("ignores", () => {
  const isIgnored = (ignore: string, path = MAIN, id = "Probe") =>
    probe({ [path]: views('probe="a"'), "lint.xml": lintXml(`<issue id="${id}"><ignore ${ignore}/></issue>`) }).silenced
      .length === 1;

  it.each([
    ['path="res/layout/ma"', true],
    ['path="res\\layout\\main.xml"', true],
    ['path="layout/main.xml"', false],
    ['path="res/*.xml"', true],
    ['path="**/res/**"', true],
    ['path="*/main?.xml"', true],
    ['path="layout/*"', false],
    ['regexp="lay.ut/"', true],
    ['regexp=".*/res/layout/.*"', true],
    ['regexp="`R\\.string\\.a`"', true],
    ['regexp="\\Qmain.xml\\E$"', true],
    ['regexp="^layout"', false],
    ['path="src" regexp="main"', false],
  ])("%s covers the layout: %s", (ignore, expected) => expect(isIgnored(ignore)).toBe(expected));

  it("tries `res/` against each resource folder, by whole names", () => {
    expect(isIgnored('path="res/layout"', `src/main/${MAIN}`)).toBe(true);
    expect(isIgnored('path="res/lay"', `src/main/${MAIN}`)).toBe(false);
  });

  it("adds up over the chain, from each file's own folder, and says which rule it was", () => {
    const { silenced } = run(
      '<issue id="Grave">\n<ignore path="res"/></issue>',
      {},
      {
        "res/lint.xml": lintXml('<issue id="Probe"><ignore path="layout/main.xml"/></issue>'),
      },
    );
    expect(silenced.map((each) => each.silenced?.origin)).toEqual([
      { path: "lint.xml", line: 3 },
      { path: "res/lint.xml", line: 2 },
    ]);
  });

  it("spares an id with a visible severity from the ignores of `all`", () => {
    expect(severities(`<issue id="all"><ignore path="res"/></issue>${rule("Probe", "error")}`)).toBe("Probe=error");
  });

  it("runs a pattern that would stall a backtracking engine", () => {
    const files = {
      [MAIN]: views(`probe="${"a".repeat(80)}"`),
      "lint.xml": lintXml('<issue id="Probe"><ignore regexp="(a+)+b$"/></issue>'),
    };
    expect(places(probe(files).incidents)).toEqual([`Probe ${MAIN}:2`]);
  });
});

describe("options", () => {
  const optionsOf = (options: string) => {
    const { configuration, project, incidents } = run(`<issue id="Probe">${options}</issue>`);
    const at = configuration.at(project.modules[0], MAIN);
    return [at.option(Probe, "limit"), at.option(Probe, "strict"), incidents[0]?.id];
  };

  it("take the type of their default", () => {
    expect(optionsOf('<option name="limit" value="7"/><option name="strict" value="true"/>')).toEqual([
      7,
      true,
      "Grave",
    ]);
  });

  it("fall back to it with a LintError", () =>
    expect(optionsOf('<option name="limit" value="many"/>')).toEqual([3, false, "LintError"]));
});

describe("mistakes", () => {
  it.each([
    [rule("Prboe", "error"), "UnknownIssueId", "Did you mean `Probe`?"],
    [rule("hardcodedtext", "error"), "UnknownIssueId", "Did you mean `HardcodedText`?"],
    [rule("NothingLikeIt", "error"), "UnknownIssueId", "`NothingLikeIt`"],
    [rule("Probe", "severe"), "LintWarning", "`severe`"],
    [rule("Probe", "error", 'in="all"'), "LintWarning", "`in`"],
    [rule("Probe", "error", 'colour="red"'), "LintWarning", "`colour`"],
    ['<isue id="Probe"/>', "LintWarning", "`<isue>`"],
    ['<issue severity="error"/>', "LintWarning", "needs an `id`"],
    ['<issue id="Probe"><ignore regexp="a(?=b)"/></issue>', "LintWarning", "RE2"],
    ['<issue id="Probe"><option name="limit"/></issue>', "LintWarning", "`value`"],
    ["<issue id=Probe/>", "LintWarning", "malformed at line 2"],
  ])("%s gives a notice at its line, and the run goes on", (body, id, says) => {
    const { incidents } = run(body);
    expect(places(incidents)).toEqual([`${id} lint.xml:2`, `Grave ${MAIN}:2`, `Probe ${MAIN}:2`]);
    expect(incidents[0]?.message).toContain(says);
  });

  it("accepts Android Lint's ids, its retired ones, and those for another host", () => {
    const body =
      rule("GradleDependency,AllowBackup,Typography", "ignore") + rule("SpellChecking", "ignore", 'in="studio"');
    expect(severities(body)).toBe("Grave=error Probe=warning");
  });

  it("configures notices like any issue", () => {
    expect(severities(rule("Prboe", "error") + rule("UnknownIssueId", "fatal"))).toContain("UnknownIssueId=fatal");
    expect(severities(rule("Prboe", "error") + rule("UnknownIssueId", "ignore"))).not.toContain("UnknownIssueId");
  });

  it("warns of an unknown id in a flag", () =>
    expect(severities("", { disable: ["Prboe"] })).toContain("UnknownIssueId=warning"));

  it("does not take a layout named lint.xml for settings", () => {
    expect(places(probe({ "res/layout/lint.xml": views('probe="a"') }).incidents)).toEqual([
      "Probe res/layout/lint.xml:2",
    ]);
  });
});

it("keeps a configuration's key when lines shift, and changes it with a rule", () => {
  const keyOf = (body: string) => {
    const { configuration, project } = run(body);
    return configuration.at(project.modules[0], MAIN).key;
  };
  expect(keyOf(`\n\n${rule("Probe", "error")}`)).toBe(keyOf(rule("Probe", "error")));
  expect(keyOf(rule("Probe", "fatal"))).not.toBe(keyOf(rule("Probe", "error")));
});

it("still tells of a file that was not checked when warnings are dropped", () => {
  const files = { "res/layout/a.xml": "<a>", "res/layout/b.xml": views('probe="a"') };
  expect(probe(files, { ignoreWarnings: true }).incidents.map(({ id }) => id)).toEqual(["ParserError"]);
});
