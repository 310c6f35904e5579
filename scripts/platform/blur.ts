// Matches a member across sources, by blurring its parameter types as the typings do.
import { getOrCreate, groupBy } from "../../src/core/collections.js";
import type { ParameterInfo } from "../../src/summaries/declarations.js";
import { erase, NUMBER_TYPES, OBJECT, rawType, TEXT_TYPES } from "../../src/symbols/platform/erasure.js";
import { ancestors, CONSTRUCTOR, type ClassDraft, type Classes, type Member } from "./model.js";

export class Blur {
  /** The typings write `any` for every other type. */
  readonly #sharpTypes = new Set(["boolean", "number", "string"]);
  readonly #indexes = new WeakMap<ClassDraft, Map<string, Member[]>>();

  constructor(typings: readonly Classes[]) {
    for (const { members } of typings.flatMap((classes) => [...classes.values()])) {
      for (const { type = "" } of members.flatMap(
        (member) => (member.kind === "function" && member.parameters) || [],
      )) {
        if (type.includes(".") && type !== OBJECT) this.#sharpTypes.add(rawType(type).replaceAll("[]", ""));
      }
    }
  }

  key(member: Member): string {
    if (member.kind === "field") return member.name;
    return `${member.name}(${member.parameters?.map((parameter) => this.#blur(parameter, member)).join() ?? ""})`;
  }

  /** Several, where overloads differ only in what is blurred. Call it once the class has all its members. */
  declared(owner: ClassDraft | undefined, key: string): readonly Member[] {
    if (!owner) return [];
    let index = this.#indexes.get(owner);
    if (!index) this.#indexes.set(owner, (index = groupBy(owner.members, (member) => this.key(member))));
    return index.get(key) ?? [];
  }

  /** The members that `key` names in the class and in its supertypes, nearest first. */
  resolver(classes: Classes): (className: string, key: string) => { owner: ClassDraft; member: Member }[] {
    const chains = new Map<string, ClassDraft[]>();
    return (className, key) => {
      const start = classes.get(className);
      if (!start) return [];
      const chain = getOrCreate(chains, className, () => [
        start,
        ...ancestors(start, (name) => classes.get(name)).values(),
      ]);
      const owners = key.startsWith(CONSTRUCTOR) ? [start] : chain;
      return owners.flatMap((owner) => this.declared(owner, key).map((member) => ({ owner, member })));
    };
  }

  #blur({ type, typeFamily, isVararg }: ParameterInfo, method: Member): string {
    if (type === undefined) return typeFamily === "text" ? "string" : (typeFamily ?? "any");
    const erased = erase(type, method.typeParameters ?? []) + (isVararg ? "[]" : "");
    return erased.replace(/^[^[]+/, (element) => {
      if (NUMBER_TYPES.has(element)) return "number";
      if (TEXT_TYPES.has(element)) return "string";
      return this.#sharpTypes.has(element) ? element : "any";
    });
  }
}
