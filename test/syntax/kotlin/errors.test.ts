import { describe, expect, it } from "vitest";
import { LimitExceeded, LIMITS } from "../../../src/core/limits.js";
import { descendants } from "../../../src/syntax/code/navigate.js";
import { parseKotlin } from "../../../src/syntax/kotlin/index.js";
import { parseWhole, sourceOf } from "./outline.js";

const BROKEN = [
  "fun broken( {}",
  "fun broken() { val = }",
  "fun broken() { if (a) { }",
  "fun broken() { } }",
  'val broken = "open',
  "val broken = f(1,",
  "val broken: = 1",
  "class Broken : { }",
  "<<<<<<< HEAD",
];

function callsIn(file) {
  return descendants(file, "call").map((call) => call.name.text);
}

describe("a Kotlin syntax error", () => {
  it.each(BROKEN)("in %j spares the declarations around it", (broken) => {
    const file = parseWhole(`fun a() { before() }\n${broken}\nfun b() { after() }\n`);
    expect(callsIn(file)).toEqual(["before", "after"]);
    expect(file.problems).not.toEqual([]);
  });

  it.each(BROKEN)("in %j spares the other members of its class", (broken) => {
    const file = parseWhole(`class A {\n  fun a() { before() }\n  ${broken}\n  fun b() { after() }\n}\nclass B\n`);
    expect(callsIn(file.statements[0])).toEqual(["before", "after"]);
    expect(file.statements.map((statement) => statement.name.text)).toEqual(["A", "B"]);
    expect(file.problems).not.toEqual([]);
  });

  it("spares the other statements of a script", () => {
    const file = parseWhole("before()\nandroid { minSdk = }\nafter()", { script: true });
    expect(callsIn(file)).toEqual(["before", "after"]);
    expect(file.problems).toHaveLength(1);
  });

  it("refuses the file when thousands of declarations each leave a bracket open", () => {
    expect(() => parseKotlin("fun f(a: @A(\n".repeat(5000))).toThrow("Too many brackets are left open");
  });

  it("says what was expected, and where", () => {
    const file = parseWhole("val a: = 1");
    expect(file.problems.map((problem) => [problem.message, sourceOf(file, problem)])).toEqual([
      ["Expected a type, but found `=`", "="],
    ]);
  });
});

describe("deep Kotlin", () => {
  const depth = 50 * LIMITS.nestingDepth;

  it.each([
    ["val a = ", "(", ")"],
    ["val a = ", "f { ", "}"],
    ["val a = ", '"${', '}"'],
    ["val a = ", "!", ""],
    ["val a = b", ".c()", ""],
    ["val a: ", "A<", ">"],
    ["", "class A { ", "}"],
  ])("is refused for %j and many of %j", (lead, open, close) => {
    expect(() => parseKotlin(lead + open.repeat(depth) + close.repeat(depth))).toThrow(LimitExceeded);
  });

  it("costs only the function when it is in a block body", () => {
    const file = parseWhole(`fun a() { ${"(".repeat(depth)}1${")".repeat(depth)} }\nfun b() { after() }`);
    expect(callsIn(file)).toEqual(["after"]);
    expect(file.problems).toMatchObject([{ message: expect.stringContaining("nested") }]);
  });

  it.each([".c()", " + c()", " else if (b) c()"])("is read when it is a chain of 1,500 %j", (link) => {
    const file = parseWhole(`fun f() { if (a) b${link.repeat(1500)} }`);
    expect(file.problems).toEqual([]);
    expect(callsIn(file)).toHaveLength(1500);
  });
});
