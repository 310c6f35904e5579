// Counts the files in which Lintel's parsers find a syntax error, with every body read. See docs/parsers.md.
import { readFileSync } from "node:fs";
import { messageOf } from "../src/core/errors.js";
import { decode } from "../src/files/decode.js";
import { walk } from "../src/syntax/code/navigate.js";
import { loadParsers, parseCode } from "../src/syntax/parse-code.js";
import { listFiles } from "./source-files.js";

const folders = process.argv.slice(2);
if (folders.length === 0) {
  console.error("Usage: npx tsx bench/syntax-errors.ts FOLDER");
  process.exit(2);
}

function firstError(path: string): string | undefined {
  try {
    const source = decode(readFileSync(path), path);
    const file = parseCode(path, source.content);
    if (file) walk(file, () => true);
    const problem = file?.problems[0];
    return problem && `${path}:${source.lineAt(problem.start)}: ${problem.message}`;
  } catch (error) {
    return `${path}: ${messageOf(error)}`;
  }
}

for (const ending of [".kt", ".kts", ".java", ".gradle"]) {
  const paths = folders.flatMap((folder) => listFiles(folder, [ending]));
  await loadParsers(paths);
  const errors = paths.flatMap((path) => firstError(path) ?? []);
  for (const error of errors) console.error(error);
  console.log(`${ending}: errors in ${errors.length} of ${paths.length} files`);
}
