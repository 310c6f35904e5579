import { isError } from "../core/severity.js";
import { analyze } from "../engine/analyze.js";
import { EXIT } from "./exit.js";
import type { CommandOptions } from "./options.js";
import { writeReports } from "./output.js";
import { reportOf, type Run } from "./report.js";
import { settingsOf } from "./settings.js";
import { findTargets, type Target } from "./targets.js";
import { printTimings, withProgress } from "./terminal.js";

async function run({ root, snapshot, only }: Target, options: CommandOptions): Promise<Run> {
  const settings = { ...settingsOf(options, root), only };
  const analysis = await withProgress(options.quiet, (onProgress) => analyze(snapshot, { ...settings, onProgress }));
  return { root, analysis };
}

function fails({ analysis: { incidents, project, configuration } }: Run, { exitcode }: CommandOptions): boolean {
  return incidents.some(
    ({ severity, module }) =>
      isError(severity) && (exitcode ?? configuration.abortsOnError(project.module(module ?? ""))),
  );
}

/** Returns the exit code. */
export async function check(paths: readonly string[], options: CommandOptions): Promise<number> {
  const { targets, base } = findTargets(paths);
  const runs: Run[] = [];
  for (const target of targets) runs.push(await run(target, options));
  await writeReports(reportOf(runs, base), options);
  for (const { analysis } of runs) printTimings(analysis.timings);
  return runs.some((each) => fails(each, options)) ? EXIT.errors : EXIT.success;
}
