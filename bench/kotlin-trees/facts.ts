/** A tree as a list of `kind start end`, which parsers with different nodes can agree on. */
export interface Reading {
  readonly hasErrors: boolean;
  readonly facts: readonly string[];
}

/** The kinds that every parser is held to. Ours is also held to all the others. */
const CORE_FACT = /^(functionName|className|annotationName|callee|not|condition) /;

/** The operators of a `condition` fact. */
export const CONDITION_OPERATORS = new Set(["&&", "||", "==", "!=", "===", "!==", "<", ">", "<=", ">="]);

export function coreOf(facts: readonly string[]): string[] {
  return facts.filter((fact) => CORE_FACT.test(fact));
}

/** One fact that only one side has, marked `+` (extra) or `-` (missing). */
export function firstDifference(expected: readonly string[], actual: readonly string[]): string | undefined {
  const wanted = new Set(expected);
  const found = new Set(actual);
  for (const fact of wanted) if (!found.has(fact)) return `-${fact}`;
  for (const fact of found) if (!wanted.has(fact)) return `+${fact}`;
  return undefined;
}
