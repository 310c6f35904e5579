import type { Code } from "../code/code.js";
import type { MethodEntity, ParameterEntity } from "../declared/members.js";
import { isTooNew } from "../lookup/members.js";
import type { Target } from "../lookup/search.js";
import { type MaybeType, substitute } from "../types/known-type.js";
import { Fit, fit } from "../types/subtyping.js";
import { argumentFit, assignParameters, type Given } from "./arguments.js";
import { bindingsFor } from "./inference.js";

/** A method that the arguments can be handed to. */
export interface Match {
  readonly method: MethodEntity;
  /** For each argument, the position of its parameter. */
  readonly positions: readonly number[];
}

/** An argument, or the receiver of an extension, against what one overload wants there. */
interface Slot {
  readonly wanted: MaybeType;
  readonly fit: Fit;
}

interface Rated extends Match {
  readonly slots: readonly Slot[];
}

function rate(code: Code, { method, positions }: Match, given: readonly Given[], target: Target): Rated | undefined {
  const slots: Slot[] = [];
  const isGeneric = given.length > 0 && (method.declarer?.typeVariables.length ?? 0) > 0;
  const bindings = isGeneric ? bindingsFor(method, { dispatch: target.dispatch }) : undefined;
  for (let index = 0; index < given.length; index++) {
    const parameter = method.parameters[positions[index] as number] as ParameterEntity;
    const wanted = (bindings && substitute(parameter.type, bindings)) ?? parameter.type;
    const suits = argumentFit(code, given[index] as Given, parameter, wanted);
    if (suits === Fit.no) return undefined;
    slots.push({ wanted, fit: suits });
  }
  if (target.extended) slots.push({ wanted: method.receiverType, fit: Fit.subtype });
  return { method, positions, slots };
}

/** Positive when `a` is certainly the better, 0 when they are alike, negative when it is worse or may be. */
function compareSlots(a: Slot, b: Slot, isKotlin: boolean): number {
  if (a.wanted?.name === b.wanted?.name && a.fit === b.fit) return a.wanted || a.fit > Fit.maybe ? 0 : -1;
  if (a.fit === Fit.maybe) return -1;
  if (a.fit === Fit.exact) return 1;
  if (!isKotlin && b.fit !== Fit.maybe && a.fit !== b.fit) return a.fit - b.fit;
  const [isBelow, isAbove] = [
    fit(a.wanted, b.wanted, isKotlin) > Fit.maybe,
    fit(b.wanted, a.wanted, isKotlin) > Fit.maybe,
  ];
  if (a.wanted && b.wanted && isBelow !== isAbove) return isBelow ? 1 : -1;
  return b.fit !== Fit.maybe && a.fit > b.fit ? 1 : -1;
}

const hasVararg = ({ method }: Match): boolean => method.parameters.some(({ isVararg }) => isVararg);
const isCertain = ({ slots }: Rated): boolean => slots.every((slot) => slot.fit > Fit.maybe);

/** Between overloads that want the same of each argument. */
function winsTie(a: Rated, b: Rated, isEarlier: boolean, { extended }: Target): boolean {
  if (hasVararg(a) !== hasVararg(b)) return hasVararg(b);
  const [first, second] = [a.method, b.method];
  if (first.parameters.length !== second.parameters.length) return first.parameters.length < second.parameters.length;
  // `List<Double>` is narrower than `List<T>`, but says so only of a list that is known to hold doubles.
  const isPlainer = first.typeVariables.length === 0 && second.typeVariables.length > 0;
  if (isPlainer && (extended?.arguments.every(Boolean) ?? true)) return true;
  return isEarlier && first.declarer !== second.declarer;
}

function beats(a: Rated, b: Rated, isEarlier: boolean, target: Target, isKotlin: boolean): boolean {
  if (!isKotlin && hasVararg(a) !== hasVararg(b)) return hasVararg(b) && isCertain(a);
  const verdicts = a.slots.map((slot, index) => compareSlots(slot, b.slots[index] as Slot, isKotlin));
  if (verdicts.some((verdict) => verdict < 0)) return false;
  return verdicts.some((verdict) => verdict > 0) || winsTie(a, b, isEarlier, target);
}

const score = ({ slots }: Rated): number => slots.reduce((sum, slot) => sum + slot.fit, 0);

/** An unknown or partly listed class may have more overloads, and a Kotlin class an accessor of the same name. */
function hasNoUnlistedRival({ method }: Match, { dispatch }: Target): boolean {
  const symbol = dispatch?.symbol;
  if (method.frame.unit.isKotlin || method.declarer?.info.isPartial) return false;
  return !symbol || (symbol.isHierarchyKnown && !symbol.info.isPartial);
}

/** The overloads that a call may mean, the likeliest first: one, unless an argument of unknown type leaves it open. */
export function chooseOverloads(
  code: Code,
  methods: readonly MethodEntity[],
  given: readonly Given[],
  target: Target,
): readonly Match[] {
  const matches: Match[] = [];
  for (const method of methods) {
    const positions = assignParameters(method, given);
    if (positions) matches.push({ method, positions });
  }
  // With nowhere else to look, the types of the arguments are not needed.
  if (!code.isKotlin && matches.length === 1 && hasNoUnlistedRival(matches[0] as Match, target)) return matches;

  let rated: Rated[] = [];
  for (const match of matches) {
    const fitting = rate(code, match, given, target);
    if (fitting) rated.push(fitting);
  }
  if (rated.length <= 1) return rated;
  if (rated.some(({ method }) => !isTooNew(code, method)))
    rated = rated.filter(({ method }) => !isTooNew(code, method));
  const unbeaten = rated.filter(
    (b, index) => !rated.some((a, other) => a !== b && beats(a, b, other < index, target, code.isKotlin)),
  );
  return (unbeaten.length > 0 ? unbeaten : rated).sort((a, b) => score(b) - score(a));
}
