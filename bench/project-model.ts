// Usage: npx tsx bench/project-model.ts FOLDER… Counts the Android modules whose SDK levels are known, and times the reading.
import { basename } from "node:path";
import { folderSnapshot } from "../src/files/folder.js";
import { layoutOf } from "../src/project/layout.js";
import { buildLogicPaths, readModules } from "../src/project/load.js";
import { loadParsers, parseCode } from "../src/syntax/parse-code.js";

const COLUMNS = [
  "modules",
  "android",
  "minSdk",
  "compile",
  "namesp.",
  "allDeps",
  "scripts",
  "broken",
  "cpu ms",
  "again",
];
const totals = COLUMNS.map(() => 0);
const print = (cells: readonly (string | number)[], label: string): void =>
  console.log(`${cells.map((cell) => String(cell).padStart(8)).join("")}  ${label}`);

function timed<T>(action: () => T): [T, number] {
  const start = process.cpuUsage();
  const result = action();
  const { user, system } = process.cpuUsage(start);
  return [result, Math.round((user + system) / 1000)];
}

print(COLUMNS, "");
for (const folder of process.argv.slice(2)) {
  const snapshot = folderSnapshot(folder);
  await loadParsers(buildLogicPaths(snapshot));
  const [{ modules }, first] = timed(() => readModules(snapshot));
  const [, again] = timed(() => readModules(snapshot));
  const android = modules.filter(({ kind }) => kind !== "jvm");
  const scripts = layoutOf(snapshot).buildInputs.filter((path) => /\.gradle(\.kts)?$/.test(path));
  const broken = scripts.filter((path) => parseCode(path, snapshot.text(path).content)?.problems.length);
  const counts = [
    modules,
    android,
    android.filter(({ minSdk }) => minSdk),
    android.filter(({ compileSdk }) => compileSdk),
    android.filter(({ namespace }) => namespace),
    android.filter(({ hasUnknownDependencies }) => !hasUnknownDependencies),
    scripts,
    broken,
  ].map(({ length }) => length);
  const cells = [...counts, first, again];
  cells.forEach((cell, index) => (totals[index] = (totals[index] ?? 0) + cell));
  const levels = [...new Set(android.map(({ minSdk }) => minSdk?.value ?? "?"))].join(",");
  print(cells, `${basename(folder)} (minSdk ${levels})`);
  for (const path of broken) console.log(`  syntax error in ${path}`);
}
print(totals, "total");
const [, android = 0, known = 0] = totals;
console.log(`minSdk is known for ${known} of ${android} Android modules (${((100 * known) / android).toFixed(1)}%)`);
