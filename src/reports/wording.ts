import type { Issue } from "../api/issue.js";
import type { Incident } from "../core/incident.js";
import { isError, type Severity } from "../core/severity.js";

export const SEVERITY_NAMES: Readonly<Record<Severity, string>> = {
  fatal: "Fatal",
  error: "Error",
  warning: "Warning",
  informational: "Information",
};

/** "1 error", "2 errors". */
export function counted(count: number, one: string, many = `${one}s`): string {
  return `${count} ${count === 1 ? one : many}`;
}

export function tally(incidents: readonly Incident[]): { errors: number; warnings: number; hints: number } {
  const errors = incidents.filter(({ severity }) => isError(severity)).length;
  const warnings = incidents.filter(({ severity }) => severity === "warning").length;
  return { errors, warnings, hints: incidents.length - errors - warnings };
}

/** "2 errors, 1 warning", without the parts that are zero. */
export function describeTally(incidents: readonly Incident[]): string {
  const { errors, warnings, hints } = tally(incidents);
  return Object.entries({ error: errors, warning: warnings, hint: hints })
    .filter(([, count]) => count > 0)
    .map(([noun, count]) => counted(count, noun))
    .join(", ");
}

/** Who wrote the check, when Lintel did not. */
export function thirdPartyOf(issue: Issue | undefined): string | undefined {
  const name = issue?.vendor?.name;
  return name === "Lintel" ? undefined : name;
}
