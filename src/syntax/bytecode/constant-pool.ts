import { getOrCreate } from "../../core/collections.js";
import { LimitExceeded, LIMITS } from "../../core/limits.js";
import type { ByteReader } from "./byte-reader.js";
import { MalformedBinary, type MemberReference, type PlainConstant, type PoolConstant } from "./model.js";

const TAG = {
  text: 1,
  int: 3,
  float: 4,
  long: 5,
  double: 6,
  class: 7,
  string: 8,
  field: 9,
  method: 10,
  interfaceMethod: 11,
  nameAndType: 12,
  handle: 15,
  methodType: 16,
  dynamic: 17,
  invokeDynamic: 18,
} as const;
/** The bytes that follow each tag, by its number. 0 is no tag. */
const SIZES = [0, 2, 0, 4, 4, 8, 8, 2, 2, 4, 4, 4, 4, 0, 0, 3, 2, 4, 4, 2, 2];

interface Bootstrap {
  readonly handle: number;
  readonly arguments: readonly number[];
}

/** Entries are decoded when they are first asked for. */
export class ConstantPool {
  /** They come last in the file, and are needed only for instructions. */
  bootstraps: readonly Bootstrap[] = [];
  readonly #view: DataView;
  readonly #offsets: number[] = [];
  readonly #texts = new Map<number, string>();
  readonly #constants = new Map<number, PoolConstant>();
  #characters = 0;

  constructor(view: DataView, reader: ByteReader) {
    this.#view = view;
    const count = reader.u2();
    for (let index = 1; index < count; index++) {
      this.#offsets[index] = reader.offset;
      const tag = reader.u1();
      const size = SIZES[tag];
      if (!size) throw new MalformedBinary(`the constant pool has an entry of the unknown kind ${tag}`);
      reader.skip(tag === TAG.text ? reader.u2() : size);
      if (size === 8) index++;
    }
  }

  text(index: number): string {
    const text = getOrCreate(this.#texts, index, () => this.#decode(this.#entry(index, TAG.text)));
    this.#spend(text.length);
    return text;
  }

  className(index: number): string {
    return this.text(this.#view.getUint16(this.#entry(index, TAG.class)));
  }

  member(index: number): MemberReference {
    const at = this.#entry(index, TAG.field, TAG.interfaceMethod);
    return { kind: "member", owner: this.className(this.#view.getUint16(at)), ...this.#nameAndType(at + 2) };
  }

  plain(index: number): PlainConstant {
    const view = this.#view;
    const at = this.#entry(index, TAG.int, TAG.string);
    switch (view.getUint8(at - 1)) {
      case TAG.int:
        return view.getInt32(at);
      case TAG.float:
        return view.getFloat32(at);
      case TAG.long:
        return view.getBigInt64(at);
      case TAG.double:
        return view.getFloat64(at);
      default:
        return this.text(view.getUint16(this.#entry(index, TAG.string)));
    }
  }

  constant(index: number, depth = 0): PoolConstant {
    if (depth > LIMITS.nestingDepth) throw new MalformedBinary("a dynamic constant depends on itself");
    return getOrCreate(this.#constants, index, (): PoolConstant => {
      const view = this.#view;
      const at = this.#entry(index, TAG.int, TAG.invokeDynamic);
      switch (view.getUint8(at - 1)) {
        case TAG.class:
          return { kind: "class", name: this.className(index) };
        case TAG.methodType:
          return { kind: "methodType", descriptor: this.text(view.getUint16(at)) };
        case TAG.handle:
          return this.#handle(index);
        case TAG.dynamic:
        case TAG.invokeDynamic: {
          const bootstrap = this.bootstraps[view.getUint16(at)];
          if (!bootstrap) throw new MalformedBinary("a bootstrap method is missing");
          this.#spend(bootstrap.arguments.length);
          return {
            kind: "dynamic",
            ...this.#nameAndType(at + 2),
            bootstrap: this.#handle(bootstrap.handle),
            arguments: bootstrap.arguments.map((argument) => this.constant(argument, depth + 1)),
          };
        }
        default:
          return this.plain(index);
      }
    });
  }

  /** Two bytes can name 64 KB of text, which each reader of the class then works through. */
  #spend(characters: number): void {
    this.#characters += characters;
    if (this.#characters > LIMITS.classFileCharacters)
      throw new LimitExceeded("a class file repeats its constants too often");
  }

  #handle(index: number): MemberReference {
    return this.member(this.#view.getUint16(this.#entry(index, TAG.handle) + 1));
  }

  #nameAndType(indexAt: number): { name: string; descriptor: string } {
    const view = this.#view;
    const at = this.#entry(view.getUint16(indexAt), TAG.nameAndType);
    return { name: this.text(view.getUint16(at)), descriptor: this.text(view.getUint16(at + 2)) };
  }

  /** The offset of an entry's content, once its tag is known to be in the range. */
  #entry(index: number, lowestTag: number, highestTag = lowestTag): number {
    const at = this.#offsets[index];
    const tag = at === undefined ? 0 : this.#view.getUint8(at);
    if (at === undefined || tag < lowestTag || tag > highestTag)
      throw new MalformedBinary(`constant ${index} is missing or of the wrong kind`);
    return at + 1;
  }

  /** The JVM's variant of UTF-8 encodes UTF-16 units, and NUL in two bytes, so `TextDecoder` would get it wrong. */
  #decode(at: number): string {
    const view = this.#view;
    const bytes = Buffer.from(view.buffer, view.byteOffset + at + 2, view.getUint16(at));
    return bytes.toString("latin1").replace(/[\xc0-\xdf].|[\xe0-\xef]../gs, (encoded) => {
      let unit = encoded.charCodeAt(0) & (encoded.length === 2 ? 0x1f : 0x0f);
      for (let index = 1; index < encoded.length; index++) unit = (unit << 6) | (encoded.charCodeAt(index) & 0x3f);
      return String.fromCharCode(unit);
    });
  }
}
