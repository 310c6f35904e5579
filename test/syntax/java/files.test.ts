import fc from "fast-check";
import { beforeAll, expect, test } from "vitest";
import { LimitExceeded } from "../../../src/core/limits.js";
import type { Range } from "../../../src/core/range.js";
import { descendants } from "../../../src/syntax/code/navigate.js";
import { loadJava, parseJava } from "../../../src/syntax/java/index.js";
import { shape } from "./shape.js";

beforeAll(loadJava);

const SAMPLE = `// 😀 {
package a.b;
import static c.D.*;
import e.F;
/** Doc. */
@G public class H<T extends I & J> extends K<? super T> implements L {
  static { switch (m) { case 1: n(); } }
  Object o = new P() { void q() { r("}"); } };
  H(@G int... s) throws U { this(/* one */ 1); }
  <V> @G V[] w() /* none */ { return x.y('{'); }
}`;

test("reads the package, imports and comments", () => {
  const { packageName, imports, comments, problems } = parseJava(SAMPLE);
  expect({ packageName, problems }).toEqual({ packageName: "a.b", problems: [] });
  expect(imports).toMatchObject([
    { name: { text: "c.D" }, isStatic: true, isWildcard: true },
    { name: { text: "e.F" }, isStatic: false, isWildcard: false },
  ]);
  expect(comments.map(({ start, end }) => SAMPLE.slice(start, end))).toEqual([
    "// 😀 {",
    "/** Doc. */",
    "/* one */",
    "/* none */",
  ]);
});

test.each(["\n", "\r\n"])("ranges are exact with %j between lines", (lineBreak) => {
  const file = parseJava(SAMPLE.replaceAll("\n", lineBreak));
  const textOf = ({ start, end }: Range) => file.text.slice(start, end);
  expect(descendants(file, "call").map(textOf)).toEqual(["n()", "P()", 'r("}")', "this(/* one */ 1)", "x.y('{')"]);
  expect(descendants(file, "jump").map(textOf)).toEqual(["return x.y('{')"]);
  expect(descendants(file, "variable").map(textOf).at(-1)).toBe("@G int... s");
  expect(file.statements.map(textOf)[0]).toMatch(/^@G public/);
});

test.each([
  [
    "class A<T extends B> extends C<?> implements D {}",
    "class:A(typeParameter:T(<B>) supertype(<C>(<*>)) supertype(<D>))",
  ],
  ["interface A extends B { int C = 1; void d(); }", "interface:A(supertype(<B>) field:C(<int> 1) function:d(<void>))"],
  [
    "enum A { B, C(1) { void d() {} }; A() {} }",
    "enum:A(enumEntry:B(new(<A>)) enumEntry:C(anonymous(supertype(super(<A> 1)) function:d(<void> block))) constructor:A(block))",
  ],
  ["record A(int b) { A { c(); } }", "record:A(constructor(parameter:b(<int>)) initializer:A(block(c())))"],
  ["@interface A { int[] b() default {1}; }", "annotation:A(function:b(<int[]> collection(1)))"],
  [
    "class A { { b(); } <T> @C T d(A this, int e[]) throws F {} }",
    "class:A(initializer(block(b())) function:d(annotation(<C>) typeParameter:T parameter:e(<int[]>) <T> <F> block))",
  ],
  ["\uFEFFsealed interface A permits B {}", "interface:A"],
])("reads %s", (text, expected) => {
  const file = parseJava(text);
  expect(shape(file)).toBe(`file(${expected})`);
  expect(file.problems).toEqual([]);
});

test("a body is parsed when it is read, and its error costs one statement", () => {
  const file = parseJava("class A { void f() { a(); b(1 +); c(); } int d; }");
  expect(file.problems).toEqual([]);
  expect(shape(file)).toMatch(/^file\(class:A\(function:f\(<void> block\(a\(\) c\(\)\)\) field:d/);
  expect(file.problems).toHaveLength(1);
});

test("a broken member costs only itself", () => {
  const file = parseJava("class A { int a; void f(int) {} int b; }");
  expect(shape(file)).toBe("file(class:A(field:a(<int>) field:b(<int>)))");
  expect(file.problems).toHaveLength(1);
});

test("a class that is not closed keeps its members", () => {
  const file = parseJava("class A { void f() { g(); } int b;");
  expect(shape(file)).toBe("file(class:A(function:f(<void> block(g())) field:b(<int>)))");
  expect(file.problems).toHaveLength(1);
});

test.each([
  ["brackets", `${"(".repeat(5000)}1${")".repeat(5000)}`],
  ["prefixes", `${"!".repeat(5000)}a`],
  ["calls", `a${".b()".repeat(5000)}`],
])("refuses endless %s, and parses on afterwards", (_, expression) => {
  expect(() => parseJava(`class A { int a = ${expression}; }`)).toThrow(LimitExceeded);
  expect(parseJava("class A {}").statements).toHaveLength(1);
});

test("refuses thousands of syntax errors in a row, and parses on afterwards", () => {
  const text = `class A { { switch (a) { case 1: ${"b 2: c".repeat(30_000)}; } } }`;
  expect(() => descendants(parseJava(text), "call")).toThrow("thousands of syntax errors");
  expect(parseJava("class A {}").statements).toHaveLength(1);
});

test("reads a long chain that stays within the limit", () => {
  expect(descendants(parseJava(`class A { int a = b${".c()".repeat(1500)}; }`), "call")).toHaveLength(1500);
});

test("damaged text still gives a sound tree", () => {
  const insertion = fc.constantFrom(
    "",
    "{",
    "}",
    "(",
    ")",
    '"',
    "/*",
    ";",
    "@",
    "<",
    " class ",
    " case ",
    " new ",
    "#",
  );
  const property = fc.property(fc.nat(SAMPLE.length), fc.nat(12), insertion, (at, removed, inserted) => {
    const file = parseJava(SAMPLE.slice(0, at) + inserted + SAMPLE.slice(at + removed));
    shape(file);
    for (const { start, end } of file.problems) expect(start >= 0 && start <= end && end <= file.end).toBe(true);
  });
  fc.assert(property, { seed: 1, numRuns: 400 });
});

test.each([
  ["if (a < 0) { throw b; } super(a);", ["super"]],
  ["int b = c(a); this(b, 1); d();", ["call", "this", "call"]],
  ["b(); a.super();", ["call", "super"]],
])("reads statements before a constructor's delegation: %s", (body, forms) => {
  const file = parseJava(`class A extends B { A(int a) { ${body} } }`);
  expect(descendants(file, "call").map(({ form }) => form)).toEqual(forms);
  expect(file.problems).toEqual([]);
});
