// Measures each parser that Lintel uses beside its alternative. See docs/parsers.md.
import { createRequire } from "node:module";
import { parseArgs } from "node:util";
import { XMLParser } from "fast-xml-parser";
import { Language, Parser } from "web-tree-sitter";
import { walk } from "../src/syntax/code/navigate.js";
import { loadJava, parseJava } from "../src/syntax/java/index.js";
import { parseKotlin } from "../src/syntax/kotlin/index.js";
import { parseXml } from "../src/syntax/xml/parse.js";
import { GRAMMARS } from "./kotlin-trees/tree-sitter.js";
import { copyTree, nativeParser } from "./native-tree-sitter.js";
import { listFiles, readSource } from "./source-files.js";

type Parse = (text: string) => unknown;

const ROUNDS = 3;

const { values: options, positionals: folders } = parseArgs({
  allowPositionals: true,
  options: { every: { type: "string", default: "1" } },
});
if (folders.length === 0) {
  console.error("Usage: npx tsx bench/parser-speed.ts FOLDER [--every N]");
  process.exit(2);
}

function native(grammar: string): Parse {
  const parser = nativeParser(grammar);
  return (text) => copyTree(parser.parse(text, undefined, { bufferSize: text.length + 1 }).walk());
}

async function webAssembly(grammar: string): Promise<Parse> {
  await Parser.init();
  const parser = new Parser();
  parser.setLanguage(await Language.load(createRequire(import.meta.url).resolve(`${grammar}/${grammar}.wasm`)));
  return (text) => {
    const tree = parser.parse(text);
    if (!tree) throw new Error("tree-sitter gave no tree");
    const cursor = tree.walk();
    copyTree(cursor);
    cursor.delete();
    tree.delete();
  };
}

/** The CPU time of all threads, which holds the garbage collector's. */
function timeRound(texts: readonly string[], parse: Parse): { seconds: number; refused: number } {
  const before = process.cpuUsage();
  let refused = 0;
  for (const text of texts) {
    try {
      parse(text);
    } catch {
      refused++;
    }
  }
  const { user, system } = process.cpuUsage(before);
  return { seconds: (user + system) / 1e6, refused };
}

function measure(ending: string, parsers: Record<string, Parse>): void {
  const texts = folders.flatMap((folder) => listFiles(folder, [ending], Number(options.every))).map(readSource);
  const megabytes = texts.reduce((sum, text) => sum + Buffer.byteLength(text), 0) / 1e6;
  console.log(`${ending}: ${texts.length} files, ${megabytes.toFixed(1)} MB`);
  if (texts.length === 0) return;
  for (const [name, parse] of Object.entries(parsers)) {
    const rounds = Array.from({ length: ROUNDS }, () => timeRound(texts, parse));
    const best = rounds.reduce((one, other) => (other.seconds < one.seconds ? other : one));
    console.log(`  ${name}: ${(megabytes / best.seconds).toFixed(1)} MB/s, ${best.refused} thrown out`);
  }
}

const xmlAsData = new XMLParser({ ignoreAttributes: false, preserveOrder: true });
measure(".kt", {
  "Lintel, bodies left unread": (text) => parseKotlin(text),
  "Lintel, every body": (text) => walk(parseKotlin(text), () => true),
  ...Object.fromEntries(GRAMMARS.map((grammar) => [grammar, native(grammar)])),
});
await loadJava();
measure(".java", {
  "Lintel, bodies left unread": (text) => parseJava(text),
  "Lintel, every body": (text) => walk(parseJava(text), () => true),
  "WebAssembly, the whole tree copied": await webAssembly("tree-sitter-java"),
  "native, the whole tree copied": native("tree-sitter-java"),
});
measure(".xml", {
  "saxes, to Lintel's tree": (text) => parseXml(text, "file.xml"),
  "fast-xml-parser": (text) => xmlAsData.parse(text),
});
