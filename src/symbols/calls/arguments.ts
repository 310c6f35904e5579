// Which parameter each argument goes to, and how well it suits it.
import { unwrap } from "../../syntax/code/navigate.js";
import type { CallableReference, Expression, Lambda, Name } from "../../syntax/code/nodes.js";
import type { Code } from "../code/code.js";
import type { MethodEntity, ParameterEntity } from "../declared/members.js";
import { hasModifier } from "../declared/unit.js";
import type { MaybeType } from "../types/known-type.js";
import { NUMBERS, OBJECT, unboxed } from "../types/names.js";
import { signatureOf } from "../types/signatures.js";
import { Fit, fit, isSubtype } from "../types/subtyping.js";

/** An `Argument` node is one. One that the language implies has no value. */
export interface Given {
  readonly value: Expression | undefined;
  readonly name?: Name;
  readonly isSpread?: boolean;
  readonly isTrailing?: boolean;
}

/** A lambda or a callable reference: its type waits for the call. */
export function functionLiteral({ value }: Given): Lambda | CallableReference | undefined {
  const node = value && unwrap(value);
  return node?.kind === "lambda" || node?.kind === "callableReference" ? node : undefined;
}

/** An override has the defaults of what it overrides. */
function mayBeOmitted(method: MethodEntity, index: number): boolean {
  const parameter = method.parameters[index];
  if (parameter?.hasDefault || parameter?.isVararg) return true;
  return hasModifier(method.info, "override") && method.overridden.some((one) => one.parameters[index]?.hasDefault);
}

/** For each argument, the position of its parameter. Undefined when they do not match. */
export function assignParameters(method: MethodEntity, given: readonly Given[]): number[] | undefined {
  const { parameters } = method;
  const positions: number[] = [];
  let next = 0;
  for (const { name, isTrailing, isSpread } of given) {
    const position = name
      ? parameters.findIndex((one) => one.name === name.text)
      : isTrailing
        ? parameters.length - 1
        : next;
    const parameter = parameters[position];
    if (!parameter || (!parameter.isVararg && (isSpread || positions.includes(position)))) return undefined;
    positions.push(position);
    next = parameter.isVararg && !name ? position : position + 1;
  }
  return parameters.every((_, index) => positions.includes(index) || mayBeOmitted(method, index))
    ? positions
    : undefined;
}

/** An array that stands for all the values of a vararg counts as one of its elements. */
export function argumentType(code: Code, given: Given, parameter: ParameterEntity): MaybeType {
  const type = given.value && code.typeOf(given.value);
  if (!parameter.isVararg) return type;
  const isWhole =
    given.isSpread || given.name || (!code.isKotlin && type?.name === "array" && parameter.type?.name !== "array");
  return isWhole ? type?.arguments[0] : type;
}

function literalFit(code: Code, literal: Lambda | CallableReference, wanted: MaybeType): Fit {
  if (!wanted) return Fit.maybe;
  if (wanted.name === OBJECT) return code.isKotlin ? Fit.converted : Fit.maybe;
  const signature = signatureOf(wanted);
  if (!signature) {
    const { symbol } = wanted;
    const mayBeFunctional =
      symbol?.origin === "external" ||
      (symbol?.form === "interface" && (symbol.info.isPartial === true || !symbol.isHierarchyKnown));
    return mayBeFunctional || wanted.name.startsWith("kotlin.reflect.") ? Fit.maybe : Fit.no;
  }
  if (literal.kind === "lambda") {
    const [written, needed] = [literal.parameters.length, signature.parameters.length];
    if (written !== needed && !(code.isKotlin && written === 0 && needed === 1)) return Fit.no;
  }
  return wanted.name === "function" ? Fit.exact : Fit.subtype;
}

function familyFit(type: MaybeType, family: "number" | "text"): Fit {
  if (!type || type.isUpperBound || type.symbol?.isHierarchyKnown === false) return Fit.maybe;
  const name = unboxed(type.name);
  const isText = name === "null" || isSubtype(type, "java.lang.CharSequence");
  return name === "char" || (family === "number" ? NUMBERS.includes(name) : isText) ? Fit.subtype : Fit.no;
}

export function argumentFit(code: Code, given: Given, parameter: ParameterEntity, wanted: MaybeType): Fit {
  const { typeFamily } = parameter.info;
  const literal = functionLiteral(given);
  if (literal) return typeFamily ? Fit.no : literalFit(code, literal, wanted);
  const type = argumentType(code, given, parameter);
  return typeFamily ? familyFit(type, typeFamily) : fit(type, wanted, code.isKotlin);
}
