import { expect, test } from "vitest";
import { LimitExceeded } from "../../../src/core/limits.js";
import { descendants } from "../../../src/syntax/code/navigate.js";
import { parseGroovy } from "../../../src/syntax/groovy/index.js";
import { shape } from "../java/shape.js";

test.each([
  ["minSdk 21", "minSdk(21)"],
  ["apply plugin: 'a'", 'apply(plugin:"a")'],
  ["id 'a' version '1' apply false", 'apply(version(id("a") "1") false)'],
  ["android { lint.abortOnError = false }", "android(lambda(block(=(abortOnError(lint) false))))"],
  ["api(libs.a) { exclude group: 'b' }", 'api(a(libs) lambda(block(exclude(group:"b"))))'],
  ["api project(':a'), b", 'api(project(":a") b)'],
  ['api "a:$b.c:${d + 1}"', 'api(template("a:" c(b) ":" +(d 1)))'],
  ["def a = [b: 1, 'c': [2]]", "local:a(collection(b:1 c:collection(2)))"],
  ["File a = b ?: new File(c)", "local:a(<File> ?:(b new(<File> c)))"],
  ["a = b / c / d; e = f ==~ /g/", '=(a /(/(b c) d)) =(e ==~(f "g"))'],
  ["a\n  .b()\n  ?.c { d, e -> d }", "c(b(a) lambda(parameter:d parameter:e block(d)))"],
  ["a = 1\n-b", "=(a 1) -(b)"],
  ["if (!a && b) c 1\nelse d 2", "if(&&(!(a) b) c(1) d(2))"],
  ["for (a in b) { continue }", "forEach(local:a b block(continue))"],
  [
    "static int f(a, String b = 'c') { return a as int }",
    'function:f(parameter:a parameter:b(<String> "c") <int> block(return(cast(a <int>))))',
  ],
  ["try { a() } catch (B b) {} finally {}", "try(block(a()) catch(parameter:b(<B>) block) block)"],
  ["switch (a) { case 1: case 2: b(); break }", "when(a branch(1 2 block(b() break)))"],
  ["class A extends B { String c }", "class:A(supertype(<B>) field:c(<String>))"],
])("reads %s", (text, expected) => {
  const file = parseGroovy(text);
  expect(shape(file)).toBe(`file(${expected})`);
  expect(file.problems).toEqual([]);
});

test("ranges are exact, and comments are kept apart", () => {
  const text = "// 😀\r\nplugins { id 'a//b' /* c */ }";
  const file = parseGroovy(text);
  const found = [...file.comments, ...descendants(file, "call")].map(({ start, end }) => text.slice(start, end));
  expect(found).toEqual(["// 😀", "/* c */", "plugins { id 'a//b' /* c */ }", "id 'a//b'"]);
});

test("an error costs the innermost statement", () => {
  const file = parseGroovy("android {\n a 1\n b(1 +)\n c 2\n}");
  expect(shape(file)).toBe("file(android(lambda(block(a(1) c(2)))))");
  expect(file.problems).toMatchObject([{ start: 21 }]);
});

test("refuses endless nesting", () => {
  expect(() => parseGroovy(`a = ${"[".repeat(5000)}${"]".repeat(5000)}`)).toThrow(LimitExceeded);
});
