import type { ClassEntity } from "../declared/class-entity.js";
import type { ClassPath } from "../declared/class-path.js";
import type { Type } from "../model.js";
import { NONE, remembered } from "../remember.js";
import { BOXES, OBJECT } from "./names.js";

export type MaybeType = KnownType | undefined;

interface Traits {
  readonly isNullable?: boolean;
  /** A function type has a receiver, though its type may be unknown. */
  readonly hasReceiver?: boolean;
  readonly receiver?: MaybeType;
  /** The type parameter that this stands for. The name is then its bound's. */
  readonly variable?: TypeVariable;
  /** The compiler may know a narrower type. */
  readonly isUpperBound?: boolean;
  /** What a smart cast value is as well. */
  readonly also?: KnownType;
}

const NO_TRAITS: Traits = {};
const CLASSLESS = new Set(["array", "function", "null", "void", "kotlin.Nothing"]);

export class KnownType implements Type {
  readonly name: string;
  readonly arguments: readonly MaybeType[];
  /** Its class, or where to look for it when it is first needed. */
  #declarer: ClassEntity | ClassPath;
  readonly #traits: Traits;

  constructor(
    name: string,
    declarer: ClassEntity | ClassPath,
    typeArguments: readonly MaybeType[] = NONE,
    traits = NO_TRAITS,
  ) {
    this.name = name;
    this.arguments = typeArguments;
    this.#declarer = declarer;
    this.#traits = traits;
  }

  /** A primitive's is its box. */
  get symbol(): ClassEntity | undefined {
    if (this.#declarer.kind === "class") return this.#declarer;
    if (CLASSLESS.has(this.name)) return undefined;
    const symbol = this.#declarer.named(BOXES.get(this.name) ?? this.name);
    // No source can replace a class of the platform, so finding it again would record no read.
    if (symbol.origin === "platform") this.#declarer = symbol;
    return symbol;
  }

  get isNullable(): boolean | undefined {
    return this.#traits.isNullable;
  }

  get hasReceiver(): boolean {
    return this.#traits.hasReceiver === true;
  }

  get receiver(): MaybeType {
    return this.#traits.receiver;
  }

  get variable(): TypeVariable | undefined {
    return this.#traits.variable;
  }

  get isUpperBound(): boolean {
    return this.#traits.isUpperBound === true;
  }

  get also(): MaybeType {
    return this.#traits.also;
  }

  with(traits: Traits): KnownType {
    return new KnownType(this.name, this.#declarer, this.arguments, { ...this.#traits, ...traits });
  }

  withArguments(typeArguments: readonly MaybeType[]): KnownType {
    return new KnownType(this.name, this.#declarer, typeArguments, this.#traits);
  }

  withNullable(isNullable: boolean): KnownType {
    return isNullable === (this.isNullable ?? false) ? this : this.with({ isNullable });
  }
}

export class TypeVariable {
  /** Undefined when the bound is written but unknown. */
  readonly type: () => MaybeType;
  readonly bound: () => MaybeType;

  constructor(
    readonly name: string,
    classPath: ClassPath,
    resolveBound: (() => MaybeType) | undefined,
  ) {
    const traits = { variable: this, isUpperBound: true, isNullable: false };
    this.bound = resolveBound ? remembered(resolveBound, undefined) : () => classPath.type(OBJECT);
    this.type = remembered(() => this.bound()?.with(traits), undefined);
  }
}

/** What each type parameter stands for. One that is here without a type is unknown. */
export type Bindings = Map<TypeVariable, MaybeType>;

/** Keeps types that feed on themselves, such as `A<T> : B<Pair<T, T>>`, from growing without end. */
const MAX_NESTING = 6;

export function substitute(type: MaybeType, bindings: Bindings, nesting = 0): MaybeType {
  if (!type || bindings.size === 0) return type;
  const { variable } = type;
  if (variable) {
    if (!bindings.has(variable)) return type;
    const bound = bindings.get(variable);
    if (bound) return type.isNullable ? bound.withNullable(true) : bound;
    return type.name === OBJECT ? undefined : type.withArguments(NONE).with({ variable: undefined });
  }
  if (type.arguments.length === 0) return type;
  if (nesting > MAX_NESTING) return undefined;
  const result = type.withArguments(type.arguments.map((argument) => substitute(argument, bindings, nesting + 1)));
  return type.receiver ? result.with({ receiver: substitute(type.receiver, bindings, nesting + 1) }) : result;
}

export function bind(variables: readonly TypeVariable[], types: readonly MaybeType[], into?: Bindings): Bindings {
  const bindings: Bindings = into ?? new Map();
  variables.forEach((variable, index) => bindings.set(variable, types[index]));
  return bindings;
}

export function mentions(type: MaybeType, variables: readonly TypeVariable[]): boolean {
  if (!type) return false;
  if (type.variable) return variables.includes(type.variable);
  return mentions(type.receiver, variables) || type.arguments.some((argument) => mentions(argument, variables));
}
