// Decides the API level of each class, member and supertype. docs/platform-data.md gives the rule.
import { getOrCreate, groupBy } from "../../src/core/collections.js";
import { erasedSignature, rawType } from "../../src/symbols/platform/erasure.js";
import type { Blur } from "./blur.js";
import { ancestors, CONSTRUCTOR, type ClassDraft, type Classes, type Member } from "./model.js";
import { API_VERSIONS_LEVEL, NEWEST_LEVEL, type Sources } from "./sources.js";

function isSubtypeIn(classes: Classes, name: string, supertype: string): boolean {
  const start = classes.get(name);
  return !!start && ancestors(start, (other) => classes.get(other)).has(supertype);
}

/** Finds members by erased signature, in a class or its supertypes. */
class ExactIndex {
  readonly #classes: Classes;
  readonly #members = new Map<ClassDraft, Map<string, Member[]>>();

  constructor(classes: Classes) {
    this.#classes = classes;
  }

  /** The lowest level at which the class offers the member. */
  level(className: string, signature: string): number | undefined {
    const owner = this.#classes.get(className);
    if (!owner) return undefined;
    const index = getOrCreate(this.#members, owner, () =>
      groupBy(owner.members, (member) => erasedSignature(member, owner.typeParameters)),
    );
    const levels = index.get(signature)?.map((member) => member.since ?? 1) ?? [];
    for (const supertype of levels.length > 0 || signature.startsWith(CONSTRUCTOR)
      ? []
      : owner.supertypes.map(rawType)) {
      const inherited = this.level(supertype, signature);
      if (inherited) levels.push(Math.max(inherited, owner.supertypesSince?.[supertype] ?? 1));
    }
    return levels.length > 0 ? Math.max(Math.min(...levels), owner.since ?? 1) : undefined;
  }
}

export class Levels {
  readonly #sources: Sources;
  readonly #blur: Blur;
  readonly #apiVersions: ExactIndex;
  readonly #signatureFiles;
  readonly #resolveMerged;
  readonly #resolveByLevel;

  constructor(sources: Sources, blur: Blur) {
    this.#sources = sources;
    this.#blur = blur;
    this.#apiVersions = new ExactIndex(sources.apiVersions);
    this.#signatureFiles = sources.signatureFiles.map((file) => ({ ...file, index: new ExactIndex(file.classes) }));
    this.#resolveMerged = blur.resolver(sources.mergedTypings);
    this.#resolveByLevel = [...sources.typingsByLevel].map(
      ([level, classes]) => [level, blur.resolver(classes)] as const,
    );
  }

  ofClass(name: string): number {
    const { apiVersions, mergedTypings, typingsByLevel, signatureFiles } = this.#sources;
    const first = [...typingsByLevel].find(([, classes]) => classes.has(name))?.[0];
    return (
      apiVersions.get(name)?.since ??
      mergedTypings.get(name)?.since ??
      (first === API_VERSIONS_LEVEL ? 1 : first) ??
      signatureFiles.findLast(({ classes }) => classes.has(name))?.levels[1] ??
      NEWEST_LEVEL
    );
  }

  /** For a member whose parameter types are all known. */
  ofExactMember(className: string, owner: ClassDraft, member: Member): number {
    const signature = erasedSignature(member, owner.typeParameters);
    // In bytecode, the constructor of an inner class takes the outer instance first.
    const outer = className.slice(0, className.lastIndexOf("."));
    const asInner = signature.replace(`${CONSTRUCTOR}(`, `${CONSTRUCTOR}(${outer},`).replace(",)", ")");
    const listed = this.#apiVersions.level(className, signature) ?? this.#apiVersions.level(className, asInner);
    if (listed) return listed;
    // The typings cannot tell `setColor(long)` from the older `setColor(int)`, so the exact files set bounds.
    let lowest = this.#sources.apiVersions.has(className) ? API_VERSIONS_LEVEL + 1 : 1;
    let highest = NEWEST_LEVEL;
    for (const { levels, classes, index } of this.#signatureFiles) {
      if (index.level(className, signature)) highest = levels[1];
      else if (classes.has(className)) lowest = Math.max(lowest, levels[0] + 1);
    }
    const guess = this.#inTypings(className, member) ?? (this.#isInTypings(className) ? highest : lowest);
    return Math.min(Math.max(guess, lowest), highest);
  }

  ofBlurredMember(className: string, member: Member): number {
    return this.#inTypings(className, member) ?? NEWEST_LEVEL;
  }

  ofSupertype(className: string, supertype: string): number {
    const { apiVersions, typingsByLevel, mergedTypings, signatureFiles } = this.#sources;
    const listed = this.#listedSupertypeLevel(className, supertype);
    if (listed) return listed;
    const first = [...typingsByLevel].find(([, classes]) => isSubtypeIn(classes, className, supertype))?.[0];
    if (first) return first === API_VERSIONS_LEVEL ? 1 : first;
    if (isSubtypeIn(mergedTypings, className, supertype)) return Math.max(...typingsByLevel.keys()) + 1;
    // The typings lose many supertypes. Then take the first level after the last file that lacks it.
    const lacking = signatureFiles.find(
      ({ classes }) => classes.has(className) && !isSubtypeIn(classes, className, supertype),
    );
    return lacking ? lacking.levels[0] + 1 : apiVersions.has(className) ? API_VERSIONS_LEVEL + 1 : 1;
  }

  #listedSupertypeLevel(className: string, supertype: string): number | undefined {
    if (className === supertype) return 1;
    const owner = this.#sources.apiVersions.get(className);
    const levels = (owner?.supertypes ?? []).flatMap((direct) => {
      const level = this.#listedSupertypeLevel(direct, supertype);
      return level ? [Math.max(level, owner?.supertypesSince?.[direct] ?? 1)] : [];
    });
    return levels.length > 0 ? Math.min(...levels) : undefined;
  }

  #isInTypings(className: string): boolean {
    const { mergedTypings, typingsByLevel } = this.#sources;
    return mergedTypings.has(className) || [...typingsByLevel.values()].some((classes) => classes.has(className));
  }

  #inTypings(className: string, member: Member): number | undefined {
    const key = this.#blur.key(member);
    const merged = this.#sources.mergedTypings.get(className);
    const declared = this.#blur.declared(merged, key);
    const tags = declared.flatMap(({ since }) => since ?? []);
    const first = this.#resolveByLevel.find(([, resolve]) => resolve(className, key).length > 0)?.[0];
    if (tags.length > 0) return Math.min(...tags);
    if (first) return first === API_VERSIONS_LEVEL ? 1 : first;
    // It came after the last level that has a file, so only a tag of a later level can tell.
    const lastWithFile = Math.max(...this.#sources.typingsByLevel.keys());
    const laterTags = this.#resolveMerged(className, key)
      .map(({ owner, member: found }) => found.since ?? owner.since ?? 1)
      .filter((level) => level > lastWithFile);
    return laterTags.length > 0 ? Math.min(...laterTags) : undefined;
  }
}
