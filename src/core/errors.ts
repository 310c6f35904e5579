/** A mistake by whoever called Lintel. Its message is one line, fit to show as it is. */
export class UsageError extends Error {}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
