import { lazy } from "../../core/collections.js";
import { Attributes } from "./attributes.js";
import { ByteReader } from "./byte-reader.js";
import { ConstantPool } from "./constant-pool.js";
import { openCode, readInstructions } from "./instructions.js";
import { ACCESS, type ClassField, type ClassFile, type ClassMethod, type Declared, MalformedBinary } from "./model.js";
import { parseSignature } from "./signatures.js";

const MAGIC = 0xcafebabe;

/** @throws MalformedBinary, LimitExceeded */
export function parseClassFile(bytes: Uint8Array): ClassFile {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const reader = new ByteReader(view);
  if (bytes.length < 4 || reader.u4() !== MAGIC) throw new MalformedBinary("it is not a class file");
  reader.skip(2); // The minor version.
  const version = reader.u2();
  const pool = new ConstantPool(view, reader);
  const optionalClass = (index: number): string | undefined => (index === 0 ? undefined : pool.className(index));
  const access = reader.u2();
  const name = pool.className(reader.u2());
  const superName = optionalClass(reader.u2());
  const interfaces = reader.list(() => pool.className(reader.u2()));
  const fields = reader.list(() => readField(pool, reader));
  const methods = reader.list(() => readMethod(pool, reader));
  const attributes = new Attributes(pool, reader);
  pool.bootstraps = attributes.rows("BootstrapMethods", (row) => ({
    handle: row.u2(),
    arguments: row.list(() => row.u2()),
  }));
  const innerClasses = attributes.rows("InnerClasses", (row) => ({
    name: pool.className(row.u2()),
    outerName: optionalClass(row.u2()),
    simpleName: optionalText(pool, row.u2()),
    access: row.u2(),
  }));
  const sourceFile = attributes.text("SourceFile");
  return {
    ...declared(name, access, attributes),
    version,
    superName,
    interfaces,
    fields,
    methods,
    sourceFile,
    innerClasses,
  };
}

function optionalText(pool: ConstantPool, index: number): string | undefined {
  return index === 0 ? undefined : pool.text(index);
}

function declared(name: string, access: number, attributes: Attributes): Declared {
  return {
    name,
    access: attributes.get("Synthetic") ? access | ACCESS.synthetic : access,
    signature: attributes.text("Signature"),
    annotations: attributes.annotations(),
    isDeprecated: attributes.get("Deprecated") !== undefined,
  };
}

function readMember(pool: ConstantPool, reader: ByteReader): [Declared & { descriptor: string }, Attributes] {
  const access = reader.u2();
  const name = pool.text(reader.u2());
  const descriptor = pool.text(reader.u2());
  const attributes = new Attributes(pool, reader);
  return [{ ...declared(name, access, attributes), descriptor }, attributes];
}

function readField(pool: ConstantPool, reader: ByteReader): ClassField {
  const [member, attributes] = readMember(pool, reader);
  const constant = attributes.get("ConstantValue");
  return { ...member, constant: constant && pool.plain(constant.u2()) };
}

function readMethod(pool: ConstantPool, reader: ByteReader): ClassMethod {
  const [member, attributes] = readMember(pool, reader);
  const codeAttribute = attributes.get("Code");
  const body = codeAttribute && openCode(pool, codeAttribute);
  const types = parseSignature(member.descriptor).parameters;
  const names = declaredNames(pool, attributes) ?? namesOfSlots(pool, body?.attributes, types, member.access);
  const instructions = lazy(() => (body ? readInstructions(pool, body.code.copy(), body.attributes) : []));
  return {
    ...member,
    exceptions: attributes.rows("Exceptions", (row) => pool.className(row.u2())),
    parameters: attributes
      .parameterAnnotations(types.length)
      .map((annotations, index) => ({ name: names[index], annotations })),
    defaultValue: attributes.annotationDefault(),
    get instructions() {
      return instructions();
    },
  };
}

function declaredNames(pool: ConstantPool, attributes: Attributes): (string | undefined)[] | undefined {
  const reader = attributes.get("MethodParameters");
  const names = reader?.list(() => optionalText(pool, reader.part(4).u2()), reader.u1());
  return names?.some((name) => name !== undefined) ? names : undefined;
}

/** Parameters are the first local variables, whose names are kept for debuggers. */
function namesOfSlots(
  pool: ConstantPool,
  code: Attributes | undefined,
  types: readonly string[],
  access: number,
): (string | undefined)[] {
  if (!code || types.length === 0) return [];
  const variables = code.rows("LocalVariableTable", (row) => ({
    start: row.u2(),
    length: row.u2(),
    name: row.u2(),
    descriptor: row.u2(),
    slot: row.u2(),
  }));
  let slot = access & ACCESS.static ? 0 : 1;
  return types.map((type) => {
    const variable = variables.find((candidate) => candidate.slot === slot && candidate.start === 0);
    slot += type === "long" || type === "double" ? 2 : 1;
    return variable && pool.text(variable.name);
  });
}
