/** Android Lint's exit codes, and one of our own for a crash. */
export const EXIT = {
  success: 0,
  errors: 1,
  noArguments: 2,
  badPath: 3,
  help: 4,
  usage: 5,
  baselineWritten: 6,
  fixesApplied: 7,
  crash: 70,
} as const;

/** An input that does not exist, or an output that cannot be written. Its message is one line. */
export class PathError extends Error {}
