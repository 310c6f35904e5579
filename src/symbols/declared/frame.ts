import type { TypeAliasInfo, TypeText } from "../../summaries/declarations.js";
import type { Lambda } from "../../syntax/code/nodes.js";
import { NONE, remembered } from "../remember.js";
import { bind, type KnownType, type MaybeType, substitute, TypeVariable } from "../types/known-type.js";
import { BOXES, MAP_ENTRY } from "../types/names.js";
import { parseTypeText, type WrittenType } from "../types/type-text.js";
import type { ClassEntity } from "./class-entity.js";
import type { Member } from "./members.js";
import type { Unit } from "./unit.js";

/** In a member that the language implies, the class that holds it. */
export const SELF = "#self";

const JVM_FUNCTION = /^kotlin\.(?:jvm\.functions\.)?Function\d+$/;

export type NamedType = KnownType | Alias;

interface FrameParts {
  readonly typeParameters?: readonly string[];
  /** The class whose body this is. */
  readonly owner?: ClassEntity;
  /** The class whose header this is: there is no instance yet. */
  readonly headerOf?: ClassEntity;
  readonly member?: Member;
  /** A Kotlin lambda, which may have a receiver. */
  readonly lambda?: Lambda;
  readonly findLocalClass?: (name: string) => ClassEntity | undefined;
}

/** One level of nesting in which names resolve: a file, a class, a function, a block. */
export class Frame {
  readonly typeVariables: readonly TypeVariable[];

  constructor(
    readonly unit: Unit,
    readonly parent?: Frame,
    readonly parts: FrameParts = {},
  ) {
    this.typeVariables =
      parts.typeParameters?.map((text) => {
        const [name = "", bound] = text.split(":");
        return new TypeVariable(name, unit.classPath, bound ? () => this.resolveText(bound) : undefined);
      }) ?? NONE;
  }

  resolveText(text: TypeText | undefined): MaybeType {
    return text === undefined ? undefined : this.resolve(parseTypeText(text));
  }

  resolve(written: WrittenType): MaybeType {
    let type = this.#element(written);
    for (let level = 0; level < written.dimensions; level++) type = this.unit.classPath.arrayOf(type);
    return written.isNullable ? type?.withNullable(true) : type;
  }

  /** By simple name. */
  findType(name: string): NamedType | undefined {
    const { owner, headerOf, findLocalClass } = this.parts;
    for (const variable of this.typeVariables) if (variable.name === name) return variable.type();
    if (name === SELF && owner) return owner.thisType;
    if (!this.unit.names) return this.parent?.findType(name);
    const near = owner ? (owner.findNested(name) ?? owner.companion?.ownNested(name)) : findLocalClass?.(name);
    if (near) return near.rawType;
    if (!this.parent) return this.unit.names.findType(name);
    return this.parent.findType(name) ?? headerOf?.ownNested(name)?.rawType;
  }

  #element({ name, arguments: written, receiver }: WrittenType): MaybeType {
    if (name === "*") return undefined;
    const { classPath } = this.unit;
    const typeArguments = written.length > 0 ? written.map((argument) => this.resolve(argument)) : NONE;
    if (name === "") {
      const type = classPath.type("function").withArguments(typeArguments);
      return receiver ? type.with({ hasReceiver: true, receiver: this.resolve(receiver) }) : type;
    }
    const named = this.#findDotted(name);
    if (named instanceof Alias) return named.expand(typeArguments);
    if (!named || typeArguments.length === 0) return named;
    return (JVM_FUNCTION.test(named.name) ? classPath.type("function") : named).withArguments(typeArguments);
  }

  #findDotted(name: string): NamedType | undefined {
    const { classPath, names, isKotlin } = this.unit;
    if (!isKotlin && (BOXES.has(name) || name === "void")) return classPath.type(name);
    if (!name.includes(".")) return this.findType(name);
    if (!names) return classPath.type(name);
    if (name === "MutableMap.MutableEntry") return classPath.type(MAP_ENTRY);
    const [first = "", ...rest] = name.split(".");
    const outermost = this.findType(first);
    if (!outermost) return /^[a-z]/.test(first) ? classPath.qualifiedType(name) : undefined;
    let symbol = plainType(outermost)?.symbol;
    for (const segment of rest) symbol = symbol && (symbol.findNested(segment) ?? symbol.presumedNested(segment));
    return symbol?.rawType;
  }
}

export class Alias {
  readonly kind = "typeAlias";
  readonly #frame: Frame;
  readonly #target: () => MaybeType;

  constructor(info: TypeAliasInfo, outer: Frame) {
    this.#frame = new Frame(outer.unit, outer, { typeParameters: info.typeParameters });
    this.#target = remembered(() => this.#frame.resolveText(info.type), undefined);
  }

  expand(typeArguments: readonly MaybeType[]): MaybeType {
    return substitute(this.#target(), bind(this.#frame.typeVariables, typeArguments));
  }
}

export function plainType(named: NamedType | undefined): MaybeType {
  return named instanceof Alias ? named.expand(NONE) : named;
}
