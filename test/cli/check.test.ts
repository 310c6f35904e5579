import { existsSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { buttons, lintel } from "../support/command.js";
import { temporaryFolder } from "../support/repository.js";

const MAIN = "res/layout/main.xml";
const ONLY = ["--check", "HardcodedText"];
const plain = temporaryFolder({ [MAIN]: buttons("Save") });
const module = (lint: string) => `plugins { id 'com.android.application' }
  android { namespace 'a.b'; compileSdk 35; defaultConfig { minSdk 21 }; lint { ${lint} } }`;
const gradleProject = (lint: string, files = {}) =>
  temporaryFolder({
    "settings.gradle": "include ':app'",
    "app/build.gradle": module(lint),
    [`app/src/main/${MAIN}`]: buttons("Save"),
    ...files,
  });

describe("exit codes", () => {
  it.each<[string[], number, RegExp]>([
    [[], 2, /Usage/],
    [["-?"], 4, /Usage[^]*diff[^]*--baseline/],
    [["--help", "suppress"], 4, /tools:ignore/],
    [["--version"], 0, /^lintel \d/],
    [["check", "gone"], 3, /^lintel: no such file or folder: gone\n$/],
    [[".", "--xml", `${MAIN}/report.xml`], 3, /^lintel: cannot write .*\n$/],
    [["--bogus"], 5, /^lintel: unknown option '--bogus'.*\n$/],
    [[".", "--config", "gone.xml"], 5, /^lintel: --config: no such file.*\n$/],
    [[".", "--lint-rule-jars", "a.jar"], 5, /^lintel: --lint-rule-jars is not supported: .*JVM.*\n$/],
    [["--list"], 0, /"HardcodedText": Hardcoded text/],
    [["--show", "HardcodedText"], 0, /Priority: 5 \/ 10/],
    [["--show", "HardcodedTxt"], 5, /Did you mean HardcodedText\?/],
    [[".", ...ONLY, "-Werror"], 1, /main.xml:2: Error: .*\n.*\n +~+\n1 errors, 0 warnings/],
    [[".", ...ONLY, "--Xuse-k2-uast"], 0, /--X has no effect/],
    [["check", ...ONLY, "-Werror", "--no-exitcode", "--jdk-home", "x"], 0, /--jdk-home has no effect/],
  ])("%j gives %i", (args, code, output) => {
    const { status, stdout, stderr } = lintel(plain, args);
    expect(stdout + stderr).toMatch(output);
    expect(status).toBe(code);
  });

  it("follows abortOnError, unless --exitcode is given", () => {
    const dir = gradleProject("abortOnError false; warningsAsErrors true");
    expect([[], ["--exitcode"]].map((more) => lintel(dir, [".", ...ONLY, ...more]).status)).toEqual([0, 1]);
  });
});

it("writes every format at once, with the cache outside the project", () => {
  const out = temporaryFolder();
  const formats = ["text", "xml", "sarif", "html"];
  const { stdout } = lintel(
    out,
    [plain, ...ONLY, ...formats.flatMap((format) => [`--${format}`, `new/report.${format}`])],
    { XDG_CACHE_HOME: out },
  );
  for (const format of formats) expect(readFileSync(join(out, `new/report.${format}`), "utf8")).toContain(MAIN);
  expect([stdout, readdirSync(plain), existsSync(join(out, "lintel"))]).toEqual(["", ["res"], true]);
});

it("says so when a path holds nothing to check", () => {
  const dir = temporaryFolder({ [MAIN]: buttons(), "notes/a.md": "Notes" });
  expect(lintel(dir, ["notes/a.md"]).stderr).toMatch(/^Nothing to check in .*notes.a\.md/);
  expect(lintel(dir, [MAIN]).stderr).toBe("");
});

it("applies safe fixes in the file's own encoding, and reports what remains", () => {
  const layout = (unit: string) =>
    Buffer.from(
      `\uFEFF${buttons("é").replace("/>", `android:textSize="14${unit}" />`).replaceAll("\n", "\r\n")}`,
      "utf16le",
    );
  const dir = temporaryFolder({ [MAIN]: layout("dp") });
  const args = [".", "--check", "SpUsage,HardcodedText", "--apply-suggestions", "--abort-if-suggestions-applied"];
  const { status, stdout } = lintel(dir, args);
  expect([status, stdout.match(/\[\w+\]/g)]).toEqual([7, ["[HardcodedText]"]]);
  expect(readFileSync(join(dir, MAIN))).toEqual(layout("sp"));
  expect(lintel(dir, args).status).toBe(0);
});

it("ranks --override-config over the project's lint.xml, and that over --config", () => {
  const rule = (severity: string) => `<lint><issue id="HardcodedText" severity="${severity}"/></lint>`;
  const dir = temporaryFolder({ [MAIN]: buttons("A"), "lint.xml": rule("informational"), "team.xml": rule("error") });
  const statuses = ["--config", "--override-config"].map(
    (flag) => lintel(dir, [".", ...ONLY, flag, "team.xml"]).status,
  );
  expect(statuses).toEqual([0, 1]);
});

it("links the HTML report to a source browser, and writes it into a folder", () => {
  const out = temporaryFolder();
  lintel(plain, [".", ...ONLY, "--html", out, "--url", ".=https://example.com/tree"]);
  expect(readFileSync(join(out, "index.html"), "utf8")).toContain(`href="https://example.com/tree/${MAIN}#L2"`);
});

it("colours only when asked or on a terminal", () => {
  expect(lintel(plain, [".", ...ONLY], { FORCE_COLOR: "1" }).stdout).toContain("\x1b[33mWarning:");
});

it("checks a named file or module with the settings of the project around it", () => {
  const other = "app/src/main/res/layout/другой файл.xml";
  const dir = gradleProject("", {
    [other]: buttons("Open"),
    "lint.xml": '<lint><issue id="HardcodedText" severity="error"/></lint>',
  });
  expect(lintel(dir, [other, ...ONLY, "--nolines"]).stdout).toMatch(new RegExp(`^${other}:2: Error: .*\n1 errors`));
  expect(lintel(dir, ["app", ...ONLY]).stdout).toMatch(/^src\/main\/res\/layout\/main.xml:2: Error/);
});

it("reads lint.xml above a project without a build, and takes --resources", () => {
  const dir = temporaryFolder({
    "lint.xml": '<lint><issue id="HardcodedText"><ignore path="one/art/layout/a.xml"/></issue></lint>',
    "one/AndroidManifest.xml": "<manifest/>",
    "one/art/layout/a.xml": buttons("A"),
    "one/art/layout/b.xml": buttons("B"),
  });
  const { stdout } = lintel(dir, ["one", ...ONLY, "--resources", "one/art", "--fullpath", "--nolines"]);
  expect(stdout).toMatch(new RegExp(`^${dir}/one/art/layout/b.xml:2: .*\n0 errors, 1 warnings`));
});

it("follows no link out of the project", () => {
  const dir = temporaryFolder({ "AndroidManifest.xml": "<manifest/>" });
  symlinkSync(join(plain, "res"), join(dir, "res"));
  expect(lintel(dir, [".", ...ONLY]).stdout).toBe("No issues found.\n");
});

describe("baselines", () => {
  it("are written only when asked, and then hold the incidents", () => {
    const dir = gradleProject("baseline file('base.xml'); warningsAsErrors true");
    const file = join(dir, "app/base.xml");
    expect(lintel(dir, [".", ...ONLY]).stdout).toContain("does not exist");
    expect(existsSync(file)).toBe(false);
    const { status, stdout } = lintel(dir, [".", ...ONLY, "--update-baseline"]);
    expect([status, stdout]).toEqual([
      6,
      expect.stringContaining("0 errors, 0 warnings (1 error filtered by baseline app/base.xml)"),
    ]);
    expect(readFileSync(file, "utf8")).toContain(`file="src/main/${MAIN}"`);
    expect(lintel(dir, [".", ...ONLY, "--no-baseline"]).status).toBe(1);
  });

  it("lose only their fixed entries to --remove-fixed", () => {
    const entry = (id: string) => `\n<issue id='${id}' message='"Gone"'><location file='res/layout/gone.xml'/></issue>`;
    const out = temporaryFolder({
      "base.xml": `\uFEFF<issues>${entry("HardcodedText")}${entry("SpUsage")}\n</issues>`,
    });
    const args = [plain, ...ONLY, "--baseline", "base.xml", "--remove-fixed"];
    expect([lintel(out, args).status, lintel(out, args).status]).toEqual([6, 0]);
    expect(readFileSync(join(out, "base.xml"), "utf8")).toBe(`\uFEFF<issues>${entry("SpUsage")}\n</issues>`);
  });

  it("can be written whole to another file, without lines", () => {
    const out = temporaryFolder();
    const written = lintel(out, [
      plain,
      ...ONLY,
      "--write-reference-baseline",
      "all.xml",
      "--baseline-omit-line-numbers",
    ]);
    expect([written.status, /\sline=/.test(readFileSync(join(out, "all.xml"), "utf8"))]).toEqual([0, false]);
    expect(lintel(out, [plain, ...ONLY, "--baseline", "all.xml"]).stdout).toContain("(1 warning filtered by");
  });

  it("are never written through a link", () => {
    const [dir, outside] = [gradleProject("baseline file('out/base.xml')"), temporaryFolder()];
    symlinkSync(outside, join(dir, "app/out"));
    expect([lintel(dir, [".", ...ONLY, "--update-baseline"]).status, readdirSync(outside)]).toEqual([3, []]);
  });
});

it("writes the reports of lint {} under --gradle-reports", () => {
  const dir = gradleProject("htmlReport false; sarifOutput file('out/lint.sarif')");
  lintel(dir, [".", ...ONLY, "--gradle-reports"]);
  expect(readdirSync(join(dir, "app/build/reports"))).toEqual(["lint-results-debug.xml"]);
  expect(readFileSync(join(dir, "app/out/lint.sarif"), "utf8")).toContain("HardcodedText");
});
