import { beforeAll, describe, expect, it } from "vitest";
import { loadParsers } from "../../src/syntax/parse-code.js";
import { app, described, type Files, groovy, kts } from "./support.js";

beforeAll(() => loadParsers(["A.java"]));

const inGroovy = (level: string, before = "") =>
  groovy(`${before}; android { defaultConfig { minSdk ${level} } }`.replace(/^; /, ""));
const inKotlin = (level: string, before = "") =>
  kts(`${before}; android { defaultConfig { minSdk = ${level} } }`.replace(/^; /, ""));
const minSdk = (files: Files) => described(app(files).minSdk);

describe("minSdk is read, with the line that holds it", () => {
  it.each([
    "android { defaultConfig { minSdkVersion 21 } }",
    "android { defaultConfig { minSdkVersion '21' } }",
    "android.defaultConfig.minSdk = 21",
    "android { defaultConfig.minSdkVersion(21) }",
    "android.defaultConfig.with { setMinSdk(21) }",
    "def level = 20; android.defaultConfig.minSdk level + 1",
    "def v = [sdk: [min: 21]]; android.defaultConfig.minSdk v.sdk['min']",
    "android.defaultConfig.minSdk pick(); def pick(a = 21) { return a }",
    "def shared = { defaultConfig { minSdk 21 } }; android shared",
    "ext.setUp = { it.defaultConfig.minSdk = 21 }; setUp(android)",
    "android.defaultConfig.minSdk = Math.max(19, '21' as int)",
    "android.defaultConfig.minSdk = project.findProperty('absent') ?: 21",
    "android.defaultConfig.minSdk = project.hasProperty('absent') ? 26 : 21",
    "switch (name) { case 'lib': android.defaultConfig.minSdk 1; break; case ['app']: android.defaultConfig.minSdk 21 }",
    "def n = 0; for (i in 1..6) n += i; android.defaultConfig.minSdk n",
    "ext { (min, max) = [new Integer('21'), 3] }; android.defaultConfig.minSdk extensions.getByName('ext').min",
    "def n = 0; while (n < 21) n++; android.defaultConfig.minSdk n",
    "afterEvaluate { android.defaultConfig.minSdk 21 }; android.defaultConfig.minSdk 19",
    "android.defaultConfig.minSdk 21; tasks.register('x') { android.defaultConfig.minSdk 1 }",
  ])("Groovy: %s", (script) => expect(minSdk(groovy(script))).toBe("21 app/build.gradle:2"));

  it.each([
    "android { defaultConfig { minSdkVersion(21) } }",
    "android { defaultConfig { minSdk { version = release(21) } } }",
    'android { defaultConfig { minSdkPreview = "L" } }',
    "data class C(val min: Int = 3); android.defaultConfig.minSdk = C().copy(min = 21).min",
    "android.defaultConfig.minSdk = AndroidVersion.VersionCodes.LOLLIPOP",
    "val level by extra(21); android.defaultConfig.minSdk = level",
    'extra["level"] = 21; val level: Int by extra; android.defaultConfig.minSdk = level',
    "object V { const val MIN = 21 }; android.defaultConfig.minSdk = V.MIN",
    'android.defaultConfig.minSdk = mapOf("a" to 21).getValue("a")',
    'android.defaultConfig.minSdk = providers.gradleProperty("absent").map { it.toInt() }.getOrElse(21)',
    'android.defaultConfig.minSdk = when (name) { "lib" -> 1; in listOf("app") -> 21; else -> 2 }',
    "configure<com.android.build.gradle.BaseExtension> { defaultConfig.minSdk = 21 }",
    "the<ApplicationExtension>().defaultConfig.minSdk = 21",
    "androidComponents { finalizeDsl { it.defaultConfig.minSdk = 21 } }; android.defaultConfig.minSdk = 19",
    "val Project.level get() = 21; android.defaultConfig.minSdk = project.level",
  ])("Kotlin: %s", (script) => expect(minSdk(kts(script))).toBe("21 app/build.gradle.kts:2"));

  const properties = { "gradle.properties": "# levels\nMIN=21" };
  const catalog = { "gradle/libs.versions.toml": '[versions]\nmin = "1"\nmin-sdk = "21"' };
  const constants = (name: string, text: string) => ({ [`buildSrc/src/main/${name}`]: text });

  it.each<[string, Files, string]>([
    [
      "the root's ext",
      { ...inGroovy("rootProject.ext.min"), "build.gradle": "buildscript {\n ext { min = 21 } }" },
      "build.gradle:2",
    ],
    ["inherited ext", { ...inGroovy("minSdkVersion"), "build.gradle": "ext.minSdkVersion = 21" }, "build.gradle:1"],
    [
      "ext named android",
      { ...inGroovy("rootProject.android.min"), "build.gradle": "ext.android = [min: 21]" },
      "build.gradle:1",
    ],
    ["a method of the root", { ...inGroovy("level()"), "build.gradle": "def level() { 21 }" }, "build.gradle:1"],
    [
      "extra",
      { ...inKotlin('rootProject.extra["min"] as Int'), "build.gradle.kts": 'extra.apply {\nset("min", 21) }' },
      "build.gradle.kts:2",
    ],
    [
      "gradle.ext",
      { ...inGroovy("gradle.min"), "settings.gradle": "include 'app'\ngradle.ext.min = 21" },
      "settings.gradle:2",
    ],
    ["a property", { ...inGroovy("Integer.parseInt(project.MIN)"), ...properties }, "gradle.properties:2"],
    [
      "a delegated property",
      { ...inKotlin("MIN.toInt()", "val MIN: String by project"), ...properties },
      "gradle.properties:2",
    ],
    [
      "a provider",
      { ...inKotlin('providers.gradleProperty("MIN").get().toInt()'), ...properties },
      "gradle.properties:2",
    ],
    [
      "the module's properties",
      { ...inGroovy("MIN.toInteger()"), "gradle.properties": "MIN=9", "app/gradle.properties": "MIN=21" },
      "app/gradle.properties:1",
    ],
    [
      "a properties file",
      {
        ...inKotlin(
          'p.getProperty("min").toInt()',
          'val p = java.util.Properties().apply { rootProject.file("a.properties").inputStream().use { load(it) } }',
        ),
        "a.properties": "min=21",
      },
      "a.properties:1",
    ],
    [
      "a JSON file",
      {
        ...inGroovy("j.sdk.min", "def j = new groovy.json.JsonSlurper().parseText(file('a.json').text)"),
        "app/a.json": '{"sdk":{"min":21}}',
      },
      "app/a.json:1",
    ],
    ["a catalog", { ...inKotlin("libs.versions.min.sdk.get().toInt()"), ...catalog }, "gradle/libs.versions.toml:3"],
    [
      "a catalog in Groovy",
      { ...inGroovy('"${libs.versions.min.sdk.get()}" as int'), ...catalog },
      "gradle/libs.versions.toml:3",
    ],
    [
      "a catalog's finder",
      {
        ...inKotlin(
          'the<VersionCatalogsExtension>().named("libs").findVersion("min_sdk").get().requiredVersion.toInt()',
        ),
        ...catalog,
      },
      "gradle/libs.versions.toml:3",
    ],
    [
      "a named catalog",
      {
        ...inKotlin("sdk.versions.min.get().toInt()"),
        "sdk.toml": '[versions]\nmin = "21"',
        "settings.gradle.kts":
          'include("app"); dependencyResolutionManagement { versionCatalogs { create("sdk") { from(files("sdk.toml")) } } }',
      },
      "sdk.toml:2",
    ],
    [
      "a catalog in the settings",
      {
        ...inGroovy("libs.versions.min.get()"),
        "settings.gradle":
          "include 'app'\ndependencyResolutionManagement { versionCatalogs { libs { version('min', '21') } } }",
      },
      "settings.gradle:2",
    ],
    [
      "a Kotlin constant",
      {
        ...inKotlin("Config.Sdk.MIN"),
        ...constants("kotlin/C.kt", "object Config { object Sdk {\nconst val MIN = 21 } }"),
      },
      "buildSrc/src/main/kotlin/C.kt:2",
    ],
    [
      "a companion",
      {
        ...inGroovy("a.b.Config.MIN"),
        ...constants("kotlin/C.kt", "package a.b\nclass Config { companion object { const val MIN = 21 } }"),
      },
      "buildSrc/src/main/kotlin/C.kt:2",
    ],
    [
      "an imported member",
      {
        "app/build.gradle.kts":
          'import a.Config.MIN as LOW\nplugins { id("com.android.library") }\nandroid.defaultConfig.minSdk = LOW',
        ...constants("kotlin/C.kt", "package a\nobject Config { val MIN get() = 21 }"),
      },
      "buildSrc/src/main/kotlin/C.kt:2",
    ],
    [
      "a Kotlin file's class",
      { ...inGroovy("LevelsKt.MIN"), ...constants("kotlin/Levels.kt", "const val MIN = 21") },
      "buildSrc/src/main/kotlin/Levels.kt:1",
    ],
    [
      "a Java constant",
      {
        ...inGroovy("Config.MIN"),
        ...constants("java/Config.java", "public class Config { public static final int MIN = 21; }"),
      },
      "buildSrc/src/main/java/Config.java:1",
    ],
    [
      "a Groovy constant",
      { ...inGroovy("Config.MIN"), ...constants("groovy/Config.groovy", "class Config { static final MIN = 21 }") },
      "buildSrc/src/main/groovy/Config.groovy:1",
    ],
    [
      "apply from",
      { ...groovy('apply from: "$rootDir/gradle/a.gradle"'), "gradle/a.gradle": "android.defaultConfig.minSdk 21" },
      "gradle/a.gradle:1",
    ],
    [
      "apply from in Kotlin",
      { ...kts('apply { from("../a.gradle") }'), "a.gradle": "android.defaultConfig.minSdk 21" },
      "a.gradle:1",
    ],
    [
      "a folder of scripts",
      {
        ...groovy("file('parts').eachFileMatch(~/.*\\.gradle/) { apply from: it }"),
        "app/parts/a.gradle": "android.defaultConfig.minSdk 21",
      },
      "app/parts/a.gradle:1",
    ],
    [
      "subprojects",
      {
        ...groovy(""),
        "build.gradle":
          "subprojects { afterEvaluate { p -> if (p.hasProperty('android')) android.defaultConfig.minSdk 21 } }",
      },
      "build.gradle:1",
    ],
    [
      "withId",
      {
        ...kts(""),
        "build.gradle.kts":
          'allprojects { plugins.withId("com.android.library") { android.defaultConfig.minSdk = 1 }\nplugins.withType<AppPlugin> { configure<BaseExtension> { defaultConfig.minSdk = 21 } } }',
      },
      "build.gradle.kts:2",
    ],
    [
      "project()",
      {
        ...groovy(""),
        "build.gradle": "project(':app') { pluginManager.withPlugin('android') { android.defaultConfig.minSdk 21 } }",
      },
      "build.gradle:1",
    ],
    [
      "the settings plugin",
      {
        ...kts(""),
        "settings.gradle.kts": 'plugins { id("com.android.settings") }; include(":app")\nandroid { minSdk = 21 }',
      },
      "settings.gradle.kts:2",
    ],
    [
      "the manifest",
      {
        ...groovy(""),
        "app/src/main/AndroidManifest.xml":
          '<manifest xmlns:android="http://schemas.android.com/apk/res/android">\n<uses-sdk android:minSdkVersion="21"/></manifest>',
      },
      "app/src/main/AndroidManifest.xml:2",
    ],
  ])("from %s", (_, files, origin) => expect(minSdk(files)).toBe(`21 ${origin}`));

  it("is 1 when nothing sets it", () => expect(minSdk(groovy("android { namespace 'a' }"))).toBe("1"));
});

it("reads the other levels, the namespace and desugaring", () => {
  const module = app({
    ...kts(`android {
      namespace = "a.$name"
      compileSdk { version = release(36) { minorApiLevel = 1 } }
      defaultConfig { minSdk = 21; targetSdk = compileSdk }
      testOptions { targetSdk = 1 }
      compileOptions { isCoreLibraryDesugaringEnabled = true }
    }`),
    "build.gradle.kts": 'plugins { id("com.android.application") version "9.0.0" apply false }',
  });
  const { namespace, compileSdk, targetSdk, coreLibraryDesugaring, pluginVersion } = module;
  expect([namespace, compileSdk, targetSdk, coreLibraryDesugaring, pluginVersion].map(described)).toEqual([
    "a.app app/build.gradle.kts:3",
    "36 app/build.gradle.kts:4",
    "36 app/build.gradle.kts:4",
    "true app/build.gradle.kts:7",
    "9.0.0 build.gradle.kts:1",
  ]);
});
