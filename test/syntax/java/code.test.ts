import { beforeAll, expect, test } from "vitest";
import type { Statement } from "../../../src/syntax/code/nodes.js";
import { loadJava, parseJavaFragment } from "../../../src/syntax/java/index.js";
import { shape } from "./shape.js";

beforeAll(loadJava);

test.each([
  ["!a && b.c() || d < 1 + 2 * 3", "||(&&(!(a) c(b)) <(d +(1 *(2 3))))"],
  ["a >>>= b[i++] >> --j", ">>>=(a >>(index(b ++(i)) --(j)))"],
  ["a ? b : c ? d : e", "if(a b if(c d e))"],
  ["(int) a.b + (c) - 1", "-(+(cast(b(a) <int>) parenthesized(c)) 1)"],
  ["(a) - 1", "-(parenthesized(a) 1)"],
  ["(byte) i++ + -(int) j--", "+(cast(++(i) <byte>) -(cast(--(j) <int>)))"],
  ["f(a instanceof b.P(c.Q(d.R r)), g.h())", "f(typeTest(a <b.P> local(local(local:r(<d.R>) <c.Q>) <b.P>)) h(g))"],
  ['switch (a) { case final B b -> "case c.D(e.f)"; }', 'when(a branch(typeTest(<B> local:b(<B>)) "case c.D(e.f)"))'],
  ["(A @N ... a) -> 1", "lambda(parameter:a(<A>) block(1))"],
  ["f(1__0, 0x1__F, 0b1__1, 0_7, 0__1_0, 1__0.2__5e0__1, a1__b)", "f(10 31 3 7 8 102.5 a1__b)"],
  ["(int) -1", "cast(-(1) <int>)"],
  ["(A) b.c()", "cast(c(b) <A>)"],
  ["a.<T>f(b)", "f(a <T> b)"],
  ["A.super.f(B.this.c, super.d)", "f(super@A c(this@B) d(super))"],
  ["a.new B<>(1)", "new(a <B> 1)"],
  ["new a.B(1) { int c; }", "anonymous(supertype(super(<a.B> 1)) field:c(<int>))"],
  ["new int[2][]", "collection(<int[][]> 2)"],
  ["new A[] { b, }", "collection(<A[]> b)"],
  [
    "f(a.B.class, int[].class, C::new, this::g)",
    "f(classLiteral(B(a)) classLiteral(int) callableReference:new(C) callableReference:g(this))",
  ],
  [
    "f(a -> a, (b, c) -> {}, (var d) -> 1)",
    "f(lambda(parameter:a block(a)) lambda(parameter:b parameter:c block) lambda(parameter:d block(1)))",
  ],
  ["a instanceof final B b", "typeTest(a <B> local:b(<B>))"],
  ["a instanceof P(int x, var y)", "typeTest(a <P> local(local:x(<int>) local:y <P>))"],
  ["f(0xFFFFFFFF, 0b11, 017, 1_0L, 1e1f, 0x1p2, '\\n', \"\\u0041/*\")", 'f(-1 3 15 10 10 4 "\\n" "A/*")'],
  ['"""\n  a "b" }\n   c\\\n  d"""', '"a \\"b\\" }\\n cd"'],
  ["{ int a = 1, b[]; var c = a; }", "block(local:a(<int> 1) local:b(<int[]>) local:c(a))"],
  ["if (a) ; else if (b) return c; else throw d;", "if(a block if(b return(c) throw(d)))"],
  ["for (int i = 0; i < n; i++, j--) continue;", "for(local:i(<int> 0) <(i n) ++(i) --(j) continue)"],
  ["for (;;) {}", "for(block)"],
  ["out: for (final A a : b) break out;", "decorated(forEach(local:a(<A>) b break@out))"],
  ["do a(); while (b);", "doWhile(a() b)"],
  [
    "try (A a = b; c) {} catch (D | E e) {} finally {}",
    "try(local:a(<A> b) c block catch(parameter:e(<D>) <E> block) block)",
  ],
  ["synchronized (a) { assert b : c; }", "synchronized(a block(assert(b c)))"],
  ["switch (a) { case 1: case 2: b(); break; default: }", "when(a branch(1 2 block(b() break)) branch(block))"],
  [
    "switch (a) { case B b when c -> { yield 1; } case null, default -> 2; }",
    "when(a branch(typeTest(<B> local:b(<B>)) c block(yield(1))) branch(null 2))",
  ],
  ["{1, {2}}", "collection(1 collection(2))"],
  ["@A(b = {1}, c = @D)", "annotation(<A> b:collection(1) c:annotation(<D>))"],
  ["a /* b */ + // c\n é", "+(a é)"],
])("reads %s", (text, expected) => {
  expect(shape(parseJavaFragment(text) as Statement)).toBe(expected);
});

test("a fragment stands in a file of its own text", () => {
  expect(parseJavaFragment(" a + 1")).toMatchObject({ start: 1, end: 6, parent: { kind: "file", text: " a + 1" } });
});

test.each(["", "a +", "a; b", "int a, b;", "a) class B {} @C(d"])("%j is no fragment", (text) => {
  expect(parseJavaFragment(text)).toBeUndefined();
});
