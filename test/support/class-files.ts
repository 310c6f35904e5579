// Builds class files, jars and aars without a JVM. Class names are written with slashes, as the format has them.
import { zipSync } from "fflate";
import { OPCODES } from "../../src/syntax/bytecode/opcodes.js";

type Bytes = number[];
export type Value = string | number | boolean | { enum: [type: string, name: string] } | Value[];

export interface AnnotationSpec {
  type: string;
  values?: Record<string, Value>;
  runtime?: boolean;
}

interface DeclaredSpec {
  name: string;
  /** Public unless given. */
  access?: number;
  signature?: string;
  annotations?: AnnotationSpec[];
}

/** An operand is a string to load, a class, a member, or raw bytes. */
export type Step =
  | { line: number }
  | [
      opcode: string,
      operand?: string | { class: string } | { member: [owner: string, name: string, descriptor: string] } | Bytes,
    ];

export interface MethodSpec extends DeclaredSpec {
  descriptor: string;
  parameterNames?: string[];
  parameterAnnotations?: AnnotationSpec[][];
  code?: Step[];
}

export interface ClassSpec extends DeclaredSpec {
  superName?: string;
  interfaces?: string[];
  sourceFile?: string;
  /** Makes it a nested class, with these flags. */
  nested?: { outer: string; access: number };
  fields?: (DeclaredSpec & { descriptor: string; constant?: string | number | bigint })[];
  methods?: MethodSpec[];
}

const u2 = (value: number) => [(value >> 8) & 255, value & 255];
export const u4 = (value: number) => [...u2(value >> 16), ...u2(value)];
const list = (items: Bytes[]) => [...u2(items.length), ...items.flat()];

class Pool {
  bytes: Bytes = [];
  count = 1;

  add(entry: Bytes, slots = 1) {
    this.bytes.push(...entry);
    this.count += slots;
    return u2(this.count - slots);
  }

  text(text: string) {
    const encoded = text.split("").flatMap((character) => {
      const unit = character.charCodeAt(0);
      if (unit > 0 && unit < 0x80) return [unit];
      const last = 0x80 | (unit & 63);
      return unit < 0x800 ? [0xc0 | (unit >> 6), last] : [0xe0 | (unit >> 12), 0x80 | ((unit >> 6) & 63), last];
    });
    return this.add([1, ...u2(encoded.length), ...encoded]);
  }

  class(name: string) {
    return this.add([7, ...this.text(name)]);
  }

  constant(value: string | number | bigint, isFloat = false) {
    if (typeof value === "string") return this.add([8, ...this.text(value)]);
    if (typeof value === "bigint")
      return this.add([5, ...u4(Number(value >> 32n)), ...u4(Number(value & 0xffffffffn))], 2);
    return this.add(
      isFloat ? [4, ...u4(new Int32Array(Float32Array.of(value).buffer)[0] as number)] : [3, ...u4(value)],
    );
  }

  attribute(name: string, content: Bytes) {
    return [...this.text(name), ...u4(content.length), ...content];
  }

  value(value: Value): Bytes {
    const tagged = (tag: string, content: Bytes) => [tag.charCodeAt(0), ...content];
    if (Array.isArray(value)) return tagged("[", list(value.map((element) => this.value(element))));
    if (typeof value === "object")
      return tagged("e", [...this.text(`L${value.enum[0]};`), ...this.text(value.enum[1])]);
    if (typeof value === "string") return tagged("s", this.text(value));
    return tagged(typeof value === "boolean" ? "Z" : "I", this.constant(Number(value)));
  }

  annotations(specs: AnnotationSpec[]) {
    return list(
      specs.map(({ type, values = {} }) => [
        ...this.text(`L${type};`),
        ...list(Object.entries(values).map(([name, value]) => [...this.text(name), ...this.value(value)])),
      ]),
    );
  }

  common({ signature, annotations = [] }: DeclaredSpec) {
    const attributes = signature ? [this.attribute("Signature", this.text(signature))] : [];
    for (const runtime of [true, false]) {
      const kept = annotations.filter((annotation) => (annotation.runtime ?? false) === runtime);
      const name = `Runtime${runtime ? "Visible" : "Invisible"}Annotations`;
      if (kept.length > 0) attributes.push(this.attribute(name, this.annotations(kept)));
    }
    return attributes;
  }

  member(spec: DeclaredSpec & { descriptor: string }, attributes: Bytes[]) {
    return [
      ...u2(spec.access ?? 1),
      ...this.text(spec.name),
      ...this.text(spec.descriptor),
      ...list([...this.common(spec), ...attributes]),
    ];
  }

  code(steps: Step[]) {
    const code: Bytes = [];
    const lines: Bytes[] = [];
    for (const step of steps) {
      if ("line" in step) {
        lines.push([...u2(code.length), ...u2(step.line)]);
        continue;
      }
      const [opcode, operand = []] = step;
      code.push(OPCODES.indexOf(opcode));
      if (Array.isArray(operand)) code.push(...operand);
      else if (typeof operand === "string") code.push(...this.constant(operand));
      else if ("class" in operand) code.push(...this.class(operand.class));
      else {
        const [owner, name, descriptor] = operand.member;
        const nameAndType = this.add([12, ...this.text(name), ...this.text(descriptor)]);
        code.push(...this.add([descriptor.startsWith("(") ? 10 : 9, ...this.class(owner), ...nameAndType]));
      }
    }
    const lineTable = this.attribute("LineNumberTable", list(lines));
    return this.attribute("Code", [...u2(8), ...u2(8), ...u4(code.length), ...code, ...u2(0), ...list([lineTable])]);
  }

  method(spec: MethodSpec) {
    const { code, parameterNames: names, parameterAnnotations: annotations } = spec;
    const attributes = code ? [this.code(code)] : [];
    if (names)
      attributes.push(
        this.attribute("MethodParameters", [names.length, ...names.flatMap((name) => [...this.text(name), 0, 0])]),
      );
    if (annotations) {
      const content = [annotations.length, ...annotations.flatMap((specs) => this.annotations(specs))];
      attributes.push(this.attribute("RuntimeInvisibleParameterAnnotations", content));
    }
    return this.member(spec, attributes);
  }
}

export function classFile(spec: ClassSpec) {
  const { name, access = 1, superName = "java/lang/Object", interfaces = [], fields = [], methods = [], nested } = spec;
  const pool = new Pool();
  const attributes = pool.common(spec);
  if (spec.sourceFile) attributes.push(pool.attribute("SourceFile", pool.text(spec.sourceFile)));
  if (nested) {
    const simpleName = name.slice(nested.outer.length + 1);
    const row = [...pool.class(name), ...pool.class(nested.outer), ...pool.text(simpleName), ...u2(nested.access)];
    attributes.push(pool.attribute("InnerClasses", list([row])));
  }
  const fieldBytes = fields.map((field) => {
    if (field.constant === undefined) return pool.member(field, []);
    return pool.member(field, [
      pool.attribute("ConstantValue", pool.constant(field.constant, field.descriptor === "F")),
    ]);
  });
  const body = [
    ...u2(access),
    ...pool.class(name),
    ...pool.class(superName),
    ...list(interfaces.map((type) => pool.class(type))),
    ...list(fieldBytes),
    ...list(methods.map((method) => pool.method(method))),
    ...list(attributes),
  ];
  return Uint8Array.from([...u4(0xcafebabe), ...u4(52), ...u2(pool.count), ...pool.bytes, ...body]);
}

export function jarFile(...classes: ClassSpec[]) {
  return zipSync(Object.fromEntries(classes.map((spec) => [`${spec.name}.class`, classFile(spec)])));
}

export function aarFile(classes: ClassSpec[], otherFiles: Record<string, Uint8Array> = {}) {
  return zipSync({
    "AndroidManifest.xml": Buffer.from("<manifest/>"),
    "classes.jar": jarFile(...classes),
    ...otherFiles,
  });
}
