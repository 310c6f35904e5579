import { blockOf, type Call, type Value } from "../evaluator/values.js";

/** A block that Gradle keeps for later. */
export type Callback = (target: Value) => void;

/** One that was registered in doubt also runs in doubt. */
export function callbackOf(call: Call): Callback {
  const { flow } = call.scope;
  const [block, { isInDoubt }] = [blockOf(call), flow];
  return (target) => void flow.doubtIf(isInDoubt, () => block?.configure(target, call));
}
