import iconv from "iconv-lite";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { defineDetector, defineIssue } from "../../src/api/index.js";
import { hardcodedText } from "../../src/checks/layouts/hardcoded-text.js";
import { LIMITS } from "../../src/core/limits.js";
import { parseXml } from "../../src/syntax/xml/parse.js";
import { places, probe, Probe, views } from "../support/probes.js";

const MAIN = "res/layout/main.xml";
const LAYOUT = `<?xml version="1.0" encoding="utf-8"?>
<!-- café -->
<Frame xmlns:android="http://schemas.android.com/apk/res/android">
  <Button android:text="Save" />
</Frame>`;
const CODE = '// café\nclass A {\n  val a = "probe"\n}\n';
const SETTINGS =
  '<?xml version="1.0" encoding="utf-8"?>\n<!-- café -->\n<lint>\n  <issue id="Probe" severity="fatal"/>\n</lint>';
const BASELINE = `<?xml version="1.0" encoding="utf-8"?>\n<!-- café -->\n<issues>\n  <issue id="Probe"><location file="src/B.kt"/></issue>\n</issues>`;
const BUILD = `// café
plugins { id 'com.android.library' }
android {
  compileSdk 35
  defaultConfig { minSdk 21 }
  sourceSets { main { java.srcDirs = ['src']; res.srcDirs = ['res'] } }
  lint { baseline file('base.xml') }
}`;

it.each<[string, (text: string) => string | Buffer]>([
  ["clean", (text) => text],
  ["with a byte-order mark", (text) => `\uFEFF${text}`],
  ["in UTF-16", (text) => iconv.encode(text, "utf-16le", { addBOM: true })],
  ["in big-endian UTF-16 without a mark", (text) => iconv.encode(text.replace("utf-8", "UTF-16"), "utf-16be")],
  ["in a declared legacy encoding", (text) => Buffer.from(text.replace("utf-8", "ISO-8859-1"), "latin1")],
  ["with stray Latin-1 in a comment", (text) => Buffer.from(text, "latin1")],
  ["with CRLF", (text) => text.replaceAll("\n", "\r\n")],
  ["with CR alone", (text) => text.replaceAll("\n", "\r")],
  ["with tabs", (text) => text.replaceAll("  ", "\t")],
  ["with another prefix", (text) => text.replace("xmlns:android", "xmlns:a").replace("android:text", "a:text")],
  [
    "with entities",
    (text) => text.replace("<Frame", '<!DOCTYPE Frame [<!ENTITY s "S&#97;ve">]><Frame').replace('"Save"', '"&s;"'),
  ],
])("reads a project whose files are saved %s", (_, save) => {
  const files = {
    [MAIN]: LAYOUT,
    "src/A.kt": CODE,
    "src/B.kt": CODE,
    "lint.xml": SETTINGS,
    "base.xml": BASELINE,
    "build.gradle": BUILD,
  };
  const { incidents } = probe(
    Object.fromEntries(Object.entries(files).map(([path, text]) => [path, save(text)])),
    {},
    hardcodedText,
  );
  expect(places(incidents)).toEqual(["Probe src/A.kt:3", `HardcodedText ${MAIN}:4`]);
  expect(incidents[0]?.severity).toBe("fatal");
  expect(incidents[1]?.message).toContain('"Save"');
});

it("counts an emoji as two columns, as editors and SARIF do", () => {
  const [incident] = probe({ [MAIN]: '<View a="😀" probe="a"/>' }).incidents;
  expect(incident?.location.start?.column).toBe(14);
});

describe("a file that is refused is named, with the cause, and the run goes on", () => {
  const laughs = Array.from({ length: 12 }, (_, n) => `<!ENTITY e${n + 1} "${`&e${n};`.repeat(10)}">`).join("");
  it.each([
    ["malformed XML", "res/layout/bad.xml", "<a>\n<b></a>", /close tag/],
    ["an unknown encoding", "res/layout/bad.xml", '<?xml version="1.0" encoding="klingon"?><a>é</a>', /klingon/],
    ["size", "res/layout/bad.xml", `<a>${" ".repeat(LIMITS.textFileBytes)}</a>`, /limit of 8 MiB/],
    ["nesting in XML", "res/layout/bad.xml", "<a>".repeat(5000) + "</a>".repeat(5000), /limit of 400/],
    ["nesting in Kotlin", "src/Bad.kt", `val a = ${"(".repeat(5000)}1${")".repeat(5000)}`, /400/],
    ["nesting in Java", "src/Bad.java", `class Bad { int a = ${"(".repeat(5000)}1${")".repeat(5000)}; }`, /400/],
    [
      "entity expansion",
      "res/layout/bad.xml",
      `<!DOCTYPE a [<!ENTITY e0 "ha">${laughs}]><a>&e12;</a>`,
      /entities expand/,
    ],
    [
      "entity expansion in settings",
      "lint.xml",
      `<!DOCTYPE lint [<!ENTITY e0 "ha">${laughs}]><lint>&e12;</lint>`,
      /entities expand/,
    ],
  ])("%s", (_, path, text, cause) => {
    const { incidents } = probe({ [path]: text, [MAIN]: views('probe="a"') });
    expect(incidents.map(({ location }) => location.path)).toEqual([path, MAIN]);
    expect(incidents[0]?.message).toMatch(cause);
  });
});

it("loses only a failing detector's results, for that file alone", () => {
  const Fragile = defineIssue({ ...Probe, id: "Fragile", aliases: [] });
  const fragile = defineDetector({
    issues: [Fragile],
    xml: {
      document({ root, path }, context) {
        context.report(Fragile, root, "Found");
        if (path === MAIN) throw new Error("broken");
      },
    },
  });
  const { incidents } = probe({ [MAIN]: views('probe="a"'), "res/layout/other.xml": views() }, {}, fragile);
  expect(places(incidents)).toEqual([`LintError ${MAIN}`, "Fragile res/layout/other.xml:1", `Probe ${MAIN}:2`]);
});

it("refuses a file whose checks run past the time limit, and goes on to the next", () => {
  let now = 0;
  const clock = vi.spyOn(performance, "now").mockImplementation(() => now);
  onTestFinished(() => clock.mockRestore());
  const slow = defineDetector({
    issues: [defineIssue({ ...Probe, id: "Slow", aliases: [] })],
    xml: { attributes: { slow: () => void (now += LIMITS.fileMilliseconds) } },
  });
  const files = { "res/layout/a.xml": views(...Array(1000).fill('slow="a" probe="a"')), [MAIN]: views('probe="a"') };
  const { incidents } = probe(files, {}, slow);
  expect(places(incidents)).toEqual(["LintError res/layout/a.xml", `Probe ${MAIN}:2`]);
  expect(incidents[0]?.message).toContain("30 seconds");
});

it("reads a resource as the same text through xliff, CDATA and references", () => {
  const spellings = ["Wait...", "<![CDATA[Wait...]]>", "W&#97;it&#46;..", '<xliff:g id="a">Wait</xliff:g>...'];
  const { root } = parseXml(
    `<resources>${spellings.map((each) => `<string>${each}</string>`).join("")}</resources>`,
    "",
  );
  expect(root.children.map(({ text }) => text)).toEqual(spellings.map(() => "Wait..."));
});
