// tree-sitter's recovery from thousands of errors takes quadratic time, and it does not tell when it is recovering.
import { LIMITS } from "../../core/limits.js";

const BASE_MILLISECONDS = 1000;
/** Over ten times what sound code needs. */
const MILLISECONDS_A_CHARACTER = 0.005;
/** Nearly every parse ends sooner, and never has to ask for the processor's time. */
const UNMETERED_MILLISECONDS = 50;

/** Tells when a parse has used up its time. Waiting for a busy machine does not count. */
export function timeBudget(characters: number): () => boolean {
  const budget = Math.min(LIMITS.fileMilliseconds, BASE_MILLISECONDS + characters * MILLISECONDS_A_CHARACTER);
  const start = performance.now();
  let usage: NodeJS.CpuUsage | undefined;
  return () => {
    const elapsed = performance.now() - start;
    if (elapsed < UNMETERED_MILLISECONDS) return false;
    usage ??= process.cpuUsage();
    return elapsed > budget && process.cpuUsage(usage).user / 1000 > budget;
  };
}
