import { readFileSync } from "node:fs";
import { zipSync } from "fflate";
import type { Range } from "../../../src/core/range.js";
import { summarizeClassFile } from "../../../src/summaries/bytecode.js";
import { MalformedBinary, parseClassFile, readArchive } from "../../../src/syntax/bytecode/index.js";
import { parseProguard } from "../../../src/syntax/formats/proguard.js";
import { parseProperties } from "../../../src/syntax/formats/properties.js";
import { parseToml } from "../../../src/syntax/formats/toml.js";
import { loadParsers, parseCode } from "../../../src/syntax/parse-code.js";
import { parseXml, XmlSyntaxError } from "../../../src/syntax/xml/parse.js";
import { checkCode, checkRanges } from "./invariants.js";
import type { Target } from "./run.js";

function sample(name: string): Buffer {
  return readFileSync(new URL(`samples/${name}`, import.meta.url));
}

function textual(name: string, sampleName: string, parse: (text: string) => boolean): Target {
  return { name, isText: true, sample: sample(sampleName), parse: (input) => parse(input.toString()) };
}

function code(name: string, sampleName: string): Target {
  return textual(name, sampleName, (text) => {
    const file = parseCode(sampleName, text);
    if (!file) throw new Error(`No parser for ${sampleName}`);
    checkCode(file);
    return file.problems.length === 0;
  });
}

function format<File extends Record<"comments" | "problems", readonly Range[]>>(
  name: string,
  sampleName: string,
  parse: (text: string) => File,
  rangesOf: (file: File) => readonly Range[],
): Target {
  return textual(name, sampleName, (text) => {
    const file = parse(text);
    checkRanges("A part", [...rangesOf(file), ...file.comments, ...file.problems], text);
    return file.problems.length === 0;
  });
}

function entryRanges(file: { entries: readonly (Range & Record<"keyRange" | "valueRange", Range>)[] }): Range[] {
  return file.entries.flatMap((entry) => [entry, entry.keyRange, entry.valueRange]);
}

function readXml(text: string): boolean {
  const { elements, comments } = parseXml(text, "basket.xml");
  checkRanges("A comment", comments, text);
  for (const element of elements) {
    checkRanges("An element's part", [element, ...element.content], text);
    for (const attribute of element.attributes) checkRanges("An attribute", [attribute, attribute.valueRange], text);
  }
  return elements.length > 0;
}

function readClass(bytes: Uint8Array): boolean {
  const file = parseClassFile(bytes);
  summarizeClassFile(file);
  return file.methods.flatMap((method) => method.instructions).length > 0;
}

function readWholeArchive(bytes: Uint8Array): boolean {
  const { entries, classes } = readArchive(bytes);
  for (const entry of [...entries, ...classes]) {
    if (entry.read().length !== entry.size) throw new Error(`${entry.name} is not of its stated size`);
  }
  return classes.length > 0;
}

/** The jar is stored, so that mutations reach its own headers. */
function sampleAar(): Buffer {
  const mtime = new Date(2024, 0, 1);
  const jar = zipSync({ "Stock.class": sample("Stock.class") }, { mtime });
  return Buffer.from(zipSync({ "classes.jar": [jar, { level: 0 }], "proguard.txt": sample("shop.pro") }, { mtime }));
}

export async function loadTargets(): Promise<Target[]> {
  await loadParsers(["Basket.java"]);
  return [
    code("kotlin", "Basket.kt"),
    code("kotlin-script", "shop.gradle.kts"),
    code("groovy", "shop.gradle"),
    code("java", "Basket.java"),
    { ...textual("xml", "basket.xml", readXml), refusal: XmlSyntaxError },
    format("toml", "shop.toml", parseToml, entryRanges),
    format("properties", "shop.properties", parseProperties, entryRanges),
    format("proguard", "shop.pro", parseProguard, ({ rules }) => rules.flatMap((rule) => [rule, rule.optionRange])),
    { name: "class", isText: false, sample: sample("Stock.class"), parse: readClass, refusal: MalformedBinary },
    { name: "archive", isText: false, sample: sampleAar(), parse: readWholeArchive, refusal: MalformedBinary },
  ];
}
