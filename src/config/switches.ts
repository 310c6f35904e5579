// The true-or-false settings that the flags, `lint {}` and the root of a fallback lint.xml share.
import type { Silence } from "../core/incident.js";

export const SWITCH_NAMES = [
  "abortOnError",
  "applySuggestions",
  "checkAllWarnings",
  "checkDependencies",
  "checkGeneratedSources",
  "checkTestSources",
  "explainIssues",
  "fatalOnly",
  "ignoreTestFixturesSources",
  "ignoreTestSources",
  "ignoreWarnings",
  "removeFixedBaselineIssues",
  "warningsAsErrors",
] as const;

export type SwitchName = (typeof SWITCH_NAMES)[number];
export type Switches = Partial<Record<SwitchName, { readonly value: boolean; readonly source: Silence }>>;

export function isSwitch(name: string): name is SwitchName {
  return (SWITCH_NAMES as readonly string[]).includes(name);
}

export function setSwitch(switches: Switches, name: SwitchName, value: boolean, source: Silence): void {
  switches[name] = { value, source };
  if (value && name === "checkTestSources") switches.ignoreTestSources = { value: false, source };
  if (value && name === "ignoreTestSources") switches.checkTestSources = { value: false, source };
}
