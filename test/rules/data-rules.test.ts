import { describe, expect, it } from "vitest";
import { gradle, java, kotlin, lint, manifest, source, xml } from "../../src/testing/index.js";

const run = (rule: string, ...files) =>
  lint()
    .rules(`rules:\n  - { id: House, message: No., ${rule} }`)
    .files(...files)
    .run()
    .expectMarked();

describe("forbid-call", () => {
  const log = "forbid-call: { class: android.util.Log, methods: [d, e] }";

  it("sees through aliases, static imports and references, and spares look-alikes and exceptions", () => {
    run(
      `${log}, except-in: [shop.LogUtils, shop.debug]`,
      kotlin(`
        package shop
        import android.util.Log as L
        object Log { fun d(a: String, b: String) = 0 }
        fun a() { [|L.d("a", "b")|]; L.i("a", "b"); Log.d("a", "b") }
        object LogUtils { fun d() = object : Runnable { override fun run() { L.d("a", "b") } } }`),
      java(`
        package shop;
        import static android.util.Log.e;
        class B { java.util.function.BiConsumer<String, String> c = [|android.util.Log::d|]; void b() { [|e("a", "b")|]; } }`),
      kotlin(`package shop.debug.menu\nfun c() = android.util.Log.d("a", "b")`),
    );
  });

  it("follows subclasses, properties, constructors and top-level functions", () => {
    run(
      "forbid-call: [{ class: android.view.View, methods: setAlpha }, { class: java.util.Date }, { class: kotlin.io, methods: println }]",
      kotlin(`
        import java.util.Date
        class Own(c: android.content.Context) : android.widget.Button(c)
        fun a(view: Own, date: Date) {
            [|view.alpha = 0f|]
            [|Date()|]
            [|date.getTime()|]
            [|println("a")|]
        }`),
    );
  });

  it("suggests a class, a method or both, with no import to add", () => {
    const call = (imports = "") => kotlin(`import android.util.Log\n${imports}fun a() = [|Log.d("a", "b")|]`);
    const fixed = (replacement, file) =>
      run(`${log}, replacement: "${replacement}"`, file).fixedFiles[0].split("= ")[1];
    expect(fixed("shop.Logs", call())).toBe('shop.Logs.d("a", "b")');
    expect(fixed("shop.Logs#debug", call("import shop.Logs\n"))).toBe('Logs.debug("a", "b")');
    expect(fixed("i", call())).toBe('Log.i("a", "b")');
  });

  it("suggests no class in the place of an object", () => {
    const rule = "forbid-call: { class: android.view.View, methods: invalidate }, replacement: shop.Views";
    expect(run(rule, kotlin("fun a(view: android.view.View) = [|view.invalidate()|]")).fixedFiles).toEqual([]);
  });
});

describe("forbid-class", () => {
  it("reports each use once, and imports of members", () => {
    run(
      "forbid-class: [java.util.Date, android.widget.Toast, com.old]",
      kotlin(`
        import android.widget.Toast
        import com.old.Thing
        import java.util.Date
        fun a(date: [|Date|], thing: [|Thing|]) = listOf([|Date()|], [|Toast|].LENGTH_LONG, java.sql.Time(1))`),
      java(`
        [|import static android.widget.Toast.LENGTH_LONG|];
        class B { Object a = new [|java.util.Date|](); int b = LENGTH_LONG; class Date {} Date own; }`),
      kotlin("package com.old\nclass Thing { fun copy(): Thing = Thing() }"),
    );
  });

  it("suggests the other class, and keeps type arguments", () => {
    const result = run(
      "forbid-class: java.util.Vector, replacement: java.util.ArrayList",
      java("import java.util.*;\nclass A { [|Vector<String>|] a; }"),
    );
    expect(result.fixedFiles[0]).toContain("java.util.ArrayList<String> a;");
  });
});

it("forbid-string reads literals and the plain parts of templates, and replaces the match", () => {
  const result = run(
    "forbid-string: 'http://', replacement: 'https://'",
    kotlin('val a = [|"see http://a"|]\nval b = "[|http://|]$a"\nval c = [|"\\thttp://"|] // http://'),
  );
  expect(result.fixedFiles.map((text, index) => text.split("\n")[index])).toEqual([
    'val a = "see https://a"',
    'val b = "https://$a"',
  ]);
});

it("require-annotation wants it on concrete subclasses at any distance", () => {
  const result = run(
    "require-annotation: { subclass-of: android.app.Activity, annotation: shop.di.Screen }",
    kotlin(`
      import android.app.Activity
      import shop.di.Screen
      abstract class Base : Activity()
      class [|Bare|] : Base()
      @Screen class Marked : Base()
      val anonymous = object : Base() {}`),
    java("import shop.di.*;\n@Screen class Wild extends Base {}"),
    java("import other.Screen;\n@Screen class [|Other|] extends Base {}"),
  );
  expect(result.incidents.map(({ fix }) => fix?.safe)).not.toContain(true);
});

it("forbid-element spares subclasses, and renames both tags", () => {
  const result = run(
    "forbid-element: [android.widget.Button, uses-sdk], replacement: shop.Button",
    xml(
      "res/layout/a.xml",
      '<merge><[|Button|]></Button><[|view|] class="android.widget.Button"/><shop.Button/></merge>',
    ),
    manifest('<manifest package="shop"><[|uses-sdk|] /></manifest>'),
  );
  expect(result.fixedFiles.join()).toContain("<shop.Button></shop.Button>");
});

it("require-attribute covers subclasses, and takes a style's word", () => {
  const result = run(
    "require-attribute: { element: shop.Pull, attribute: pullMode }, replacement: top",
    kotlin("package shop\nopen class Pull\nclass Fancy : Pull()"),
    xml(
      "res/values/s.xml",
      '<resources><style name="A"><item name="pullMode">a</item></style><style name="A.B"/><style name="C"/></resources>',
    ),
    xml(
      "res/layout/a.xml",
      `
      <merge>
        <[|shop.Fancy|] tools:pullMode="top" />
        <[|shop.Pull|] style="@style/C" />
        <shop.Pull app:pullMode="top" />
        <shop.Pull style="@style/A.B" />
        <shop.Pull style="@style/OfSomeLibrary" />
      </merge>`,
    ),
  );
  expect(result.fixedFiles[0]).toContain('<shop.Fancy tools:pullMode="top" app:pullMode="top" />');
});

it("forbid-dependency reads catalogs, and rewrites coordinates that stand in the script", () => {
  const result = run(
    "forbid-dependency: [com.old, 'joda-time:joda-time'], replacement: 'com.fresh:core:2.0'",
    source("gradle/libs.versions.toml", '[libraries]\njoda = "joda-time:joda-time:2.0"\n'),
    gradle(`
      dependencies {
          [|implementation 'com.old:core:1.0'|]
          [|implementation libs.joda|]
          implementation 'com.older:core:1.0'
      }`),
  );
  expect(result.fixedFiles).toEqual([expect.stringContaining("implementation 'com.fresh:core:2.0'")]);
});

it("paths narrow a rule, and a suppression silences it", () => {
  run(
    "forbid-string: word, paths: { include: src/ui, exclude: '*Preview.kt' }",
    kotlin("src/ui/A.kt", 'val a = [|"word"|]\n@Suppress("House") val b = "word"'),
    kotlin("src/ui/APreview.kt", 'val c = "word"'),
    kotlin("src/data/B.kt", 'val d = "word"'),
  );
});
