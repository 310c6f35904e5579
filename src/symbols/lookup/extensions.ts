import type { Code } from "../code/code.js";
import type { Member } from "../declared/members.js";
import { hasModifier } from "../declared/unit.js";
import type { KnownType } from "../types/known-type.js";
import { BOXES, OBJECT, unboxed } from "../types/names.js";
import { Fit, fit } from "../types/subtyping.js";
import { membersOf } from "./members.js";
import type { Seeker } from "./search.js";

/** Kotlin's extensions of every type. A class that had a member like one of these would be unusable. */
const UNIVERSAL = new Set([
  "let",
  "run",
  "apply",
  "also",
  "takeIf",
  "takeUnless",
  "to",
  "runCatching",
  "javaClass",
  "toString",
]);

/** Only a receiver that certainly fits: one that merely may would be a guess. */
export function extendsType(member: Member, type: KnownType): boolean {
  if (!member.isExtension) return false;
  const wanted = member.receiverType;
  if (wanted && BOXES.has(unboxed(wanted.name))) return unboxed(wanted.name) === unboxed(type.name);
  return fit(type, wanted, true) > Fit.maybe || (type.also !== undefined && extendsType(member, type.also));
}

/** Whether an extension is meant even though the receiver may have an unknown member of its name. */
function isMeantDespiteDoubt(code: Code, name: string, member: Member, type: KnownType): boolean {
  if (UNIVERSAL.has(name) || hasModifier(member.info, "builtin") || code.unit.names.isImported(name)) return true;
  // One that was written for a class with the same unknown members would never have been callable.
  const wanted = member.receiverType?.symbol;
  return wanted !== undefined && (wanted.name === type.name || !wanted.isHierarchyKnown);
}

/** Local extensions, then those that are members of a receiver in reach, then those of the file. */
export function extensionOn<Found>(
  code: Code,
  seeker: Seeker<Found>,
  type: KnownType,
  isDoubtful: boolean,
): Found | undefined {
  const { node, name } = seeker;
  const pick = (members: readonly Member[], dispatch?: KnownType): Found | undefined => {
    if (members.length === 0) return undefined;
    const fitting = members.filter(
      (member) => extendsType(member, type) && (!isDoubtful || isMeantDespiteDoubt(code, name, member, type)),
    );
    return fitting.length > 0 ? seeker.pick(fitting, { dispatch, extended: type }) : undefined;
  };
  const local = code.locals.find(node, name, (one) => (one.kind === "method" ? pick([one]) : undefined));
  if (local) return local;
  for (const receiver of code.receivers.at(node)) {
    if (!receiver.type || receiver.form === "statics") continue;
    const found = pick(membersOf(code, receiver.type, name, node), receiver.type);
    if (found) return found;
  }
  for (const level of code.unit.names.findMembers(name).levels) {
    const found = pick(level);
    if (found) return found;
  }
  return undefined;
}

/** For a receiver of unknown type. */
export function universalExtension<Found>(code: Code, seeker: Seeker<Found>): Found | undefined {
  if (!UNIVERSAL.has(seeker.name)) return undefined;
  const members = code.classPath
    .findDefaults(seeker.name)
    .filter(
      (one): one is Member => (one.kind === "method" || one.kind === "field") && one.receiverType?.name === OBJECT,
    );
  return seeker.pick(members, {});
}
