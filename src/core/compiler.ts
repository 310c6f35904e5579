import { setFlagsFromString } from "node:v8";

/**
 * An analysis runs thousands of functions, none for long, and V8 would spend more on optimizing them than it gains.
 * These flags are for a whole process, so the library leaves them alone. Later versions of V8 have other tiers and flags.
 */
export function spareTheOptimizer(): void {
  if (!process.versions.v8.startsWith("11.3.")) return;
  setFlagsFromString("--no-allocation-site-pretenuring");
  setFlagsFromString("--max-inlined-bytecode-size=40");
  setFlagsFromString("--max-inlined-bytecode-size-cumulative=150");
  setFlagsFromString("--interrupt-budget=700000");
}
