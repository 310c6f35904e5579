import { test } from "vitest";
import { jarFile } from "../support/class-files.js";
import { java, kotlin } from "./support.js";

test("imports, aliases, wildcards and qualified names lead to the same class", () => {
  kotlin(`import android.util.Log as Logger
    import android.widget.*
    import android.util.Log.w as warn
    import android.os.Build.VERSION.SDK_INT as level
    typealias Note = Toast
    lateinit var late: String
    fun f() {
      Logger.d("a", "b")/*calls android.util.Log#d*/
      warn("a", "b")/*calls android.util.Log#w*/
      android.util.Log.e("a", "b")/*calls android.util.Log#e*/
      Note.LENGTH_LONG/*is android.widget.Toast#LENGTH_LONG*/
      level/*is android.os.Build.VERSION#SDK_INT*/
      java.io.File("a")/*calls java.io.File#<init>*/
      kotlin.random.Random.nextInt()/*type int*/
      val ready = ::late.isInitialized/*type boolean*/
      kotlin.math.max(1, 2)/*type int*/
    }`);
  java(`import static android.util.Log.*;
    import static android.os.Build.VERSION.SDK_INT;
    class Test { void f(int[] numbers) {
      d("a", "b")/*calls android.util.Log#d*/;
      int a = SDK_INT/*is android.os.Build.VERSION#SDK_INT*/;
      int b = android.os.Build.VERSION_CODES.O/*value 26*/;
      int c = numbers.length/*type int*/;
      String d = android.Manifest.permission.CAMERA/*value "android.permission.CAMERA"*/;
    } }`);
});

test("a local hides a field from its declaration to the end of its block", () => {
  kotlin(`class A(val size: Int, seed: Long) {
    val first = seed/*is local seed*/
    val seed = ""
    fun f() {
      size/*is p.A#size*/
      run { val size = size/*is p.A#size*/; size/*is local size*/ }
      size/*is p.A#size*/
      seed/*is p.A#seed*/
      for (size in listOf("")) size/*type String*/
      fun helper() = 1L
      helper()/*type long*/
    }
  }`);
});

test("in Java, an inherited field of a local class hides an outer local", () => {
  java(`class Test {
    static class Base { long count; }
    void f(String count, String other) {
      new Base() { void g() { long a = count/*is p.Test.Base#count*/; String b = other/*is local other*/; } };
    }
  }`);
});

test("Java's patterns, cases and resources declare and name what they should", () => {
  java(`class Test {
    enum Mode { ON, OFF }
    static final int ON = 1;
    long text;
    void f(Object value, Mode mode) throws Exception {
      if (value instanceof String text && (text.isEmpty()/*calls String#isEmpty*/)) { }
      long a = text/*is p.Test#text*/;
      switch (mode) { case ON/*is p.Test.Mode#ON*/: int shared = 1; break; case OFF: shared = 2; a = (shared/*is local shared*/); }
      try (var in = new java.io.StringReader("")) { in.read()/*type int*/; }
    }
  }`);
});

test("nested classes, companions and objects are found from inside, outside and below", () => {
  kotlin(
    `class Child : Base() {
      fun f() {
        create()/*calls p.Base#create*/
        Part()/*calls p.Base.Part#<init>*/
        Base.LIMIT/*value 3*/
        Base.Factory.create()/*type p.Base*/
        Registry.names/*type List<String>*/
        Tone.valueOf("LOW").ordinal/*type int*/
        Tone.entries.first()/*type p.Tone*/
      }
      class Nested { fun g() = f()/*calls ?*/ }
      inner class Inner { fun g() = f()/*calls p.Child#f*/; fun h() = this@Child/*type p.Child*/ }
    }`,
    {
      "Base.kt": `package p
        open class Base { class Part; companion object Factory { const val LIMIT = 3; fun create() = Base() } }
        object Registry { val names = listOf("a") }
        enum class Tone { LOW }`,
    },
  );
});

test("a private declaration is seen in its own file alone", () => {
  kotlin(`private fun own() = 1\nfun f() { own()/*calls p#own*/; hidden()/*calls ?*/ }`, {
    "Other.kt": "package p\nprivate fun hidden() = 1",
  });
});

test("a module sees the sources and jars of its dependencies, and no others", () => {
  const module = (name) => ({ [`/${name}/AndroidManifest.xml`]: `<manifest package="${name}"/>` });
  kotlin(
    `import lib.*
    import other.*
    fun f() { Near().size/*type int*/; Packed/*is lib.Packed*/; Far()/*calls ?*/ }`,
    {
      ...module("lib"),
      ...module("other"),
      "project.properties": "android.library.reference.1=../lib",
      "/lib/project.properties": "android.library=true",
      "/lib/src/Near.kt": "package lib\nclass Near { val size = 1 }",
      "/lib/libs/a.jar": jarFile({ name: "lib/Packed" }),
      "/other/src/Far.kt": "package other\nclass Far",
    },
  );
});
