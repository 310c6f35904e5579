// Compares Lintel's Kotlin trees, and tree-sitter's, with the Kotlin compiler's. See docs/parsers.md.
import { parseArgs } from "node:util";
import { listFiles, readSource } from "../source-files.js";
import { readWithCompiler } from "./compiler.js";
import { coreOf, firstDifference, type Reading } from "./facts.js";
import { readWithLintel } from "./lintel.js";
import { GRAMMARS, treeSitterReader } from "./tree-sitter.js";

const USAGE = "Usage: npx tsx bench/kotlin-trees/compare.ts FOLDER [--every N] [--no-peers] [--show-peers]";
const LARGEST_SHARE_THAT_DIFFERS = 0.001;

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    every: { type: "string", default: "1" },
    "no-peers": { type: "boolean", default: false },
    "show-peers": { type: "boolean", default: false },
  },
});
const paths = positionals.flatMap((folder) => listFiles(folder, [".kt", ".kts"], Number(options.every)));
if (paths.length === 0) {
  console.error(`No Kotlin files to compare.\n${USAGE}`);
  process.exit(2);
}

function contestant(name: string, read: (text: string, path: string) => Reading) {
  return { name, read, rejected: 0, coreDiffers: 0, anyDiffers: 0 };
}

function show(name: string, path: string, text: string, difference: string): void {
  const [, start = 0, end = 0] = difference.split(" ").map(Number);
  const line = text.slice(0, start).split("\n").length;
  console.error(`${name}: ${path}:${line}: ${difference} ${JSON.stringify(text.slice(start, end).slice(0, 80))}`);
}

const ours = contestant("Lintel", readWithLintel);
const peers = options["no-peers"] ? [] : GRAMMARS.map((grammar) => contestant(grammar, treeSitterReader(grammar)));
let valid = 0;
let brokenAndNoticed = 0;
for await (const [path, expected] of readWithCompiler(paths)) {
  const text = readSource(path);
  if (expected.hasErrors) {
    if (ours.read(text, path).hasErrors) brokenAndNoticed++;
    else show(ours.name, path, text, "accepted");
    continue;
  }
  valid++;
  for (const parser of [ours, ...peers]) {
    const { hasErrors, facts } = parser.read(text, path);
    const inCore = hasErrors ? undefined : firstDifference(coreOf(expected.facts), coreOf(facts));
    const difference = hasErrors ? "rejected" : parser === ours ? firstDifference(expected.facts, facts) : inCore;
    if (hasErrors) parser.rejected++;
    if (inCore) parser.coreDiffers++;
    if (!difference) continue;
    parser.anyDiffers++;
    if (parser === ours || options["show-peers"]) show(parser.name, path, text, difference);
  }
}

const share = (count: number): string => `${count} (${((100 * count) / valid).toFixed(2)}%)`;
console.log(
  `The compiler accepts ${valid} of ${paths.length} files. Lintel rejects ${brokenAndNoticed} of the others.`,
);
console.table(
  [ours, ...peers].map(({ name, rejected, coreDiffers }) => ({
    parser: name,
    rejected: share(rejected),
    "accepted but misread": share(coreDiffers),
  })),
);
console.log(`Over all kinds of node, Lintel differs in ${share(ours.anyDiffers)}.`);
if (ours.anyDiffers >= LARGEST_SHARE_THAT_DIFFERS * valid) process.exitCode = 1;
