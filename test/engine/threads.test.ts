import { expect, it } from "vitest";
import { generateProject } from "../../bench/speed/generate.js";
import type { AnalysisOptions } from "../../src/engine/analysis.js";
import { analyze } from "../../src/engine/analyze.js";
import { commitSnapshot } from "../../src/files/commit.js";
import { folderSnapshot } from "../../src/files/folder.js";
import type { Snapshot } from "../../src/files/snapshot.js";
import { createRepository, temporaryFolder } from "../support/repository.js";

/** Reports each manifest. The main thread waits until a helper has got that far. */
const whereabouts = (signal: string) => `
import { existsSync, writeFileSync } from "node:fs";
import { isMainThread } from "node:worker_threads";
import { defineDetector, defineIssue, defineRegistry } from "lintel";
const Seen = defineIssue({ id: "Seen", brief: "Seen", explanation: "It was seen.", category: "Correctness", severity: "warning" });
function document({ root }, context) {
  if (!isMainThread) writeFileSync(${JSON.stringify(signal)}, "");
  if (!isMainThread && process.env.LINTEL_TEST_HELPER === "dies") process.exit(1);
  while (!existsSync(${JSON.stringify(signal)})) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);
  context.report(Seen, root, "A manifest");
}
export default defineRegistry({ vendor: { name: "Test" }, detectors: [defineDetector({ issues: [Seen], xml: { in: ["manifest"], document } })] });
`;

const repository = createRepository();
const commit = repository.commit(generateProject(27));

async function incidentsOf(snapshot: Snapshot, options: AnalysisOptions) {
  return (await analyze(snapshot, { ...options, flags: { checkAllWarnings: true } })).incidents;
}

/** On two threads, of which the helper surely takes a task. */
async function withHelper(snapshot: Snapshot, options: AnalysisOptions = {}) {
  const rulePacks = [temporaryFolder({ "seen.rules.mjs": whereabouts(`${temporaryFolder()}/helped`) })];
  return { rulePacks, incidents: await incidentsOf(snapshot, { ...options, rulePacks, threads: 2 }) };
}

it("gives the same result on one thread or many, cold or warm, with a team's rules", async () => {
  const [folder, cacheDir] = [folderSnapshot(repository.dir), temporaryFolder()];
  const { rulePacks, incidents } = await withHelper(folder, { cacheDir });
  expect(incidents.filter(({ id }) => id === "Seen")).toHaveLength(2);
  expect(new Set(incidents.map(({ id }) => id)).size).toBeGreaterThan(3);
  expect(await incidentsOf(folder, { rulePacks, threads: 1 })).toEqual(incidents);
  expect(await incidentsOf(folder, { rulePacks, threads: 1, cacheDir })).toEqual(incidents);
  expect((await withHelper(commitSnapshot(repository.dir, commit))).incidents).toEqual(incidents);
}, 120_000);

it("runs again what a helper had taken when it died", async () => {
  const folder = folderSnapshot(repository.dir);
  process.env.LINTEL_TEST_HELPER = "dies";
  const { rulePacks, incidents } = await withHelper(folder).finally(() => delete process.env.LINTEL_TEST_HELPER);
  expect(incidents.filter(({ id }) => id === "Seen")).toHaveLength(2);
  expect(incidents).toEqual(await incidentsOf(folder, { rulePacks, threads: 1 }));
}, 120_000);
