import { bind, type KnownType, type MaybeType, substitute } from "./known-type.js";
import { asSupertype } from "./subtyping.js";

/** What a lambda must look like to be a value of some type. */
export interface Signature {
  readonly hasReceiver: boolean;
  readonly receiver: MaybeType;
  readonly parameters: readonly MaybeType[];
  readonly result: MaybeType;
}

/** Of a function type, or of an interface with one abstract method. */
export function signatureOf(type: KnownType | undefined): Signature | undefined {
  if (type?.name === "function") {
    const { hasReceiver, receiver, arguments: parts } = type;
    return { hasReceiver, receiver, parameters: parts.slice(0, -1), result: parts.at(-1) };
  }
  const method = type?.symbol?.functionalMethod;
  if (!method?.declarer) return undefined;
  const bindings = bind(method.declarer.typeVariables, asSupertype(type, method.declarer.name)?.arguments ?? []);
  return {
    hasReceiver: method.isExtension,
    receiver: substitute(method.receiverType, bindings),
    parameters: method.parameters.map((parameter) => substitute(parameter.type, bindings)),
    result: substitute(method.returnType, bindings),
  };
}
