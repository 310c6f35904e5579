// What follows from a class's members and ancestors together.
import { trackedBy } from "../../core/reads.js";
import { membersIn } from "./ancestry.js";
import type { ClassEntity } from "./class-entity.js";
import { isMethod, type Member, type MethodEntity } from "./members.js";

const OBJECT_METHODS = new Set(["equals", "hashCode", "toString"]);
/** Compiled data does not list nested classes, so a companion is found by the names that libraries give it. */
const COMPANION_NAMES = ["Companion", "Default", "Key", "Factory"];

export function effectiveMembersOf(symbol: ClassEntity): (name: string) => readonly Member[] {
  return trackedBy((name) => {
    const all = membersIn(symbol.ancestry, name);
    const overridden = new Set<Member>(all.filter(isMethod).flatMap((method) => method.overridden));
    return all.filter((member) => !overridden.has(member));
  });
}

export function inheritedClassesOf(symbol: ClassEntity): (name: string) => ClassEntity | undefined {
  return trackedBy((name) => {
    for (const ancestor of symbol.ancestry.classes) {
      // In Kotlin, an interface does not hand down its nested classes.
      if (symbol.unit.isKotlin && ancestor.form === "interface") continue;
      const nested = ancestor.ownNested(name);
      if (nested) return nested;
    }
    return undefined;
  });
}

export function companionOf(symbol: ClassEntity): ClassEntity | undefined {
  const info = symbol.info.members?.find((member) => member.kind === "class" && member.form === "companion");
  if (info) return symbol.ownNested(info.name);
  if (symbol.origin !== "library") return undefined;
  return COMPANION_NAMES.map((name) => symbol.ownNested(name)).find((nested) => nested?.form === "companion");
}

export function functionalMethodOf(symbol: ClassEntity): MethodEntity | undefined {
  const abstract = symbol.ancestry.classes
    .flatMap(({ methods }) => methods)
    .filter((method) => method.modifiers.includes("abstract") && !OBJECT_METHODS.has(method.name))
    .filter((method) => symbol.findMembers(method.name).includes(method));
  return abstract.length === 1 ? abstract[0] : undefined;
}
