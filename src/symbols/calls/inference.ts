// Type arguments, from the types of the values that a member is used with.
import type { Member } from "../declared/members.js";
import type { Target } from "../lookup/search.js";
import { NONE } from "../remember.js";
import { bind, type Bindings, type KnownType, type MaybeType, type TypeVariable } from "../types/known-type.js";
import { NOTHING } from "../types/names.js";
import { asSupertype, commonType } from "../types/subtyping.js";

const MAX_NESTING = 6;

/** A receiver counts as the first parameter. */
export const partsOfFunction = (type: KnownType): readonly MaybeType[] =>
  type.hasReceiver ? [type.receiver, ...type.arguments] : type.arguments;

/** Matches a declared type against an actual one, and widens `bindings` by what that tells of `variables`. */
export function infer(
  declared: MaybeType,
  actual: MaybeType,
  variables: readonly TypeVariable[],
  bindings: Bindings,
  nesting = 0,
): void {
  if (!declared || !actual || actual.name === NOTHING || nesting > MAX_NESTING) return;
  const { variable } = declared;
  if (variable) {
    if (!variables.includes(variable) || (declared.isNullable && actual.name === "null")) return;
    const given = declared.isNullable ? actual.withNullable(false) : actual;
    bindings.set(variable, bindings.has(variable) ? commonType(bindings.get(variable), given) : given);
    // In `<R, T : R>` and `<T, C : List<T>>` one tells of the other.
    const others = variables.filter((other) => other !== variable && !bindings.has(other));
    if (others.length > 0) infer(variable.bound(), given, others, bindings, nesting + 1);
    return;
  }
  const given = declared.arguments.length > 0 ? asSupertype(actual, declared.name) : undefined;
  if (!given) return;
  const [wanted, known] = [partsOfFunction(declared), partsOfFunction(given)];
  const isFunction = declared.name === "function";
  wanted.forEach((part, index) => {
    const isResult = isFunction && index === wanted.length - 1;
    // What a function or comparator takes may be wider than what it is given.
    const isConsumed = isFunction ? !isResult : declared.name === "java.util.Comparator";
    const open = isConsumed ? variables.filter((one) => !bindings.has(one)) : variables;
    const isAligned = !isFunction || wanted.length === known.length;
    infer(part, isResult ? known.at(-1) : isAligned ? known[index] : undefined, open, bindings, nesting + 1);
  });
}

/** The type parameters of a member's class, and those of its own that its receiver gives. */
export function bindingsFor(member: Member, { dispatch, extended }: Target): Bindings {
  const bindings: Bindings = new Map();
  const { declarer, typeVariables } = member;
  if (declarer && declarer.typeVariables.length > 0 && member.name !== "<init>") {
    bind(declarer.typeVariables, asSupertype(dispatch, declarer.name)?.arguments ?? NONE, bindings);
  }
  if (extended && typeVariables.length > 0) infer(member.receiverType, extended, typeVariables, bindings);
  return bindings;
}
