// The JVM's operations on constants. A character is a string of one, and a `long` a number.
import type { Constant } from "../../summaries/declarations.js";

/** Keeps strings that double themselves in check. No class file holds a longer one. */
const MAX_STRING_LENGTH = 65_535;

type Operation<Value, Result = Value> = (a: Value, b: Value) => Result | undefined;
const table = <Value, Result = Value>(operations: Record<string, Operation<Value, Result>>) =>
  new Map(Object.entries(operations));

const COMPARISONS = table<number, boolean>({
  "<": (a, b) => a < b,
  ">": (a, b) => a > b,
  "<=": (a, b) => a <= b,
  ">=": (a, b) => a >= b,
});
const LOGIC = table<boolean>({ "&": (a, b) => a && b, "|": (a, b) => a || b, "^": (a, b) => a !== b });
const FRACTIONAL = table<number>({
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "%": (a, b) => a % b,
});
const INTEGRAL = table<bigint>({
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => (b === 0n ? undefined : a / b),
  "%": (a, b) => (b === 0n ? undefined : a % b),
  "&": (a, b) => a & b,
  "|": (a, b) => a | b,
  "^": (a, b) => a ^ b,
});

const BITS = new Map(Object.entries({ byte: 8, short: 16, int: 32, long: 64 }));
const isFractional = (type: string | undefined): boolean => type === "float" || type === "double";

export const numberOf = (value: Constant | undefined, type: string | undefined): number | undefined =>
  typeof value === "number" ? value : typeof value === "string" && type === "char" ? value.charCodeAt(0) : undefined;

/** As a cast does it. */
export function convert(value: number, type: string | undefined, from: string | undefined): Constant | undefined {
  if (isFractional(type)) return value;
  if (!Number.isFinite(value)) return undefined;
  if (type === "char") return String.fromCharCode(value);
  const bits = BITS.get(type ?? "");
  if (bits === undefined) return undefined;
  const limit = 2 ** (Math.max(bits, 32) - 1);
  if (bits === 64) return Math.max(-limit, Math.min(limit, Math.trunc(value))) + 0;
  const whole = isFractional(from) ? Math.max(-limit, Math.min(limit - 1, value)) : value;
  return Number(BigInt.asIntN(bits, BigInt(Math.trunc(whole))));
}

/** Undefined where the JVM would print a number differently, with an exponent. */
export function textOf(value: Constant | undefined, type: string | undefined): string | undefined {
  if (typeof value !== "number") return value?.toString();
  if (!isFractional(type)) return Number.isSafeInteger(value) ? String(value) : undefined;
  const isPlain = value === 0 || (Math.abs(value) >= 1e-3 && Math.abs(value) < 1e7);
  return !isPlain ? undefined : Number.isInteger(value) ? value.toFixed(1) : String(value);
}

export function concatenate(a: string | undefined, b: string | undefined): string | undefined {
  return a === undefined || b === undefined || a.length + b.length > MAX_STRING_LENGTH ? undefined : a + b;
}

function integral(operator: string, a: bigint, b: bigint, bits: number): bigint | undefined {
  const distance = BigInt.asUintN(Math.log2(bits), b);
  if (operator === "<<") return a << distance;
  if (operator === ">>") return a >> distance;
  return operator === ">>>" ? BigInt.asUintN(bits, a) >> distance : INTEGRAL.get(operator)?.(a, b);
}

/** `type` is the result's. */
export function calculate(operator: string, a: number, b: number, type: string | undefined): Constant | undefined {
  const comparison = COMPARISONS.get(operator);
  if (comparison) return comparison(a, b);
  if (isFractional(type)) return FRACTIONAL.get(operator)?.(a, b);
  const bits = BITS.get(type === "char" ? "int" : (type ?? ""));
  // Beyond this a number has lost its last digits.
  if (bits === undefined || !Number.isSafeInteger(a) || !Number.isSafeInteger(b)) return undefined;
  const result = integral(operator, BigInt(a), BigInt(b), bits);
  if (result === undefined) return undefined;
  const value = Number(BigInt.asIntN(bits, result));
  return type === "char" ? String.fromCharCode(value) : value;
}

export const combine = (operator: string, a: boolean, b: boolean): boolean | undefined => LOGIC.get(operator)?.(a, b);
