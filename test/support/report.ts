import { reportOf } from "../../src/cli/report.js";
import { type Files, probe } from "./probes.js";

export function probeReport(
  files: Files,
  ...rest: Parameters<typeof probe> extends [Files, ...infer Rest] ? Rest : never
) {
  return reportOf([{ root: "/home/my project", analysis: probe(files, ...rest) }], "/home/my project");
}
