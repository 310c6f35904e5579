// `npm run fuzz -- SECONDS`: feeds every parser mutations of its sample until the time is up.
import { randomInt } from "node:crypto";
import { mkdtempSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { inputOf, tryMutation } from "./run.js";
import { loadTargets } from "./targets.js";

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: { seed: { type: "string" }, only: { type: "string" } },
});
const seconds = Number(positionals[0] ?? 60);
const firstSeed = Number(options.seed ?? randomInt(2 ** 30));
const targets = await loadTargets();
const chosen = targets.filter(({ name }) => name === (options.only ?? name));
if (!(seconds >= 0) || !Number.isInteger(firstSeed) || chosen.length === 0) {
  console.error(`Usage: npm run fuzz -- SECONDS [--seed N] [--only ${targets.map(({ name }) => name).join("|")}]`);
  process.exit(2);
}

console.log(`Fuzzing for ${seconds} s from seed ${firstSeed}`);
const deadline = performance.now() + seconds * 1000;
// A parser leaves the run at its first fault, which would otherwise show over and over.
const running = new Set(chosen);
let seed = firstSeed;
let inputs = 0;
do {
  for (const target of running) {
    inputs++;
    const fault = tryMutation(target, seed);
    if (!fault) continue;
    running.delete(target);
    const path = join(mkdtempSync(join(tmpdir(), "lintel-fuzz-")), target.name);
    writeFileSync(path, inputOf(target, seed));
    console.error(`${fault}\nInput: ${path}\nRepeat: npm run fuzz -- 0 --seed ${seed} --only ${target.name}\n`);
  }
  seed++;
} while (running.size > 0 && performance.now() < deadline);
console.log(`${inputs} inputs; ${chosen.length - running.size} of ${chosen.length} parsers failed`);
process.exitCode = running.size === chosen.length ? 0 : 1;
