import { describe, expect, it } from "vitest";
import { fileOf } from "../../../src/syntax/code/navigate.js";
import { parseKotlinFragment } from "../../../src/syntax/kotlin/index.js";
import { outlineOfFragment, sourceOf } from "./outline.js";

describe("Kotlin expressions", () => {
  it.each([
    ["!a && b", "(&& (! a) b)"],
    ["!a.b()", "(! (call:b a))"],
    ["!!a", "(! (! a))"],
    ["a || b && c == d", "(|| a (&& b (== c d)))"],
    ["a - b - c * d", "(- (- a b) (* c d))"],
    ["a ?: b to c..<d", "(?: a (infix:to b (..< c d)))"],
    ["-a as? Int ?: 0", "(?: (cast (- a) Int) 0)"],
    ["a !in b && a !is C", "(&& (!in a b) (typeTest a C))"],
    ["!isOpen", "(! isOpen)"],
    ["a!!.b?.c[0]++", "(++ (index (?.c (.b (!! a))) 0))"],
    ["a ?: return@each", "(?: a (return))"],
  ])("bind %s by precedence", (text, tree) => expect(outlineOfFragment(text)).toBe(tree));

  it.each([
    ["remember<Int>(k)", "(call:remember Int k)"],
    ["f(a < b, c > d)", "(call:f (< a b) (> c d))"],
    ["a < b || c > (d)", "(|| (< a b) (> c (parenthesized d)))"],
    ["f<(A) -> List<B?>> { }", "(call:f (A) -> List<B?> (lambda (block)))"],
    ["List<A>::size", "(callableReference:size List)"],
    ["a.B::class.java", "(.java (classLiteral (.B a)))"],
    ["a.(f)(1)", "(invoke:invoke (. a (parenthesized f)) 1)"],
    ["f(1)(2)", "(invoke:invoke (call:f 1) 2)"],
  ])("tell calls from comparisons in %s", (text, tree) => expect(outlineOfFragment(text)).toBe(tree));

  it.each([
    ["{ a\n-b }", "(block a (- b))"],
    ["(a\n-b)", "(parenthesized (- a b))"],
    ["{ a\n(b) }", "(block a (parenthesized b))"],
    ["{ a\n.b\n?: c\n&& d }", "(block (&& (?: (.b a) c) d))"],
    ["{ return\na }", "(block (return) a)"],
    ["{ f()\n{ } }", "(block (call:f (lambda (block))))"],
  ])("end at a newline only where Kotlin ends %j", (text, tree) => expect(outlineOfFragment(text)).toBe(tree));

  it.each([
    ["if (a) { b } else c", "(if a (block b) c)"],
    ["if (a) b else if (c) d else { e }.f()", "(if a b (call:f (if c d (block e))))"],
    ["if (a) { x -> x } else c", "(if a (lambda (parameter:x) (block x)) c)"],
    [
      "when (val v = a) { is B if v.ok -> 1; in c, 2 -> 3 }",
      "(when (local:v a) (branch (typeTest B) (.ok v) 1) (branch (rangeTest c) 2 3))",
    ],
    ["when { a -> if (b) c\nelse -> d }", "(when (branch a (if b c)) (branch d))"],
    ["for ((k, v) in m) f()", "(forEach (local: (local:k) (local:v)) m (call:f))"],
    ["do f() while (a)", "(doWhile (call:f) a)"],
    ["try { } catch (e: E) { } finally { }", "(try (block) (catch (parameter:e E) (block)) (block))"],
    ["object : A(1), B by c { }", "(anonymous: (supertype (super:A A 1)) (supertype B c))"],
    ["if (a) fun g() {}", "(if a (function:g (block)))"],
    ["fun(a: A) = a", "(lambda (parameter:a A) (block a))"],
    ["f done@{ }", "(call:f (decorated (lambda (block))))"],
    ["{ data.value = open }", "(block (= (.value data) open))"],
  ])("read %j", (text, tree) => expect(outlineOfFragment(text)).toBe(tree));

  it("mark named, spread and trailing arguments", () => {
    const call = parseKotlinFragment("a?.f(x = 1, *rest,) { }");
    expect(call).toMatchObject({
      isSafe: true,
      arguments: [{ name: { text: "x" } }, { isSpread: true }, { isTrailing: true }],
    });
    expect(call.arguments.map((argument) => sourceOf(argument))).toEqual(["x = 1", "*rest", "{ }"]);
  });
});

describe("Kotlin literals", () => {
  it.each([
    ["1_000", "int", 1000],
    ["0xFFFFFFFF", "long", 0xffffffff],
    ["0b101L", "long", 5],
    ["1e-2f", "float", 0.01],
    [".5", "double", 0.5],
    ["'\\u0041'", "char", "A"],
    ['"a\\t\\$b $"', "string", "a\t$b $"],
    ['"""\\n\r\n""""', "string", '\\n\n"'],
    ['$$"$a ${b}"', "string", "$a ${b}"],
  ])("give %j its type and value", (text, type, value) => {
    expect(parseKotlinFragment(text)).toMatchObject({ kind: "literal", type, value, start: 0, end: text.length });
  });

  it.each([
    ['"a $b.c ${f("}")}"', ["a ", "b", ".c ", 'f("}")']],
    ['$$"$a $$$b"', ["$a $", "b"]],
  ])("split %s into parts", (text, parts) => {
    expect(parseKotlinFragment(text).parts.map((part) => sourceOf(part))).toEqual(parts);
  });
});

describe("a Kotlin fragment", () => {
  it("stands under a file of its own", () => {
    const fragment = parseKotlinFragment("SDK_INT >= 26");
    expect(fileOf(fragment)).toMatchObject({ kind: "file", language: "kotlin", text: "SDK_INT >= 26" });
  });

  it.each(["", "a +", "a)", "{ a", '"open', "1x"])("is undefined for %j", (text) => {
    expect(parseKotlinFragment(text)).toBeUndefined();
  });
});
