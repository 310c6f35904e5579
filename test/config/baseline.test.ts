import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { entryElement, rewriteBaseline } from "../../src/config/baseline/rewrite.js";
import { surveyBaselines } from "../../src/config/baseline/survey.js";
import { androidModule, type Files, places, probe, views } from "../support/probes.js";

const LAYOUT = "src/main/res/layout/main.xml";

function entry({
  id = "Probe",
  name = "a",
  file = LAYOUT,
  line = 2 as number | null,
  source = `<View probe="${name}"/>`,
  more = "",
} = {}) {
  const errorLine = line && source ? ` errorLine1='    ${source.replaceAll("<", "&lt;")}'` : "";
  return `<issue id="${id}" message="The resource \`R.string.${name}\` wants \`care\`"${errorLine}><location file="${file}"${line ? ` line="${line}"` : ""}/>${more}</issue>`;
}

const baseline = (entries: string[]) =>
  `<issues format="5" by="lint 7.0.0">${entries.map((each) => `\n  ${each}`).join("")}\n</issues>`;

function run(entries: string[], names = ["a"], files: Files = {}, lint = "") {
  return probe({
    "settings.gradle": "include ':app', ':lib'",
    "app/build.gradle": androidModule(
      "application",
      `baseline file('base.xml')\n${lint}`,
      "dependencies { implementation project(':lib') }",
    ),
    "lib/build.gradle": androidModule("library"),
    "app/base.xml": baseline(entries),
    [`app/${LAYOUT}`]: views(...names.map((name) => `probe="${name}"`)),
    ...files,
  });
}

const linesLeft = (...args: Parameters<typeof run>) =>
  run(...args).incidents.map(({ location }) => location.start?.line);
const survey = (analysis: ReturnType<typeof run>) => surveyBaselines({ ...analysis, isHidden: () => false })[0];

describe("an entry's path", () => {
  it.each([
    LAYOUT,
    `./${LAYOUT}`,
    LAYOUT.replaceAll("/", "\\"),
    `../app/${LAYOUT}`,
    `$HOME/work/other-name/app/${LAYOUT}`,
    `C:\\Users\\me\\project\\app\\${LAYOUT}`,
    `../../../elsewhere/app/${LAYOUT}`,
    "${:app*debug*MAIN*sourceProvider*0*resDir*0}/layout/main.xml",
  ])("may be %s", (file) => expect(linesLeft([entry({ file })])).toEqual([]));

  it.each(["src/main/res/layout/other.xml", `../lib/${LAYOUT}`, `$GRADLE_USER_HOME/caches/app/${LAYOUT}`])(
    "is another file as %s",
    (file) => expect(linesLeft([entry({ file })])).toEqual([2]),
  );

  it("may start at a dependency, under checkDependencies", () => {
    const files = { [`lib/${LAYOUT}`]: views('probe="b"', 'probe="c"') };
    const entries = [entry({ name: "b" }), entry()];
    expect(places(run(entries, ["a"], files, "checkDependencies true").incidents)).toEqual([`Probe lib/${LAYOUT}:3`]);
    expect(run(entries, ["a"], files).incidents).toHaveLength(2);
  });

  it("may be any of its locations", () => {
    expect(linesLeft([entry({ file: "other.xml", more: `<location file="${LAYOUT}" line="2"/>` })])).toEqual([]);
  });
});

describe("matching", () => {
  it("goes by the source line, wherever it has moved", () => expect(linesLeft([entry()], ["new", "a"])).toEqual([2]));
  it("goes by an id's former name", () => expect(linesLeft([entry({ id: "FormerProbe" })])).toEqual([]));
  it("goes by the named symbol when the line was edited", () => {
    expect(linesLeft([entry({ source: '<Old probe="a"/>' })], ["new", "a"])).toEqual([2]);
  });
  it("goes by the named symbol when there is no line", () =>
    expect(linesLeft([entry({ line: null })], ["new", "a"])).toEqual([2]));
  it("does not spend a fixed entry on a problem with something else", () => {
    expect(linesLeft([entry(), entry({ line: null })], ["new"])).toEqual([2]);
  });
  it("uses each entry once, on the nearest", () => {
    expect(linesLeft([entry({ line: 3 }), entry({ line: 4 })], ["a", "a", "a"])).toEqual([2]);
  });
  it("gives the entry's line as the reason", () => {
    expect(run([entry({ name: "x" }), entry()]).silenced[0]?.silenced).toEqual({
      by: "baseline",
      origin: { path: "app/base.xml", line: 3 },
    });
  });
  it("does not let two baselines that hold one incident hide a second", () => {
    const files = {
      "lib/build.gradle": androidModule("library", "baseline file('base.xml')"),
      "lib/base.xml": baseline([entry()]),
      [`lib/${LAYOUT}`]: views('probe="a"', 'probe="a"'),
    };
    expect(linesLeft([entry({ file: `../lib/${LAYOUT}` })], [], files, "checkDependencies true")).toEqual([3]);
  });
  it("copes with thousands of equal entries", () => {
    const entries = Array.from({ length: 1500 }, (_, index) => entry({ line: index + 2 }));
    expect(linesLeft(entries, Array(1501).fill("a"))).toHaveLength(1);
  });
});

it("gives a notice for a baseline that is missing or malformed, and takes it as empty", () => {
  expect(places(run([], ["a"], {}, "baseline file('gone.xml')").incidents)).toEqual([
    "LintWarning app/build.gradle:8",
    `Probe app/${LAYOUT}:2`,
  ]);
  expect(places(run(["<issue id=>"]).incidents)).toEqual(["LintWarning app/base.xml:2", `Probe app/${LAYOUT}:2`]);
});

describe("a fixed entry", () => {
  const isFixed = (one: string, files?: Files, lint?: string) => survey(run([one], [], files, lint)).fixed.length === 1;

  it("is one whose check ran and found nothing, or whose file is gone", () => {
    expect(isFixed(entry())).toBe(true);
    expect(isFixed(entry({ file: "src/main/res/layout/gone.xml" }))).toBe(true);
  });

  it.each<[string, string, Files?, string?]>([
    ["a check that we lack", entry({ id: "GradleDependency" })],
    ["a check that is off by default", entry({ id: "Quiet" })],
    ["a check that is turned off", entry(), {}, "disable 'Probe'"],
    ["a library's file", entry({ file: "$GRADLE_USER_HOME/caches/a.jar" })],
    ["build output", entry({ file: "build/generated/res/values.xml" })],
    [
      "another variant",
      entry({ file: "src/release/res/layout/a.xml" }),
      { "app/src/release/res/layout/a.xml": views() },
    ],
    ["a file that does not parse", entry(), { [`app/${LAYOUT}`]: "<Frame>" }],
  ])("is never one of %s", (_, one, files, lint) => expect(isFixed(one, files, lint)).toBe(false));

  it("is not the exact duplicate of one that matches", () => expect(survey(run([entry(), entry()])).fixed).toEqual([]));
});

describe("rewriting", () => {
  it("leaves all other bytes, and writes the file's own line breaks", () => {
    const [kept, foreign] = [entry().replace("<issue", "<!-- why -->\n<issue   "), entry({ id: "GradleDependency" })];
    const crlf = (entries: string[]) => baseline(entries).replaceAll("\n", "\r\n");
    const analysis = run([], ["a"], {
      "app/base.xml": crlf([entry({ name: "x" }), kept, entry({ name: "y" }), foreign]),
    });
    const { baseline: read, fixed } = survey(analysis);
    expect(rewriteBaseline(read.file.xml, fixed, [])).toBe(crlf([kept, foreign]));
    expect(rewriteBaseline(read.file.xml, fixed, ["<issue\n/>"])).toBe(crlf([kept, `${foreign}\n\n    <issue\n/>`]));
  });

  it("writes entries that hold exactly the incidents they were written for", () => {
    const names = fc.array(fc.constantFrom("a", "b", "é 😀", "&lt;&amp;", "`"), { maxLength: 6 });
    fc.assert(
      fc.property(names, names, fc.boolean(), (old, added, omitsLines) => {
        const analysis = run([], old, { "app/base.xml": "<issues/>" });
        const elements = analysis.incidents.map((incident) => entryElement(incident, "app", omitsLines));
        const written = rewriteBaseline(survey(analysis).baseline.file.xml, [], elements);
        expect(run([], [...added, ...old], { "app/base.xml": written }).incidents).toHaveLength(added.length);
      }),
      { seed: 4, numRuns: 25 },
    );
  });
});
