import { Attributes } from "./attributes.js";
import type { ByteReader } from "./byte-reader.js";
import type { ConstantPool } from "./constant-pool.js";
import { type Instruction, MalformedBinary } from "./model.js";
import { OPCODES } from "./opcodes.js";

type Operands = Omit<Instruction, "offset" | "opcode" | "line">;
type OperandReader = (code: ByteReader, offset: number, pool: ConstantPool) => Operands;

const MOST_CODE_BYTES = 65_535;
const ARRAY_TYPES = ["boolean", "char", "float", "double", "byte", "short", "int", "long"];
const FIRST_ARRAY_TYPE = 4;

/** The operands of a switch start at a multiple of four. */
function switchDefault(code: ByteReader, offset: number): number {
  code.skip(3 - (offset % 4));
  return offset + code.s4();
}

const OPERANDS: readonly [RegExp, OperandReader][] = [
  [/^bipush/, (code) => ({ value: code.s1() })],
  [/^sipush/, (code) => ({ value: code.s2() })],
  [/^ldc$/, (code, _, pool) => ({ value: pool.constant(code.u1()) })],
  [/^ldc/, (code, _, pool) => ({ value: pool.constant(code.u2()) })],
  [/^(.load|.store|ret)$/, (code) => ({ local: code.u1() })],
  [/^iinc/, (code) => ({ local: code.u1(), value: code.s1() })],
  [/^(goto|jsr)_w/, (code, offset) => ({ target: offset + code.s4() })],
  [/^(if|goto|jsr)/, (code, offset) => ({ target: offset + code.s2() })],
  // These two end in bytes that say nothing new, and are read with the index.
  [/^invokedynamic/, (code, _, pool) => ({ value: pool.constant(code.u4() >>> 16) })],
  [/^invokeinterface/, (code, _, pool) => ({ member: pool.member(code.u4() >>> 16) })],
  [/^(get|put|invoke)/, (code, _, pool) => ({ member: pool.member(code.u2()) })],
  [/^(new|anewarray|checkcast|instanceof)$/, (code, _, pool) => ({ type: pool.className(code.u2()) })],
  [/^newarray/, (code) => ({ type: ARRAY_TYPES[code.u1() - FIRST_ARRAY_TYPE] })],
  [/^multianewarray/, (code, _, pool) => ({ type: pool.className(code.u2()), value: code.u1() })],
  [
    /^tableswitch/,
    (code, offset) => {
      const target = switchDefault(code, offset);
      let key = code.s4();
      const count = code.s4() - key + 1;
      return { target, cases: code.list(() => ({ key: key++, target: offset + code.s4() }), count) };
    },
  ],
  [
    /^lookupswitch/,
    (code, offset) => {
      const target = switchDefault(code, offset);
      return { target, cases: code.list(() => ({ key: code.s4(), target: offset + code.s4() }), code.s4()) };
    },
  ],
];

/** `iconst_2` and `aload_0` carry their operand in their name. */
function impliedOperands(opcode: string): Operands {
  const [verb = "", digit] = opcode.split("_");
  const number = digit === "m1" ? -1 : Number(digit);
  if (Number.isNaN(number)) return {};
  if (verb === "lconst") return { value: BigInt(number) };
  return verb.endsWith("const") ? { value: number } : { local: number };
}

const READERS = OPCODES.map((opcode): OperandReader => {
  const implied = impliedOperands(opcode);
  return OPERANDS.find(([pattern]) => pattern.test(opcode))?.[1] ?? (() => implied);
});

/** The parts of a method's `Code` attribute. */
export function openCode(pool: ConstantPool, reader: ByteReader): { code: ByteReader; attributes: Attributes } {
  reader.skip(4); // The sizes of the stack and of the frame.
  const length = reader.u4();
  if (length > MOST_CODE_BYTES) throw new MalformedBinary("a method's code is too long");
  const code = reader.part(length);
  reader.skip(reader.u2() * 8); // The exception handlers.
  return { code, attributes: new Attributes(pool, reader) };
}

export function readInstructions(pool: ConstantPool, code: ByteReader, attributes: Attributes): Instruction[] {
  const lineStarts = new Map(attributes.rows("LineNumberTable", (row) => [row.u2(), row.u2()] as const));
  const instructions: Instruction[] = [];
  const start = code.offset;
  let line: number | undefined;
  while (!code.isDone) {
    const offset = code.offset - start;
    line = lineStarts.get(offset) ?? line;
    const first = code.u1();
    const isWide = OPCODES[first] === "wide";
    const number = isWide ? code.u1() : first;
    const opcode = OPCODES[number];
    const read = READERS[number];
    if (!opcode || !read) throw new MalformedBinary(`${number} is not an opcode`);
    const operands = isWide
      ? { local: code.u2(), ...(opcode === "iinc" && { value: code.s2() }) }
      : read(code, offset, pool);
    instructions.push({ offset, opcode, line, ...operands });
  }
  return instructions;
}
