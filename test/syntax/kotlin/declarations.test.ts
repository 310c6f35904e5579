import { describe, expect, it } from "vitest";
import { descendants } from "../../../src/syntax/code/navigate.js";
import { parseKotlin } from "../../../src/syntax/kotlin/index.js";
import { outline, parseWhole, sourceOf } from "./outline.js";

function outlines(text, options = {}) {
  const file = parseWhole(text, options);
  expect(file.problems).toEqual([]);
  return file.statements.map(outline).join(" ");
}

describe("Kotlin declarations", () => {
  it.each([
    ["class A { fun f() {} }", "(class:A (function:f (block)))"],
    [
      "class A private constructor(val b: B = 1) : C(b)",
      "(class:A (constructor:constructor (parameter:b B 1)) (supertype (super:C C b)))",
    ],
    [
      "class A { constructor() : this(1); init { } }",
      "(class:A (constructor:constructor (this:this 1)) (initializer:init (block)))",
    ],
    ["class A { companion object\n B }", "(class:A (companion:B))"],
    ["class A { companion object\n private val b = 1 }", "(class:A (companion:Companion) (field:b 1))"],
    ["fun interface A { companion object }", "(interface:A (companion:Companion))"],
    ["enum class E { A(1), ; val b = 2 }", "(enum:E (enumEntry:A (new:E A 1)) (field:b 2))"],
    ["fun <T> List<T>?.f(): T & Any where T : A = g()", "(function:f (typeParameter:T A) List<T>? T & Any (call:g))"],
    ["var a: Int = 1\n  get() = field\n  private set", "(field:a Int 1 (getter:get field) (setter:set))"],
    ["val a by lazy { 1 }", "(field:a (call:lazy (lambda (block 1))))"],
    ["val a: List<B>\n  field = f()", "(field:a List<B> (call:f))"],
    ["context(log: Log) fun f()", "(function:f (parameter:log Log))"],
    ["typealias H = suspend A.(b: B) -> Unit", "(typeAlias:H suspend A.(b: B) -> Unit)"],
    ["fun @Composable () -> Unit.f()", "(function:f @Composable () -> Unit)"],
    ["fun (Int) -> a.B<C>.f()", "(function:f (Int) -> a.B<C>)"],
    ["fun f(c: @Composable () -> Unit)", "(function:f (parameter:c @Composable () -> Unit))"],
    ["fun `has spaces`()", "(function:has spaces)"],
  ])("read %j", (text, tree) => expect(outlines(text)).toBe(tree));

  it("may stand among statements in a script", () => {
    expect(outlines("#!/bin/kotlin\nval a = 1\nget(a)", { script: true })).toBe("(local:a 1) (call:get a)");
  });

  it("follow the file's annotations, package and imports", () => {
    expect(parseWhole('@file:JvmName("A")\npackage a.`in`\nimport b.C as D\nimport e.*')).toMatchObject({
      annotations: [{ target: "file", type: { name: "JvmName" } }],
      packageName: "a.in",
      imports: [
        { name: { text: "b.C" }, alias: "D", isWildcard: false },
        { name: { text: "e" }, isWildcard: true },
      ],
    });
  });

  it("start at their first annotation and leave out the comments around them", () => {
    const [property] = parseWhole("/** 😀 */\r\n@get:[A B(1)] private val a = 1 // why\r\n").statements;
    expect(sourceOf(property)).toBe("@get:[A B(1)] private val a = 1");
    expect(property).toMatchObject({
      modifiers: ["private", "val"],
      annotations: [{ target: "get" }, { target: "get" }],
    });
  });
});

describe("a Kotlin block body", () => {
  it("is parsed on first reading, once, and linked to its function", () => {
    const file = parseKotlin("fun good() { g('}', \"}\") }\nfun bad() { val }");
    const [good, bad] = file.statements;
    expect(sourceOf(good, good.bodyRange)).toBe("{ g('}', \"}\") }");
    expect(good.body.parent).toBe(good);
    expect(file.problems).toEqual([]);
    expect([bad.body, bad.body]).toEqual([undefined, undefined]);
    expect(file.problems).toHaveLength(1);
  });

  it("gives up its comments without being read", () => {
    const file = parseKotlin('// a\nfun f() { /* b /* } */ */ g("// no ${1 /* c */}") }');
    const comments = () => file.comments.map((comment) => sourceOf(file, comment));
    expect(comments()).toEqual(["// a", "/* b /* } */ */", "/* c */"]);
    expect(descendants(file, "call")).toHaveLength(1);
    expect(comments()).toHaveLength(3);
  });
});
