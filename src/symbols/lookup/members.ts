// The members of a type that code in one language, in one place, can see.
import type { Node } from "../../syntax/code/nodes.js";
import type { Code } from "../code/code.js";
import type { ClassEntity } from "../declared/class-entity.js";
import type { Member } from "../declared/members.js";
import { hasModifier } from "../declared/unit.js";
import { NONE } from "../remember.js";
import type { KnownType, MaybeType } from "../types/known-type.js";
import { BOXES, OBJECT, STRING, unboxed } from "../types/names.js";

const words = (text: string): ReadonlySet<string> => new Set(text.split(" "));

/** Kotlin has its own view of these classes, with no more of the JVM's members than this. */
const KEPT_BY_KOTLIN = new Map([
  [OBJECT, words("equals hashCode toString clone finalize <init>")],
  [STRING, words("equals hashCode toString compareTo subSequence chars codePoints")],
  ["java.lang.CharSequence", words("toString subSequence chars codePoints")],
]);
const KEPT_OF_PRIMITIVES = words("equals hashCode toString");

function isHiddenFromKotlin(member: Member, type: KnownType): boolean {
  if (member.origin !== "platform" || hasModifier(member.info, "static")) return false;
  const { name, ownerName } = member;
  if (BOXES.has(unboxed(type.name))) return !KEPT_OF_PRIMITIVES.has(name) || member.declarer?.form === "interface";
  if (name === "reversed") return ownerName === "java.util.List";
  return KEPT_BY_KOTLIN.get(ownerName)?.has(name) === false;
}

function isAccessible(code: Code, member: Member, use: Node): boolean {
  const { info, declarer } = member;
  if (hasModifier(info, "private")) return member.source?.path === code.unit.source.path;
  // Kotlin falls back on the accessors of a Java field that it cannot reach.
  const mayBeHidden = code.isKotlin && member.kind === "field" && !member.frame.unit.isKotlin;
  if (!mayBeHidden || !declarer || member.modifiers.includes("public") || member.origin === "external") return true;
  if (declarer.packageName === code.unit.place.packageName) return true;
  const isSubclass = (type: MaybeType): boolean => type?.symbol?.isSubclassOf(declarer.name) ?? false;
  return (
    hasModifier(info, "protected") &&
    code.receivers.at(use).some(({ form, type }) => form !== "value" && isSubclass(type))
  );
}

/** Arrays and functions have the members of any object. */
export function classOf(code: Code, type: KnownType): ClassEntity | undefined {
  return type.symbol ?? code.classPath.type(OBJECT).symbol;
}

function visibleAmong(code: Code, members: readonly Member[], type: KnownType, use: Node): Member[] {
  const visible: Member[] = [];
  for (const member of members) {
    if (!(code.isKotlin && isHiddenFromKotlin(member, type)) && isAccessible(code, member, use))
      visible.push(code.unit.ownMember(member));
  }
  return visible;
}

export function membersOf(code: Code, type: KnownType, name: string, use: Node): readonly Member[] {
  let members = classOf(code, type)?.findMembers(name) ?? NONE;
  if (members.length > 0) members = visibleAmong(code, members, type, use);
  const more = type.also ? membersOf(code, type.also, name, use) : NONE;
  return more.length > 0 ? [...new Set([...members, ...more])] : members;
}

/** A member that belongs to the class and not to a value. Those of a Kotlin object belong to that object. */
export function isStatic(member: Member): boolean {
  return member.declarer?.isObject !== true && member.modifiers.includes("static") && !isKotlinInstanceMember(member);
}

const isKotlinInstanceMember = ({ frame, info }: Member): boolean =>
  frame.unit.isKotlin && !hasModifier(info, "static");

/** Whether a name that is not among its known members may be one all the same, through a supertype with no declaration. */
export function hasUnknownMembers(type: MaybeType): boolean {
  return !type || type.symbol?.isHierarchyKnown === false || (type.also !== undefined && hasUnknownMembers(type.also));
}

/** Added to the platform after the level that the module compiles against. */
export function isTooNew(code: Code, { info }: Member): boolean {
  return (info.since ?? 0) > (code.classPath.compileSdk ?? Infinity);
}
