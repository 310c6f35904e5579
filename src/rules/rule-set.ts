import type { Issue } from "../api/issue.js";
import type { Registry } from "../api/registry.js";
import { lintIssues } from "../config/lint-issues.js";
import type { RuleSet } from "./model.js";

/** A registry's issues, each once. Lintel's own name no vendor, and are for Android unless they say otherwise. */
export function issuesOf({ detectors, vendor }: Registry, isBuiltIn: boolean): Issue[] {
  return [...new Set(detectors.flatMap(({ issues }) => issues))].map((issue) =>
    isBuiltIn ? { androidSpecific: true, ...issue } : { androidSpecific: false, vendor, ...issue },
  );
}

/** One registry for all modules, taken as Lintel's own. */
export function ruleSetOf(registry: Registry): RuleSet {
  return {
    key: "",
    issues: [...lintIssues, ...issuesOf(registry, true)],
    notices: [],
    detectorsFor: () => registry.detectors,
  };
}
