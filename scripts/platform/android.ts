// Merges the sources into the classes of android.jar: exact signatures first, then what only the typings know.
import { erasedSignature, OBJECT, rawType } from "../../src/symbols/platform/erasure.js";
import { adoptMember, narrowsResult, withInheritedSignature, withTypeArguments } from "./adopt.js";
import type { Blur } from "./blur.js";
import { Levels } from "./levels.js";
import { ancestors, CONSTRUCTOR, supertypesFirst, type ClassDraft, type Classes, type Member } from "./model.js";
import type { Sources } from "./sources.js";

/** api-versions.xml of that time also lists the support library, and the typings some of the runtime's own classes. */
const PLATFORM_PACKAGE =
  /^(android\.(?!support\.)|dalvik\.|java\.|javax\.|junit\.|org\.(apache|json|w3c|xml|xmlpull)\.)/;

/** The compiler writes these, so signature files leave them out. */
function enumMethods(name: string): Member[] {
  const modifiers = ["public", "static"];
  return [
    { kind: "function", name: "values", modifiers, type: `${name}[]` },
    { kind: "function", name: "valueOf", modifiers, parameters: [{ type: "java.lang.String" }], type: name },
  ];
}

class AndroidMerger {
  readonly classes: Classes = new Map();
  readonly #sources: Sources;
  readonly #blur: Blur;
  readonly #levels: Levels;
  /** Newest first. */
  readonly #typings: readonly Classes[];

  constructor(sources: Sources, blur: Blur) {
    this.#sources = sources;
    this.#blur = blur;
    this.#levels = new Levels(sources, blur);
    this.#typings = [sources.mergedTypings, ...[...sources.typingsByLevel.values()].reverse()];
    const all = [...sources.signatureFiles.map((file) => file.classes), ...this.#typings, sources.apiVersions];
    for (const [name, header] of all.flatMap((classes) => [...classes])) {
      if (this.classes.has(name) || !PLATFORM_PACKAGE.test(name)) continue;
      const isDeprecated = header.isDeprecated ?? sources.mergedTypings.get(name)?.isDeprecated;
      const since = this.#levels.ofClass(name);
      this.classes.set(name, { ...header, since, isDeprecated, supertypes: [...header.supertypes], members: [] });
    }
    for (const [name, draft] of supertypesFirst(this.classes)) this.#completeSupertypes(name, draft);
    for (const [name, draft] of supertypesFirst(this.classes)) this.#addMembers(name, draft);
  }

  #ancestors(draft: ClassDraft): Map<string, ClassDraft> {
    return ancestors(draft, (name) => this.classes.get(name));
  }

  #completeSupertypes(name: string, draft: ClassDraft): void {
    const typed = this.#typings.find((classes) => classes.has(name))?.get(name);
    const hasSignature = this.#sources.signatureFiles.some((file) => file.classes.has(name));
    const listed = hasSignature ? [] : (this.#sources.apiVersions.get(name)?.supertypes ?? []);
    for (const supertype of [...(typed?.supertypes ?? []), ...listed]) {
      const raw = rawType(supertype);
      if (raw !== OBJECT && !this.#ancestors(draft).has(raw)) draft.supertypes.push(supertype);
    }
    draft.supertypes = draft.supertypes
      .filter((supertype) => this.classes.has(rawType(supertype)))
      .map((supertype) => withTypeArguments(supertype, draft, this.classes.get(rawType(supertype))));
    const levels = draft.supertypes
      .map(rawType)
      .filter((supertype) => supertype !== OBJECT)
      .map(
        (supertype) =>
          [supertype, Math.max(this.#levels.ofSupertype(name, supertype), this.#levels.ofClass(supertype))] as const,
      );
    draft.supertypesSince = Object.fromEntries(levels.filter(([, level]) => level > (draft.since ?? 1)));
  }

  #addMembers(name: string, draft: ClassDraft): void {
    const signatures = new Set<string>();
    const keys = new Set<string>();
    const add = (member: Member, level: number): void => {
      draft.members.push({ ...member, since: level > (draft.since ?? 1) ? level : undefined });
      signatures.add(erasedSignature(member, draft.typeParameters));
      keys.add(this.#blur.key(member));
    };
    const chain = [...this.#ancestors(draft).values()];

    for (const member of this.#sources.signatureFiles.flatMap((file) => file.classes.get(name)?.members ?? [])) {
      if (signatures.has(erasedSignature(member, draft.typeParameters))) continue;
      add(this.#withTypingsDetails(name, member), this.#levels.ofExactMember(name, draft, member));
    }
    const hasSignatures = this.#sources.signatureFiles.some((file) => file.classes.has(name));
    for (const member of this.#sources.apiVersions.get(name)?.members ?? []) {
      if (signatures.has(erasedSignature(member))) continue;
      const level = this.#levels.ofExactMember(name, draft, member);
      const typed = this.#typed(name, member);
      // What neither a signature file nor the typings list was hidden later, or is a compiler's bridge.
      if (!typed && hasSignatures && member.kind === "function" && !this.#inherited(chain, member)) continue;
      const described =
        typed && member.kind === "field" ? adoptMember(typed) : { ...member, modifiers: typed?.modifiers };
      const kept = this.#unlessInherited(this.#withTypingsDetails(name, described), level, chain);
      if (kept) add(kept, level);
    }
    const exactUpTo = this.#sources.signatureFiles.find((file) => file.classes.has(name))?.levels[0] ?? 0;
    for (const member of this.#newestTypings(name).flatMap((typed) => typed.members)) {
      const key = this.#blur.key(member);
      if (keys.has(key)) continue;
      keys.add(key);
      const level = this.#levels.ofBlurredMember(name, member);
      // Of the levels that a signature file covers, the typings add only bridges and copies of inherited constructors.
      if (level <= exactUpTo && member.kind === "function" && !member.isDeprecated) continue;
      if (member.name === CONSTRUCTOR && level <= exactUpTo) continue;
      const kept = this.#unlessInherited(adoptMember(member), level, chain);
      if (kept) add(kept, level);
    }
    for (const member of draft.form === "enum" ? enumMethods(name) : []) {
      if (!signatures.has(erasedSignature(member))) add(member, 1);
    }
  }

  /** The merged typings, and the last single level that has the class, since the merged ones have gaps. */
  #newestTypings(name: string): ClassDraft[] {
    return this.#typings.flatMap((classes) => classes.get(name) ?? []).slice(0, 2);
  }

  #typed(className: string, member: Member): Member | undefined {
    const key = this.#blur.key(member);
    return this.#newestTypings(className).flatMap((typed) => this.#blur.declared(typed, key))[0];
  }

  /** Parameter names, and what is newer than the signature files: deprecations, and the final values of a preview's constants. */
  #withTypingsDetails(className: string, member: Member): Member {
    const typed = this.#typed(className, member);
    const isDeprecated = member.isDeprecated ?? typed?.isDeprecated;
    if (member.kind === "field" && typed?.kind === "field" && member.type === "int" && typed.type === "int")
      return { ...member, isDeprecated, value: typed.value ?? member.value };
    if (member.kind !== "function" || typed?.kind !== "function") return { ...member, isDeprecated };
    const parameters = member.parameters?.map((parameter, index) => ({
      name: typed.parameters?.[index]?.name,
      ...parameter,
    }));
    return { ...member, isDeprecated, parameters };
  }

  #inherited(chain: readonly ClassDraft[], member: Member): { owner: ClassDraft; member: Member } | undefined {
    if (member.name === CONSTRUCTOR) return undefined;
    const key = this.#blur.key(member);
    return chain.flatMap((owner) => this.#blur.declared(owner, key).map((found) => ({ owner, member: found })))[0];
  }

  /** An override is worth listing only when it is older than what it overrides, or returns something narrower. */
  #unlessInherited(member: Member, level: number, chain: readonly ClassDraft[]): Member | undefined {
    const inherited = this.#inherited(chain, member);
    if (!inherited) return member;
    const isOlder = level < (inherited.member.since ?? inherited.owner.since ?? 1);
    if (!isOlder && !narrowsResult(member, inherited.member)) return undefined;
    return withInheritedSignature(member, inherited.member, inherited.owner);
  }
}

export function mergeAndroid(sources: Sources, blur: Blur): Classes {
  return new AndroidMerger(sources, blur).classes;
}
