// AndroidX and Material, from the typings. Their releases have grown since, so every class is partial.
import { OBJECT, rawType } from "../../src/symbols/platform/erasure.js";
import { adoptMember, narrowsResult, withInheritedSignature, withTypeArguments } from "./adopt.js";
import type { Blur } from "./blur.js";
import { ancestors, CONSTRUCTOR, supertypesFirst, type ClassDraft, type Classes, type Member } from "./model.js";

const LIBRARY_PACKAGE = /^(androidx\.|com\.google\.android\.material\.|android\.support\.v4\.media\.)/;
/** No app's minSdk is lower, so overriding a method this old changes nothing about its level. */
const OLDEST_LEVEL_IN_USE = 14;

function adoptLibraryMember(member: Member, chain: readonly ClassDraft[], blur: Blur): Member[] {
  if (member.name.includes("$")) return [];
  const adopted = adoptMember(member);
  if (member.name === CONSTRUCTOR) return [adopted];
  const key = blur.key(member);
  const owner = chain.find((candidate) => blur.declared(candidate, key).length > 0);
  const overridden = blur.declared(owner, key);
  const [first] = overridden;
  if (!owner || !first) return [adopted];
  const isOld = overridden.every((method) => (method.since ?? owner.since ?? 1) <= OLDEST_LEVEL_IN_USE);
  if (isOld && !narrowsResult(adopted, first)) return [];
  return overridden.map((method) => withInheritedSignature(adopted, method, owner));
}

export function adoptLibraries(typings: Classes, android: Classes, blur: Blur): Classes {
  const libraries: Classes = new Map();
  const find = (name: string): ClassDraft | undefined => libraries.get(name) ?? android.get(name);
  for (const [name, typed] of supertypesFirst(typings)) {
    if (!LIBRARY_PACKAGE.test(name)) continue;
    const supertypes = typed.supertypes.map((supertype) =>
      withTypeArguments(supertype, typed, find(rawType(supertype))),
    );
    const draft = { ...typed, supertypes, isPartial: true };
    const chain = [...ancestors({ ...draft, supertypes: [...supertypes, OBJECT] }, find).values()];
    libraries.set(name, {
      ...draft,
      members: typed.members.flatMap((member) => adoptLibraryMember(member, chain, blur)),
    });
  }
  return libraries;
}
