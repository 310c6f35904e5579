// A class file as data. Class names are the JVM's own, such as `java/util/Map$Entry`; types are descriptors.

/** Thrown for a class file or an archive that breaks its format. The message does not name the file. */
export class MalformedBinary extends Error {}

/** The bits of `access`. Some have one meaning on a field and another on a method. */
export const ACCESS = {
  public: 0x1,
  private: 0x2,
  protected: 0x4,
  static: 0x8,
  final: 0x10,
  synchronized: 0x20,
  volatile: 0x40,
  bridge: 0x40,
  transient: 0x80,
  varargs: 0x80,
  native: 0x100,
  interface: 0x200,
  abstract: 0x400,
  synthetic: 0x1000,
  annotation: 0x2000,
  enum: 0x4000,
} as const;

/** A `long` is a bigint. */
export type PlainConstant = string | number | bigint;

export interface MemberReference {
  readonly kind: "member";
  readonly owner: string;
  readonly name: string;
  readonly descriptor: string;
}

/** What `invokedynamic` calls. For a lambda, one of the arguments is the method that holds its body. */
export interface DynamicReference {
  readonly kind: "dynamic";
  readonly name: string;
  readonly descriptor: string;
  readonly bootstrap: MemberReference;
  readonly arguments: readonly PoolConstant[];
}

/** A method handle is the member that it points at. */
export type PoolConstant =
  | PlainConstant
  | MemberReference
  | DynamicReference
  | { readonly kind: "class"; readonly name: string }
  | { readonly kind: "methodType"; readonly descriptor: string };

export interface ClassAnnotation {
  readonly kind: "annotation";
  readonly type: string;
  readonly retention: "runtime" | "class";
  readonly values: ReadonlyMap<string, ElementValue>;
}

export type ElementValue =
  | PlainConstant
  | boolean
  | ClassAnnotation
  | { readonly kind: "enum"; readonly type: string; readonly name: string }
  | { readonly kind: "class"; readonly descriptor: string }
  | { readonly kind: "array"; readonly elements: readonly ElementValue[] };

export interface Instruction {
  readonly offset: number;
  /** The mnemonic: `invokevirtual`. `wide` is folded into the instruction that it widens. */
  readonly opcode: string;
  readonly line?: number;
  /** The field or the method that is used. */
  readonly member?: MemberReference;
  /** The class of `new`, `checkcast`, `instanceof` or a new array; for `newarray`, a primitive's keyword. */
  readonly type?: string;
  /** What is pushed, the step of `iinc`, the dimensions of `multianewarray`, or what `invokedynamic` calls. */
  readonly value?: PoolConstant;
  /** The slot of a local variable. */
  readonly local?: number;
  /** The offset of a jump, or of a switch's default. */
  readonly target?: number;
  readonly cases?: readonly { readonly key: number; readonly target: number }[];
}

export interface Declared {
  readonly name: string;
  readonly access: number;
  /** The generic signature, where there is one. */
  readonly signature?: string;
  readonly annotations: readonly ClassAnnotation[];
  readonly isDeprecated: boolean;
}

export interface ClassField extends Declared {
  readonly descriptor: string;
  readonly constant?: PlainConstant;
}

export interface ClassMethod extends Declared {
  readonly descriptor: string;
  readonly exceptions: readonly string[];
  /** One for each parameter of the descriptor. A name is known where the compiler kept it. */
  readonly parameters: readonly { readonly name?: string; readonly annotations: readonly ClassAnnotation[] }[];
  /** The default of an annotation's member. */
  readonly defaultValue?: ElementValue;
  /** Decoded on first reading, and empty without code. @throws MalformedBinary */
  readonly instructions: readonly Instruction[];
}

export interface InnerClass {
  readonly name: string;
  /** Absent for a local or an anonymous class. */
  readonly outerName?: string;
  /** Absent for an anonymous class. */
  readonly simpleName?: string;
  readonly access: number;
}

export interface ClassFile extends Declared {
  /** The major version: 52 is Java 8. */
  readonly version: number;
  readonly superName?: string;
  readonly interfaces: readonly string[];
  readonly fields: readonly ClassField[];
  readonly methods: readonly ClassMethod[];
  /** Without a folder: `Main.kt`. */
  readonly sourceFile?: string;
  /** Every nested class that this one mentions, itself included. */
  readonly innerClasses: readonly InnerClass[];
}
