import { expect, test } from "vitest";
import { descendants } from "../../src/api/index.js";
import { expectAnswers, inspect, java, kotlin } from "./support.js";

test("Java picks an overload by widening, then boxing, then varargs", () => {
  java(`import java.util.*;
    class Test {
      void a(long x) {} void a(Integer x) {} void a(Object x) {} void a(int... x) {}
      void b(CharSequence x) {} void b(String x) {} void b(Object x) {}
      void f(List<String> list, Integer boxed) {
        a(1)/*overload p.Test#a(long)*/;
        a(boxed)/*overload p.Test#a(Integer)*/;
        a("")/*overload p.Test#a(Object)*/;
        a(1, 2)/*overload p.Test#a(int)*/;
        b(null)/*overload p.Test#b(String)*/;
        b(new StringBuilder())/*overload p.Test#b(CharSequence)*/;
        new android.content.ContentValues().put("a", 1)/*overload android.content.ContentValues#put(String,Integer)*/;
        list.remove(0)/*type String*/;
        list.remove(boxed)/*type boolean*/;
      }
    }`);
});

test("an argument of unknown type leaves every overload open that it may fit", () => {
  kotlin(`fun a(x: Int) = 1
    fun a(x: String) = ""
    fun a(x: Int, y: Int) = 1
    fun b(x: Int) = 1L
    fun b(x: String) = 1L
    fun f() {
      a(mystery)/*overload p#a(String) or p#a(int)*/
      a(mystery)/*type ?*/
      b(mystery)/*type long*/
    }`);
});

test("arguments are put in the order of the parameters", () => {
  kotlin(`fun a(first: Int = 0, second: Int, vararg rest: String, last: () -> Unit = {}) {}
    interface I { fun g(x: Int = 1) }
    class C : I { override fun g(x: Int) {} }
    fun f() {
      a(second = 2, first = 1)/*arguments 1,2,_*/
      a(1, 2, "x", "y") {}/*arguments 1,2,"x","y",{}*/
      a(second = 2)/*arguments _,2,_*/
      setOf(*arrayOf("a"))/*type Set<String>*/
      C().g()/*calls p.C#g*/
    }`);
});

test("a member wins over an extension that fits too, and the narrowest extension over the rest", () => {
  kotlin(`import android.view.View
    import android.widget.TextView
    fun View.invalidate() = ""
    fun View.invalidate(reason: String) = ""
    fun View.kind() = 1
    fun TextView.kind() = ""
    fun f(view: View, text: TextView, list: List<String>) {
      view.invalidate()/*calls android.view.View#invalidate*/
      view.invalidate("a")/*calls p#invalidate*/
      view.kind()/*type int*/
      text.kind()/*type String*/
      (list + list)/*type List<String>*/
      android.content.ContentValues().put("a", 1)/*overload android.content.ContentValues#put(String,Integer)*/
      listOf(1.0).sum()/*type double*/
    }`);
});

test("Kotlin's own functions are not taken for the newer Java methods of the same name", () => {
  kotlin(`fun f(list: List<String>, map: Map<String, Int>, text: String, builder: StringBuilder) {
    list.forEach { }/*calls kotlin.collections#forEach*/
    list.forEach(java.util.function.Consumer { })/*calls Iterable#forEach*/
    map.forEach { (key, value) -> }/*calls kotlin.collections#forEach*/
    map.forEach { key, value -> }/*calls Map#forEach*/
    list.reversed()/*calls kotlin.collections#reversed*/
    text.isBlank()/*calls kotlin.text#isBlank*/
    text.repeat(2)/*calls kotlin.text#repeat*/
    builder.isEmpty()/*calls kotlin.text#isEmpty*/
    String.format("a")/*calls kotlin.text#format*/
    java.lang.String.format("a")/*calls String#format*/
    Int.MAX_VALUE/*value 2147483647*/
  }`);
});

test("a member that is newer than compileSdk does not displace an extension", () => {
  const check = (compileSdk, owner) =>
    expectAnswers({
      "/settings.gradle": "include ':app'",
      "build.gradle": `plugins { id 'com.android.application' }\nandroid { namespace 'p'; compileSdk ${compileSdk} }`,
      "main/java/Test.kt": `fun f(list: MutableList<Int>) = list.removeLast()/*calls ${owner}#removeLast*/`,
    });
  check(34, "kotlin.collections");
  check(35, "List");
});

test("constructors are found in every place that calls one", () => {
  kotlin(`import android.content.Context
    import android.view.View
    class A(context: Context) : View(context, null)/*overload android.view.View#<init>(Context,AttributeSet)*/ {
      constructor(other: A) : this(other.context)/*overload p.A#<init>(Context)*/
    }
    class B private constructor() { companion object { operator fun invoke(x: Int) = "" } }
    val Thread = Thread()/*type Thread*/
    val same = Thread/*type Thread*/
    interface C
    fun C(x: Int) = 1L
    fun f() { B(1)/*type String*/; C(1)/*type long*/; IntArray(2)/*type array<int>*/; Exception("a")/*calls Exception#<init>*/ }`);
  java(`class Test extends Thread { Test() { super("a")/*overload Thread#<init>(String)*/; } }`);
});

test("operators and invocations are calls, but arithmetic is not", () => {
  kotlin(`class Grid { operator fun get(x: Int) = ""; operator fun set(x: Int, v: String) {}; operator fun contains(x: Int) = true
      operator fun plusAssign(x: Int) {}; operator fun unaryMinus() = 1L; operator fun invoke() = 1f }
    fun f(grid: Grid, done: (Int) -> String, block: Grid.() -> Long) {
      grid[1]/*type String*/
      grid[1] = "a"/*arguments 1,"a"*/
      1 in grid/*calls p.Grid#contains*/
      grid += 1/*calls p.Grid#plusAssign*/
      val a = -grid/*type long*/
      grid()/*type float*/
      done(1)/*type String*/
      done(1)/*is local done*/
      done.invoke(1)/*type String*/
      done { }/*calls ?*/
      grid.block()/*type long*/
      1 + 2/*calls ?*/
    }`);
});

test("a call is on the class that declares, inherits or is overridden by its method", () => {
  const code = `class A : android.app.Activity() {
    override fun finish() {}
    fun finish(reason: String) {}
    fun f() { finish(); finish("a"); getString(1) }
  }`;
  const [answers] = inspect({ "A.kt": code }, ({ tree, symbols }) =>
    descendants(tree, "call")
      .slice(1)
      .map((node) =>
        ["android.app.Activity", "android.app.Service"].map((owner) => symbols.isCallOn(symbols.callOf(node), owner)),
      ),
  );
  expect(answers).toEqual([
    [true, false],
    [false, false],
    [true, false],
  ]);
});
