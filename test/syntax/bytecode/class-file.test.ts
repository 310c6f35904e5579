import fc from "fast-check";
import { expect, test } from "vitest";
import { LimitExceeded } from "../../../src/core/limits.js";
import { summarizeClassFile } from "../../../src/summaries/bytecode.js";
import { MalformedBinary, parseClassFile, parseSignature } from "../../../src/syntax/bytecode/index.js";
import { OPCODES } from "../../../src/syntax/bytecode/opcodes.js";
import { classFile, type Step, u4 } from "../../support/class-files.js";

const SAMPLE = classFile({
  name: "p/Clock",
  superName: "p/Base",
  interfaces: ["java/lang/Runnable"],
  sourceFile: "Clock.java",
  annotations: [
    { type: "p/Hidden", values: { modes: [{ enum: ["p/Mode", "FAST"] }], on: true } },
    { type: "p/Seen", runtime: true },
  ],
  fields: [
    { name: "LONG", descriptor: "J", constant: -(2n ** 62n) - 1n },
    { name: "TEXT", descriptor: "Ljava/lang/String;", constant: "é\0€😀" },
  ],
  methods: [
    {
      name: "tick",
      descriptor: "(IJ)V",
      parameterNames: ["count", "delay"],
      parameterAnnotations: [[{ type: "p/Millis" }]],
      code: [
        { line: 7 },
        ["ldc_w", "tag"],
        ["invokestatic", { member: ["p/Log", "d", "(Ljava/lang/String;)V"] }],
        { line: 9 },
        ["return"],
      ],
    },
  ],
});

const instructionsOf = (code: Step[]) =>
  parseClassFile(classFile({ name: "A", methods: [{ name: "f", descriptor: "()V", code }] })).methods[0]?.instructions;

test("reads the header, constants and annotations of both retentions", () => {
  expect(parseClassFile(SAMPLE)).toMatchObject({
    name: "p/Clock",
    superName: "p/Base",
    interfaces: ["java/lang/Runnable"],
    sourceFile: "Clock.java",
    version: 52,
    fields: [{ constant: -(2n ** 62n) - 1n }, { constant: "é\0€😀" }],
    annotations: [
      { type: "p/Seen", retention: "runtime" },
      {
        type: "p/Hidden",
        retention: "class",
        values: new Map<string, unknown>([
          ["modes", { kind: "array", elements: [{ kind: "enum", type: "p/Mode", name: "FAST" }] }],
          ["on", true],
        ]),
      },
    ],
  });
});

test("matches a short list of parameter annotations to the last parameters", () => {
  expect(parseClassFile(SAMPLE).methods[0]?.parameters).toMatchObject([
    { name: "count", annotations: [] },
    { name: "delay", annotations: [{ type: "p/Millis" }] },
  ]);
});

test("gives each instruction its line and resolved operand", () => {
  expect(parseClassFile(SAMPLE).methods[0]?.instructions).toMatchObject([
    { offset: 0, opcode: "ldc_w", line: 7, value: "tag" },
    { offset: 3, opcode: "invokestatic", line: 7, member: { owner: "p/Log", name: "d" } },
    { offset: 6, opcode: "return", line: 9 },
  ]);
});

test("numbers the opcodes as the JVM does", () => {
  const numbers = {
    ldc: 18,
    aload_0: 42,
    istore: 54,
    iinc: 132,
    goto: 167,
    return: 177,
    invokedynamic: 186,
    jsr_w: 201,
  };
  for (const [name, number] of Object.entries(numbers)) expect(OPCODES[number]).toBe(name);
});

test("reads implied, wide and padded operands", () => {
  expect(
    instructionsOf([
      ["iconst_m1"],
      ["tableswitch", [0, 0, ...[40, 5, 6, 41, 42].flatMap(u4)]],
      ["lookupswitch", [0, 0, 0, ...[-24, 1, -9, 8].flatMap(u4)]],
      ["wide", [132, 1, 0, 255, 254]],
      ["aload_3"],
      ["goto", [255, 255]],
      ["new", { class: "p/B" }],
      ["newarray", [10]],
    ]),
  ).toMatchObject([
    { value: -1 },
    {
      target: 41,
      cases: [
        { key: 5, target: 42 },
        { key: 6, target: 43 },
      ],
    },
    { offset: 24, target: 0, cases: [{ key: -9, target: 32 }] },
    { opcode: "iinc", local: 256, value: -2 },
    { local: 3 },
    { offset: 51, target: 50 },
    { type: "p/B" },
    { type: "int" },
  ]);
});

test("reads generic signatures", () => {
  expect(
    parseSignature("<K::Ljava/lang/Comparable<TK;>;V:Ljava/lang/Object;>(Lp/A<TK;>.B<*+[I>;[[TV;)Lp/M$E;^TX;"),
  ).toEqual({
    typeParameters: ["K:java.lang.Comparable<K>", "V"],
    parameters: ["p.A.B<*,int[]>", "V[][]"],
    types: ["p.M.E"],
  });
  expect(() => parseSignature(`${"[".repeat(5000)}I`)).toThrow(LimitExceeded);
});

test("refuses a file that is cut short anywhere", () => {
  for (let length = 0; length < SAMPLE.length; length++)
    expect(() => parseClassFile(SAMPLE.subarray(0, length))).toThrow(MalformedBinary);
});

test("a damaged byte is read or refused, and causes no other error", () => {
  const property = fc.property(fc.nat(SAMPLE.length - 1), fc.nat(255), (at, byte) => {
    try {
      const file = parseClassFile(SAMPLE.with(at, byte));
      file.methods.flatMap((method) => method.instructions);
      summarizeClassFile(file);
    } catch (error) {
      expect(error).toBeInstanceOf(MalformedBinary);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 1500 });
});
