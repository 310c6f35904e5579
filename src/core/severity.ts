/** Worst first. */
export const SEVERITIES = ["fatal", "error", "warning", "informational"] as const;

export type Severity = (typeof SEVERITIES)[number];

export function isError(severity: Severity): boolean {
  return severity === "fatal" || severity === "error";
}

/** Sorts the worse severity first. */
export function compareSeverities(a: Severity, b: Severity): number {
  return SEVERITIES.indexOf(a) - SEVERITIES.indexOf(b);
}
