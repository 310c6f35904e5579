import { describe, expect, it } from "vitest";
import { defineIssue } from "../../src/api/index.js";
import { findSuppression } from "../../src/config/suppression/index.js";
import { SourceText } from "../../src/files/source-text.js";
import type { FileKind } from "../../src/project/model.js";
import { parseCode } from "../../src/syntax/parse-code.js";
import { parseXml } from "../../src/syntax/xml/parse.js";
import { Probe } from "../support/probes.js";

const KINDS: Record<string, FileKind> = {
  kt: "kotlin",
  java: "java",
  gradle: "gradle",
  kts: "gradle",
  xml: "resource",
  toml: "toml",
  properties: "properties",
  pro: "proguard",
};

/** Whether an incident at the word `here` is suppressed. */
function isSuppressed(extension: string, text: string, issue = Probe) {
  const [kind, path] = [KINDS[extension], `file.${extension}`];
  const xml = kind === "resource" ? parseXml(text, path) : undefined;
  const code = ["kotlin", "java", "gradle"].includes(kind) ? parseCode(path, text) : undefined;
  return findSuppression({ kind, source: new SourceText(text), xml, code }, issue, text.indexOf("here")) !== undefined;
}

const TOOLS = 'xmlns:t="http://schemas.android.com/tools"';

describe("suppresses", () => {
  it.each([
    ["kt", '@Suppress("Probe") class A { fun f() { here() } }'],
    ["kt", '@android.annotation.SuppressLint("Other", "probe") fun f() = here()'],
    ["kt", '@SuppressWarnings(value = ["Other, Probe"]) fun f() = here()'],
    ["kt", '@Suppress("Probe") val a: Int get() = here()'],
    ["kt", 'val a: Int @Suppress("Probe") get() = here()'],
    ["kt", '@get:Suppress("Probe") val a: Int get() = here()'],
    ["kt", 'fun f(@Suppress("Probe") a: Int = here()) {}'],
    ["kt", 'fun f() { @Suppress("Probe") val a = here() }'],
    ["kt", 'fun f() {\n@Suppress("Probe")\na.b(here())\n}'],
    ["kt", 'fun f() {\n@Suppress("Probe")\na.b = here()\n}'],
    ["kt", 'fun f() {\n@Suppress("Probe")\nfor (a in b) here()\n}'],
    ["kt", 'fun f() {\n@Suppress("Probe")\nif (a) { here() }\n}'],
    ["kt", 'class A { @Suppress("Probe") companion object { val a = here() } }'],
    ["kt", 'class A @Suppress("Probe") constructor(a: Int = here())'],
    ["kt", '@file:SuppressLint("Probe")\npackage a\nimport b.here'],
    ["kt", 'import kotlin.Suppress as Hush\n@Hush("Probe") fun f() = here()'],
    ["kt", "// noinspection Other, Probe\n\nfun f() {\n  a()\n  here()\n}"],
    ["kt", "fun f() {\n  /* noinspection AndroidLintProbe */\n  a(\n    here)\n}"],
    ["kt", "fun f() {\n  a\n    //noinspection Probe\n    .here()\n}"],
    ...["all", "FormerProbe", "Icons", "Usability", "Usability:Icons"].map((name) => [
      "kt",
      `@Suppress("${name}") fun f() = here()`,
    ]),
    ["java", 'class A { @SuppressLint({"Other", "Probe"}) void f() { here(); } }'],
    ["java", 'class A { @SuppressLint("Probe") int a = 1, b = here(); }'],
    ["java", 'class A { void f() { @SuppressWarnings("Probe") int a = here(); } }'],
    ["java", 'class A { void f(@SuppressLint("Probe") int here) {} }'],
    ["java", 'import a.here;\n@SuppressLint("Probe") class A {}'],
    ["java", "class A {\n//noinspection Probe\n@Override\nvoid f() {\nhere();\n} }"],
    ["gradle", "android {\n  //noinspection Probe\n  defaultConfig {\n    here 1\n  }\n}"],
    ["kts", 'android {\n  @Suppress("Probe")\n  here = 1\n}'],
    ["xml", `<a ${TOOLS} t:ignore="Other, Probe"><b><c here="1"/></b></a>`],
    ["xml", `<a ${TOOLS}><b here="1" t:ignore="ALL"/></a>`],
    ["xml", '<a>\n<!--suppress Other, Probe -->\n\n<b>\n<c here="1"/></b></a>'],
    ["toml", '#noinspection Probe\n\nhere = "1"'],
    ["properties", "#noinspection Probe\nhere=1"],
    ["pro", "#suppress Probe\n\n-keep here"],
  ])("%s: %j", (extension, text) => expect(isSuppressed(extension, text)).toBe(true));
});

describe("does not suppress", () => {
  it.each([
    ["kt", '@Suppress("Probe") fun g() {}\nfun f() = here()'],
    ["kt", '@Suppress("ProbeTwo") fun f() = here()'],
    ["kt", '@Deprecated("Probe") fun f() = here()'],
    ["kt", "fun f() {\n  here() //noinspection Probe\n}"],
    ["kt", "fun f() {\n  //noinspection Probe\n  a()\n  here()\n}"],
    ["java", 'class A { void f() { @SuppressLint("Probe") int a = 1;\nhere(); } }'],
    ["xml", '<a xmlns:tools="urn:other" tools:ignore="Probe" here="1"/>'],
    ["xml", `<a ${TOOLS}><b t:ignore="Probe"/><c here="1"/></a>`],
    ["xml", '<a>\n<!-- suppress Probe -->\n<b here="1"/></a>'],
    ["properties", "#noinspection Probe\n\nhere=1"],
    ["properties", "#noinspection all\nhere=1"],
  ])("%s: %j", (extension, text) => expect(isSuppressed(extension, text)).toBe(false));
});

it("takes NewApi and InlinedApi for each other in code alone", () => {
  const inlined = defineIssue({ ...Probe, id: "InlinedApi" });
  expect(isSuppressed("kt", '@SuppressLint("NewApi") fun f() = here()', inlined)).toBe(true);
  expect(isSuppressed("xml", `<a ${TOOLS} t:ignore="NewApi" here="1"/>`, inlined)).toBe(false);
});

it("takes ResourceType for the checks that it once held, and not the other way round", () => {
  const silences = (name: string, id: string) =>
    isSuppressed("kt", `@SuppressLint("${name}") fun f() = here()`, defineIssue({ ...Probe, id }));
  expect([silences("ResourceType", "WrongThread"), silences("WrongThread", "ResourceType")]).toEqual([true, false]);
});
