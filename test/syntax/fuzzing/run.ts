import { createContext, Script } from "node:vm";
import { LimitExceeded } from "../../../src/core/limits.js";
import { mutate, seeded } from "./mutate.js";

export interface Target {
  readonly name: string;
  readonly isText: boolean;
  readonly sample: Buffer;
  /** Parses and checks the result. Says whether the input was free of errors. */
  readonly parse: (input: Buffer) => boolean;
  /** The error with which this parser refuses a file. Any may throw `LimitExceeded`. */
  readonly refusal?: new (...values: never[]) => Error;
}

/** Far above what any input here needs, so that a busy machine does not pass for a hang. */
const HANG_MILLISECONDS = 10_000;

// A script's timeout stops even a loop that never yields.
const context = createContext({});
const CALL = new Script("run()");

export function inputOf(target: Target, seed: number): Buffer {
  return mutate(target.sample, seeded(seed), target.isText);
}

/** Describes the crash or hang that this seed causes, if any. */
export function tryMutation(target: Target, seed: number, timeout = HANG_MILLISECONDS): string | undefined {
  const input = inputOf(target, seed);
  context.run = () => target.parse(input);
  try {
    CALL.runInContext(context, { timeout, displayErrors: false });
    return undefined;
  } catch (error) {
    if (error instanceof LimitExceeded || (target.refusal && error instanceof target.refusal)) return undefined;
    const { code, stack } = error as NodeJS.ErrnoException;
    const fault = code === "ERR_SCRIPT_EXECUTION_TIMEOUT" ? "hangs" : `crashes: ${stack ?? JSON.stringify(error)}`;
    return `${target.name}, seed ${seed}, ${fault}`;
  }
}
