// The named attributes of a class, a member or a method's code, and the annotations among them.
import { LimitExceeded, LIMITS } from "../../core/limits.js";
import type { ByteReader } from "./byte-reader.js";
import type { ConstantPool } from "./constant-pool.js";
import { type ClassAnnotation, type ElementValue, MalformedBinary } from "./model.js";
import { classNameOf } from "./signatures.js";

type Retention = ClassAnnotation["retention"];

const RETENTIONS = [
  ["RuntimeVisible", "runtime"],
  ["RuntimeInvisible", "class"],
] as const;

export class Attributes {
  readonly #pool: ConstantPool;
  readonly #all: readonly { name: string; content: ByteReader }[];

  constructor(pool: ConstantPool, reader: ByteReader) {
    this.#pool = pool;
    this.#all = reader.list(() => ({ name: pool.text(reader.u2()), content: reader.part(reader.u4()) }));
  }

  get(name: string): ByteReader | undefined {
    return this.#all.find((attribute) => attribute.name === name)?.content.copy();
  }

  /** The rows of every attribute of this name, each of which starts with their count. */
  rows<Row>(name: string, read: (reader: ByteReader) => Row): Row[] {
    return this.#all.flatMap((attribute) => {
      if (attribute.name !== name) return [];
      const reader = attribute.content.copy();
      return reader.list(() => read(reader));
    });
  }

  text(name: string): string | undefined {
    const reader = this.get(name);
    return reader && this.#pool.text(reader.u2());
  }

  annotations(): ClassAnnotation[] {
    return RETENTIONS.flatMap(([prefix, retention]) =>
      this.rows(`${prefix}Annotations`, (reader) => this.#annotation(reader, retention, 0)),
    );
  }

  /** javac leaves out the parameters that it added at the front, so the lists are matched from the end. */
  parameterAnnotations(count: number): ClassAnnotation[][] {
    const tables = RETENTIONS.map(([prefix, retention]) => {
      const reader = this.get(`${prefix}ParameterAnnotations`);
      return reader?.list(() => reader.list(() => this.#annotation(reader, retention, 0)), reader.u1()) ?? [];
    });
    return Array.from({ length: count }, (_, index) => tables.flatMap((table) => table.at(index - count) ?? []));
  }

  annotationDefault(): ElementValue | undefined {
    const reader = this.get("AnnotationDefault");
    return reader && this.#value(reader, "class", 0);
  }

  #annotation(reader: ByteReader, retention: Retention, depth: number): ClassAnnotation {
    const type = classNameOf(this.#pool.text(reader.u2()));
    const pairs = reader.list(() => [this.#pool.text(reader.u2()), this.#value(reader, retention, depth + 1)] as const);
    return { kind: "annotation", type, retention, values: new Map(pairs) };
  }

  #value(reader: ByteReader, retention: Retention, depth: number): ElementValue {
    if (depth > LIMITS.nestingDepth)
      throw new LimitExceeded(`annotations are nested more than ${LIMITS.nestingDepth} levels deep`);
    const pool = this.#pool;
    const tag = String.fromCharCode(reader.u1());
    if ("BSIJFD".includes(tag)) return pool.plain(reader.u2());
    switch (tag) {
      case "Z":
        return pool.plain(reader.u2()) !== 0;
      case "C":
        return String.fromCharCode(Number(pool.plain(reader.u2())));
      case "s":
        return pool.text(reader.u2());
      case "e":
        return { kind: "enum", type: classNameOf(pool.text(reader.u2())), name: pool.text(reader.u2()) };
      case "c":
        return { kind: "class", descriptor: pool.text(reader.u2()) };
      case "@":
        return this.#annotation(reader, retention, depth);
      case "[":
        return { kind: "array", elements: reader.list(() => this.#value(reader, retention, depth + 1)) };
      default:
        throw new MalformedBinary("an annotation has a value of an unknown kind");
    }
  }
}
