import { bind, type KnownType, type MaybeType, substitute } from "./known-type.js";
import { BOXES, NOTHING, NUMBERS, OBJECT, unboxed } from "./names.js";

/** How well a value suits a type, worst first. */
export const Fit = { no: 0, maybe: 1, converted: 2, subtype: 3, exact: 4 } as const;
export type Fit = (typeof Fit)[keyof typeof Fit];

const ARRAY_SUPERTYPES = new Set(["java.io.Serializable", "java.lang.Cloneable"]);

export function isSubtype(type: MaybeType, name: string): boolean {
  if (!type) return false;
  return type.name === name || (type.symbol?.isSubclassOf(name) ?? false) || isSubtype(type.also, name);
}

/** `ArrayList<String>` as `java.lang.Iterable` is `Iterable<String>`. */
export function asSupertype(type: MaybeType, name: string): MaybeType {
  if (!type || type.name === name) return type;
  const { symbol } = type;
  const inherited = symbol?.ancestry.types.get(name);
  if (!symbol || !inherited) return asSupertype(type.also, name);
  if (inherited.arguments.length === 0 || symbol.typeVariables.length === 0) return inherited;
  return substitute(inherited, bind(symbol.typeVariables, type.arguments));
}

/** What an integer literal adapts to in Kotlin. */
const INTEGERS = ["byte", "short", "long"];

function widens(from: string, to: string): boolean {
  const rank = NUMBERS.indexOf(from === "char" ? "short" : from);
  return rank >= 0 && rank < NUMBERS.indexOf(to);
}

/** Variance is not recorded, so type arguments rule a value out only when they are unrelated. */
function argumentsClash(value: KnownType, target: KnownType, isKotlin: boolean, nesting: number): boolean {
  if (target.arguments.length === 0 || target.name === "function" || nesting > 2) return false;
  const given = asSupertype(value, target.name)?.arguments;
  return target.arguments.some((wanted, index) => {
    const actual = given?.[index];
    if (!wanted || !actual || wanted.variable || actual.isUpperBound) return false;
    const [from, to] = [unboxed(actual.name), unboxed(wanted.name)];
    if (BOXES.has(from) && BOXES.has(to)) return from !== to;
    return !fit(actual, wanted, isKotlin, nesting + 1) && !fit(wanted, actual, isKotlin, nesting + 1);
  });
}

function classFit(value: KnownType, target: KnownType): Fit {
  if (isSubtype(value, target.name)) return BOXES.has(value.name) ? Fit.converted : Fit.subtype;
  if (value.isUpperBound && (value.name === OBJECT || isSubtype(target, value.name))) return Fit.maybe;
  if (value.name === "array") return ARRAY_SUPERTYPES.has(target.name) ? Fit.subtype : Fit.no;
  if (BOXES.has(target.name) || target.name === "array" || BOXES.has(value.name)) return Fit.no;
  const wanted = target.symbol;
  if (value.name === "function")
    return wanted?.form === "interface" || wanted?.origin === "external" ? Fit.maybe : Fit.no;
  // A class that cannot be read may be an alias of anything.
  if (wanted?.origin === "external") return value.symbol?.origin === "platform" ? Fit.no : Fit.maybe;
  if (target.name === "function") return value.symbol?.origin === "platform" ? Fit.no : Fit.maybe;
  // A stub does not always list the interfaces of its class.
  const mayImplement =
    value.isUpperBound || (value.symbol?.origin === "library" && value.symbol.info.isPartial === true);
  if (mayImplement && wanted?.form === "interface") return Fit.maybe;
  return value.symbol?.isHierarchyKnown === false && !wanted?.modifiers.includes("final") ? Fit.maybe : Fit.no;
}

export function fit(value: MaybeType, target: MaybeType, isKotlin: boolean, nesting = 0): Fit {
  if (target?.name === OBJECT) return value && !isKotlin && BOXES.has(value.name) ? Fit.converted : Fit.subtype;
  if (!value || !target) return Fit.maybe;
  if (value.name === "null") return BOXES.has(target.name) && !target.isNullable ? Fit.no : Fit.subtype;
  if (value.name === NOTHING) return Fit.subtype;
  const [from, to] = [unboxed(value.name), unboxed(target.name)];
  if (BOXES.has(from) && BOXES.has(to)) {
    if (from === to) return isKotlin || value.name === target.name ? Fit.exact : Fit.converted;
    if (isKotlin) return from === "int" && INTEGERS.includes(to) ? Fit.converted : Fit.no;
    // Java widens, and unboxes before it widens, but never boxes after.
    return to !== target.name || !widens(from, to) ? Fit.no : from === value.name ? Fit.subtype : Fit.converted;
  }
  const result = from === to ? Fit.exact : classFit(value, target);
  if (result <= Fit.maybe || target.variable) return result;
  return argumentsClash(value, target, isKotlin, nesting) ? Fit.no : result;
}

/** The type of a value that is one or the other. */
export function commonType(a: MaybeType, b: MaybeType): MaybeType {
  if (!a || !b) return undefined;
  if (a === b || b.name === NOTHING) return a;
  if (a.name === NOTHING) return b;
  if (a.name === "null" || b.name === "null") return (a.name === "null" ? b : a).withNullable(true);
  const isNullable = a.isNullable === true || b.isNullable === true;
  if (unboxed(a.name) === unboxed(b.name)) {
    const agreed = a.arguments.map((argument, index) => {
      const other = b.arguments[index];
      return argument && other && argument.name !== other.name ? undefined : (argument ?? other);
    });
    return (agreed.length > 0 ? a.withArguments(agreed) : a).withNullable(isNullable);
  }
  if (isSubtype(a, b.name)) return b.withNullable(isNullable);
  if (isSubtype(b, a.name)) return a.withNullable(isNullable);
  if (BOXES.has(a.name) || BOXES.has(b.name)) return undefined;
  const shared = a.symbol?.ancestry.classes.find(({ name }) => name !== OBJECT && isSubtype(b, name));
  return shared?.rawType.with({ isNullable, isUpperBound: true });
}
