import { MalformedBinary } from "./model.js";

/** Reads big-endian numbers in order, and never past its end. */
export class ByteReader {
  readonly #view: DataView;
  readonly #end: number;
  offset: number;

  constructor(view: DataView, offset = 0, end = view.byteLength) {
    this.#view = view;
    this.offset = offset;
    this.#end = end;
  }

  get isDone(): boolean {
    return this.offset >= this.#end;
  }

  /** Gives the offset of what it passed. */
  skip(length: number): number {
    if (length < 0 || this.offset + length > this.#end) throw new MalformedBinary("the class file is cut short");
    return (this.offset += length) - length;
  }

  u1(): number {
    return this.#view.getUint8(this.skip(1));
  }

  u2(): number {
    return this.#view.getUint16(this.skip(2));
  }

  u4(): number {
    return this.#view.getUint32(this.skip(4));
  }

  s1(): number {
    return this.#view.getInt8(this.skip(1));
  }

  s2(): number {
    return this.#view.getInt16(this.skip(2));
  }

  s4(): number {
    return this.#view.getInt32(this.skip(4));
  }

  /** Passes `length` bytes, and gives a reader of them. */
  part(length: number): ByteReader {
    return new ByteReader(this.#view, this.skip(length), this.offset);
  }

  copy(): ByteReader {
    return new ByteReader(this.#view, this.offset, this.#end);
  }

  list<Item>(read: () => Item, count = this.u2()): Item[] {
    const items: Item[] = [];
    while (items.length < count) items.push(read());
    return items;
  }
}
