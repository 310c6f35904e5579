import { setFlagsFromString } from "node:v8";

/** Only such as may change while V8 runs. A new limit for inlining, for one, aborts a compilation that is under way. */
const FLAGS = [
  // An analysis runs thousands of functions, none for long, and V8 would spend more on optimizing them than it gains.
  "--interrupt-budget=1000000",
  "--no-turbo-inlining",
  // The same code makes symbols that last and symbols that die with a file. V8 would take them all for the first sort.
  "--no-allocation-site-pretenuring",
  // The young generation reaches its size soon, and collecting it leaves the other cores to the analysis.
  "--semi-space-growth-factor=8",
  "--no-parallel-scavenge",
];

/** These flags are for a whole process, so the library leaves them alone. Later versions of V8 have other tiers and flags. */
export function tuneV8(): void {
  if (process.versions.v8.startsWith("11.3.")) for (const flag of FLAGS) setFlagsFromString(flag);
}
