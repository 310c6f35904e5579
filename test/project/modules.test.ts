import { describe, expect, it } from "vitest";
import { app, dependenciesOf, type Files, groovy, kts, librariesOf, load } from "./support.js";

const LIBRARY = "apply plugin: 'com.android.library'";
const places = (files: Files) => load(files).modules.map(({ name, folder }) => `${name}=${folder}`);

describe("modules are found", () => {
  it("by the settings, and one that they leave out is not", () => {
    const settings = `include ':a', 'b:c'; ['d'].each { include it }
      project(':d').projectDir = new File(rootDir, 'libs/d'); project(':a').buildFileName = 'a.gradle'; project(':a').name = 'one'`;
    const files = {
      "settings.gradle": settings,
      "a/a.gradle": LIBRARY,
      "b/c/build.gradle": "",
      "libs/d/build.gradle": "",
      "old/build.gradle": "",
    };
    expect(places(files)).toEqual([":=", ":one=a", ":b:c=b/c", ":d=libs/d"]);
    expect(load(files).module(":one")).toMatchObject({ kind: "library", buildFile: "a/a.gradle" });
  });

  it.each([
    ["settings.gradle", "file('libs').eachDir { d -> include d.name; project(\":$d.name\").projectDir = d }"],
    [
      "settings.gradle.kts",
      'file("libs").listFiles()!!.filter { it.resolve("build.gradle").exists() }.forEach { include(it.name); project(":${it.name}").projectDir = it }',
    ],
  ])("by a search of folders in %s", (name, settings) => {
    expect(places({ [name]: settings, "libs/a/build.gradle": "", "libs/b/x.txt": "" })).toEqual([":=", ":a=libs/a"]);
  });

  it("by their build files, when the settings cannot be read", () => {
    const project = load({
      "settings.gradle": "include findModules()",
      "a/build.gradle": "dependencies { api project(':b') }",
      "libs/b/build.gradle": "",
    });
    expect(project.modules.flatMap(dependenciesOf)).toEqual(["api :libs:b"]);
  });

  it("in several roots, below the repository's", () => {
    const files = {
      "android/settings.gradle": "include ':app', ':shared'; project(':shared').projectDir = file('../shared')",
      "android/app/build.gradle": "dependencies { api project(':shared') }",
      "shared/build.gradle": "",
      "tool/settings.gradle.kts": "",
    };
    expect(places(files)).toEqual([
      ":=",
      "android=android",
      "android:app=android/app",
      "android:shared=shared",
      "tool=tool",
    ]);
    expect(load(files).modules.flatMap(dependenciesOf)).toEqual(["api android:shared"]);
  });

  it("without settings", () =>
    expect(places({ "app/build.gradle": "", "lib/build.gradle": "" })).toEqual([":=", ":app=app", ":lib=lib"]));

  it("and the code of the build itself is not checked", () => {
    const project = load({ "settings.gradle": "", "buildSrc/build.gradle": "", "buildSrc/src/main/kotlin/A.kt": "" });
    expect(project.filesAt("buildSrc/src/main/kotlin/A.kt").map(({ role }) => role)).toEqual(["inactive"]);
  });
});

it.each([
  ["id 'com.android.application'", "application"],
  ["id 'com.android.library'", "library"],
  ["id 'com.android.dynamic-feature'", "dynamic-feature"],
  ["id 'com.android.test'", "test"],
  ["id 'java-library'", "jvm"],
  ["id 'com.android.library' apply false", "jvm"],
  ["id 'com.example.conventions' }; android { namespace 'a'", "library"],
  ["id 'com.example.conventions' }; android { defaultConfig.applicationId 'a'", "application"],
])("plugins { %s } makes a module of the kind %s", (plugins, kind) => {
  expect(app({ "app/build.gradle": `plugins { ${plugins} }` }).kind).toBe(kind);
});

describe("dependencies", () => {
  it("reach through api, and not through implementation", () => {
    const project = load({
      "settings.gradle": "include 'app', 'a', 'core:b-c', 'hidden', 'rules'",
      ...kts('dependencies { implementation(project(":a")); lintChecks(projects.rules) }'),
      "a/build.gradle":
        "dependencies { api projects.core.bC; implementation project(path: ':hidden'); lintPublish project(':rules') }",
      "core/b-c/build.gradle": "",
      "hidden/build.gradle": "",
      "rules/build.gradle": "",
    });
    const [a, module] = project.modules.filter(({ name }) => name.startsWith(":a"));
    expect(dependenciesOf(a)).toEqual(["api :core:b-c", "implementation :hidden", "lintPublish :rules"]);
    expect(dependenciesOf(module)).toEqual(["implementation :a", "lintChecks :rules"]);
    expect(project.visibleFrom(module, false).map(({ name }) => name)).toEqual([":a", ":core:b-c"]);
  });

  it("are read in every notation", () => {
    const module = app(
      groovy(`ext.v = '2'; dependencies {
        implementation 'g:a:1', "g:b:$v@aar"
        api group: 'g', name: 'c', version: v
        implementation("g:d:$unknown") { exclude group: 'x' }
        implementation platform('g:bom:3')
        add('kapt', 'g:e')
        "\${'debug'}Implementation" 'g:f:4'
        releaseImplementation 'g:release:1'
        constraints { implementation 'g:constrained:1' }
      }`),
    );
    expect(librariesOf(module)).toEqual([
      "implementation g:a:1",
      "implementation g:b:2",
      "api g:c:2",
      "implementation g:d:?",
      "implementation g:bom:3",
      "kapt g:e:?",
      "debugImplementation g:f:4",
    ]);
    expect(module.hasUnknownDependencies).toBe(false);
  });

  it("come from a catalog", () => {
    const module = app({
      ...kts(
        'dependencies { api(libs.a); api(libs.a.ktx); "testImplementation"(libs.bundles.both); api(kotlin("reflect")) }',
      ),
      "gradle/libs.versions.toml": `[versions]\nv = { strictly = "2" }
        [libraries]\na = "g:a:1"\na-ktx = { module = "g:a-ktx", version.ref = "v" }\nb = { group = "g", name = "b" }\nc.module = "g:c"\nc.version = "3"
        [bundles]\nboth = ["b", "c"]`,
    });
    expect(librariesOf(module)).toEqual([
      "api g:a:1",
      "api g:a-ktx:2",
      "testImplementation g:b:?",
      "testImplementation g:c:3",
      "api org.jetbrains.kotlin:kotlin-reflect:?",
    ]);
    expect(module.libraries[1].catalogKey).toBe("a-ktx");
  });

  it("come from the notations of plugins", () => {
    const module = app({
      "settings.gradle": "plugins { id 'de.fayard.refreshVersions' }; include 'app'",
      ...groovy(
        "apply plugin: 'org.jetbrains.compose'; dependencies { api AndroidX.appCompat, AndroidX.lifecycle.viewModelKtx, 'g:a:_', compose.material3 }",
      ),
    });
    expect(librariesOf(module)).toEqual([
      "api androidx.appcompat:appcompat:?",
      "api androidx.lifecycle:lifecycle-viewmodel-ktx:?",
      "api g:a:?",
      "api org.jetbrains.compose.material3:material3:?",
    ]);
  });

  it.each([
    [groovy("dependencies { implementation fileTree(dir: 'libs', include: ['*.jar']) }"), ["a.jar"]],
    [groovy("dependencies { implementation fileTree('libs') { exclude '**/c.*' } }"), ["a.jar", "b.aar"]],
    [
      kts('dependencies { implementation(fileTree(mapOf("dir" to "libs", "include" to listOf("**/*.jar")))) }'),
      ["a.jar", "old/c.jar"],
    ],
    [kts('dependencies { compileOnly(files("libs/b.aar")); runtimeOnly(files("libs/a.jar")) }'), ["b.aar"]],
    [groovy("dependencies { implementation(name: 'b', ext: 'aar') }"), ["b.aar"]],
  ])("on files make the classpath: %j", (script, expected) => {
    const { classpath } = app({ ...script, "app/libs/a.jar": "", "app/libs/b.aar": "", "app/libs/old/c.jar": "" });
    expect(classpath).toEqual(expected.map((name) => `app/libs/${name}`));
  });

  it.each(["api whoKnows()", "if (System.getenv('A')) api 'g:a:1'", "api project(':gone')"])(
    "may be unknown: %s",
    (line) => {
      expect(app(groovy(`dependencies { ${line} }`))).toMatchObject({
        libraries: [],
        hasUnknownDependencies: true,
        unknowns: [{ subject: "a dependency", origin: { line: 2 } }],
      });
    },
  );

  it.each([
    "includeBuild 'kit'",
    "includeBuild('kit') { dependencySubstitution { substitute module('g:ui') using project(':ui') } }",
  ])("are substituted by %s", (line) => {
    const module = app({
      "settings.gradle": `include 'app'; ${line}`,
      ...groovy("dependencies { api 'g:ui:1' }"),
      "kit/settings.gradle": "include 'ui'",
      "kit/ui/build.gradle": line.includes("{") ? "" : "group = 'g'",
    });
    expect([dependenciesOf(module), module.libraries]).toEqual([["api kit:ui"], []]);
  });
});
