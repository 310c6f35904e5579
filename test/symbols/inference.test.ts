import { test } from "vitest";
import { java, kotlin } from "./support.js";

test("type arguments flow through receivers, arguments and lambdas", () => {
  kotlin(`import android.view.View
    import android.widget.TextView
    class Box<T>(val item: T) { fun <R> map(change: (T) -> R) = Box(change(item)) }
    fun f(view: View, pairs: Map<String, List<Int>>) {
      Box("a").map { it.length }.item/*type int*/
      pairs.values.first().map(Int::toLong)/*type List<long>*/
      pairs["a"]/*type List<int>*/
      for ((key, numbers) in pairs) numbers[0]/*type int*/
      val (name, size) = "a" to 1L
      size/*type long*/
      listOf(1).fold("") { text, number -> text/*type String*/ }
      listOf(view, TextView(null))/*type List<android.view.View>*/
      listOf(view, mystery)/*type List<?>*/
      view.findViewById<TextView>(1)/*type android.widget.TextView*/
      runCatching { 1L }.getOrElse { return }/*type long*/
      listOf("a").mapNotNull { if (it == "") return@mapNotNull null; it.length }/*type List<int>*/
      view.context.getSystemService(android.app.AlarmManager::class.java)/*type android.app.AlarmManager*/
    }`);
  java(`import java.util.*;
    class Test extends HashMap<String, List<Long>> { void f() {
      get("a").get(0)/*type Long*/;
      for (var entry : entrySet()) entry.getKey()/*type String*/;
      new int[0].clone()/*type array<int>*/;
      try { } catch (NumberFormatException | NullPointerException e) { throw e/*type RuntimeException*/; }
      Arrays.asList("a").stream().map(text -> text.length()).findFirst().get()/*type int*/;
      Object a = 1 + 2L/*type long*/, b = 1 + "a"/*type String*/, c = new String[0][]/*type array<array<String>>*/;
    } }`);
});

test("members without a declared type are inferred, in other files too", () => {
  kotlin(
    `fun f(store: Store) {
      store.paint/*type android.graphics.Paint*/
      store.later/*type List<String>*/
      store.derived/*type int*/
      store.load()/*type String*/
      store.tagged/*type long*/
      store.loop/*type ?*/
    }`,
    {
      "Store.kt": `package p
      import android.graphics.Paint
      class Tag<T>(val value: T) { operator fun getValue(owner: Any?, property: Any) = value }
      class Store {
        val paint = Paint().apply { ${"isAntiAlias = true; ".repeat(200)} }
        private val names = listOf("a")
        val later by lazy { names }
        val derived get() = later.size
        fun load() = names.first()
        val tagged by Tag(1L)
        val loop = loop
      }`,
    },
  );
});

test("lambdas get their parameters and receivers from the call", () => {
  kotlin(`import android.content.Intent
    import android.view.View
    class A : android.app.Activity() { fun f(view: View?) {
      Intent().apply { putExtra("a", 1)/*calls android.content.Intent#putExtra*/; finish()/*calls android.app.Activity#finish*/ }
      view?.let { outer -> run { outer/*type android.view.View*/ } }
      view?.also { run { it/*type android.view.View*/ } }
      with(view!!) { Intent().run { this@with/*type android.view.View*/; this/*type android.content.Intent*/ } }
      view.setOnClickListener { it/*type android.view.View*/; this/*type p.A*/ }
      view.post({ }/*implements Runnable*/)
      val listener = View.OnClickListener { clicked -> clicked/*type android.view.View*/ }
      val build: StringBuilder.() -> Unit = { append(1)/*calls StringBuilder#append*/ }
      "a".let { it.length }/*type int*/
    } }`);
  java(`class Test { void f(android.view.View view) {
    view.setOnClickListener(clicked -> clicked.getId()/*calls android.view.View#getId*/);
    Runnable task = view::requestLayout/*implements Runnable*/;
    view.post(view::invalidate/*is android.view.View#invalidate*/);
  } }`);
});

test("a smart cast holds where its test does, and no further", () => {
  kotlin(`import android.app.Activity
    import android.content.Context
    sealed class Outcome<T> { class Done<T>(val value: T) : Outcome<T>() }
    fun Context.close() { if (this is Activity) finish()/*calls android.app.Activity#finish*/ else finish()/*calls ?*/ }
    fun f(a: Any, b: Any, c: Any, d: Any, outcome: Outcome<Long>, context: Context) {
      if (a is String && a.length/*type int*/ > 0) a/*type String*/ else a/*type Object*/
      if (a is String || b is Int) a/*type Object*/
      when (a) { is Int -> a/*type int*/; is Long, is Float -> a/*type Object*/ }
      when (val held = outcome) { is Outcome.Done -> held.value/*type long*/ }
      if (b !is String) return
      b/*type String*/
      require(c is Int)
      c/*type int*/
      d as? Long ?: return
      d/*type long*/
      if (context is Runnable) { context.run()/*calls Runnable#run*/; context.getString(1)/*type String*/ }
      a.let { if (it is String) d.hashCode().let { it/*type int*/ } }
      var e: Any = a
      if (e is String) { e = (a/*expected Object*/); e/*type Object*/ }
    }`);
});

test("branches have the type that they share", () => {
  kotlin(`open class Shape; class Dot : Shape(); class Line : Shape()
    fun f(flag: Boolean, text: String?) {
      (if (flag) Dot() else Line())/*type p.Shape*/
      (when { flag -> null; else -> "a" })/*type String*/
      (text ?: return)/*type String*/
      (try { 1 } catch (e: Exception) { throw e })/*type int*/
      runCatching { Dot() }.getOrElse { Line() }/*type p.Shape*/
      runCatching { 1 }.fold({ Dot() }, { Line() })/*type p.Shape*/
      runCatching { 1 }.fold({ mystery }, { Line() })/*type ?*/
      runCatching { 1 }.fold({ Dot() }, { Line()/*expected ?*/ })
      (if (flag) Dot() else mystery)/*type ?*/
    }`);
});

test("the expected type comes from the place of a value", () => {
  kotlin(`fun take(x: Long) {}
    fun f(flag: Boolean): CharSequence {
      take(if (flag) 1/*expected long*/ else 2)
      val ratio: Float = mystery/*expected float*/
      return ""/*expected CharSequence*/
    }`);
});

test("long chains resolve, and cycles end", () => {
  kotlin(`fun f() = StringBuilder()${'.append("a")'.repeat(150)}.length/*type int*/
    class A : B(); open class B : A()
    typealias C = D
    typealias D = C
    const val X = Y + 1
    const val Y = X + 1
    fun g(a: A, c: C) { a.missing()/*calls ?*/; c/*type ?*/; X/*value ?*/ }`);
});
