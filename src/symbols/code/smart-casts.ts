import { unwrap } from "../../syntax/code/navigate.js";
import type { Node, Reference } from "../../syntax/code/nodes.js";
import { infer } from "../calls/inference.js";
import type { Receiver } from "../lookup/receivers.js";
import { type Bindings, type KnownType, type MaybeType } from "../types/known-type.js";
import { OBJECT } from "../types/names.js";
import { asSupertype, isSubtype } from "../types/subtyping.js";
import type { Code } from "./code.js";
import { isWithin, type Narrowing } from "./flow-index.js";

/** `is Success` on a `Result<User>` makes it a `Success<User>`. */
function withArgumentsFrom(declared: KnownType, tested: KnownType): KnownType {
  const { symbol } = tested;
  if (!symbol || symbol.typeVariables.length === 0 || tested.arguments.some(Boolean)) return tested;
  const bindings: Bindings = new Map();
  infer(asSupertype(symbol.thisType, declared.name), declared, symbol.typeVariables, bindings);
  return tested.withArguments(symbol.typeVariables.map((variable) => bindings.get(variable)));
}

function both(declared: MaybeType, tested: MaybeType): MaybeType {
  if (!declared || !tested) return tested;
  if (isSubtype(declared, tested.name)) return declared.withNullable(false);
  if (declared.name === OBJECT) return tested;
  return isSubtype(tested, declared.name) && !declared.also
    ? withArgumentsFrom(declared, tested)
    : tested.with({ also: declared });
}

function narrow(code: Code, type: MaybeType, narrowings: readonly Narrowing[]): MaybeType {
  return narrowings.reduce((known, { check }) => both(known, code.declarations.resolveType(check.type)), type);
}

function isSameValue(code: Code, subject: Node, use: Node): boolean {
  if (subject.kind === "self" && use.kind === "self")
    return code.receivers.named(subject) === code.receivers.named(use);
  if (use.kind !== "reference") return false;
  const symbolOf = (node: Reference): unknown => code.meaningOf(node)?.symbol;
  if (subject.kind === "variable") return symbolOf(use) === code.locals.symbolOf(subject);
  if (subject.kind !== "reference" || subject.name.text !== use.name.text) return false;
  if (subject.receiver && use.receiver) return isSameValue(code, unwrap(subject.receiver), unwrap(use.receiver));
  const isOwn = ({ receiver }: Reference): boolean => !receiver || receiver.kind === "self";
  return isOwn(subject) && isOwn(use) && symbolOf(subject) === symbolOf(use);
}

/** The type of a variable or property where it is used, after the tests and casts that lead there. */
export function smartCast(code: Code, use: Reference, declared: MaybeType): MaybeType {
  const { narrowings, writes } = code.flow;
  const isReassigned = ({ check }: Narrowing): boolean =>
    writes.get(use.name.text)?.some(({ start, parent }) => start > check.end && (parent?.end ?? 0) <= use.start) ??
    false;
  const holding = narrowings
    .get(use.name.text)
    ?.filter((one) => isWithin(one.ranges, use) && !isReassigned(one) && isSameValue(code, one.subject, use));
  return holding ? narrow(code, declared, holding) : declared;
}

/** The same for `this`, written or not. */
export function smartCastReceiver(code: Code, use: Node, receiver: Receiver): MaybeType {
  const holding = (code.isKotlin ? code.flow.narrowings.get("this") : undefined)?.filter(
    ({ subject, ranges }) =>
      isWithin(ranges, use) && subject.kind === "self" && code.receivers.named(subject) === receiver,
  );
  return holding ? narrow(code, receiver.type, holding) : receiver.type;
}
