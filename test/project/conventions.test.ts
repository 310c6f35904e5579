import { beforeAll, expect, it } from "vitest";
import { loadParsers } from "../../src/syntax/parse-code.js";
import { app, described, type Files, librariesOf, settingsOf } from "./support.js";

beforeAll(() => loadParsers(["A.java"]));

const withLogic = (sources: Files, script = 'plugins { id("team.app") }') =>
  app({
    "settings.gradle.kts": 'pluginManagement { includeBuild("logic") }\ninclude(":app")',
    "gradle/libs.versions.toml":
      '[versions]\nmin = "21"\n[libraries]\nlog = "a:log:1"\n[plugins]\nteam = { id = "team.app" }',
    "logic/settings.gradle.kts": "",
    "logic/build.gradle.kts": `plugins { \`kotlin-dsl\` }
      gradlePlugin { plugins { register("app") { id = libs.plugins.team.get().pluginId; implementationClass = "team.TeamPlugin" } } }`,
    "app/build.gradle.kts": script,
    ...Object.fromEntries(Object.entries(sources).map(([path, text]) => [`logic/src/main/${path}`, text])),
  });

const plugin = (body: string, rest = "") => ({
  "kotlin/TeamPlugin.kt": `package team
    class TeamPlugin : Plugin<Project> {
      override fun apply(target: Project) = with(target) { pluginManager.apply("com.android.application"); ${body} }
    }
    ${rest}`,
});

it.each<[string, Files]>([
  [
    "a precompiled script",
    {
      "kotlin/team.app.gradle.kts":
        'plugins { id("com.android.application") apply false }\nandroid.defaultConfig.minSdk = 21',
    },
  ],
  [
    "a script in a package",
    {
      "kotlin/app.gradle.kts":
        'package team\nplugins { id("com.android.application") }\nandroid.defaultConfig.minSdk = 21',
    },
  ],
  [
    "a Groovy script",
    {
      "groovy/team.app.gradle": "plugins { id 'base.app' }\nandroid.defaultConfig.minSdk 21",
      "groovy/base.app.gradle": "apply plugin: 'android'",
    },
  ],
  ["a class", plugin("extensions.configure<ApplicationExtension> { defaultConfig { minSdk = 21 } }")],
  [
    "a helper",
    plugin(
      "extensions.configure<ApplicationExtension> { setUp(this) }",
      "fun Project.setUp(android: CommonExtension<*, *>, level: Int = 21) { android.apply { defaultConfig.minSdk = level } }",
    ),
  ],
  [
    "a helper that takes a block",
    plugin(
      "common { defaultConfig.minSdk = 21 }",
      "fun Project.common(block: CommonExtension.() -> Unit) { extensions.getByType(CommonExtension::class.java).block() }",
    ),
  ],
  [
    "a wrapper of android {}",
    plugin(
      "android { }",
      'fun Project.android(block: BaseExtension.() -> Unit) = extensions.configure<BaseExtension>("android") { defaultConfig.minSdk = 21; block() }',
    ),
  ],
  [
    "a type inferred from a block",
    plugin(
      "common { defaultConfig.minSdk = 21 }",
      "fun Project.common(block: CommonExtension.() -> Unit) { extensions.configure(block) }",
    ),
  ],
  [
    "a type inferred from an action",
    plugin(
      "common { defaultConfig.minSdk = 21 }",
      "fun Project.common(action: Action<BaseExtension>) = extensions.configure(action)",
    ),
  ],
  [
    "a type inferred from a property",
    plugin("common.defaultConfig.minSdk = 21", "val Project.common: CommonExtension get() = extensions.getByType()"),
  ],
  [
    "a reified helper",
    plugin(
      "setUp<ApplicationExtension>()",
      "inline fun <reified T> Project.setUp() = extensions.findByType<T>()?.run { defaultConfig.minSdk = 21 }",
    ),
  ],
  [
    "overloads",
    plugin(
      "the<ApplicationExtension>().setUp()",
      "fun LibraryExtension.setUp() { defaultConfig.minSdk = 1 }\nfun ApplicationExtension.setUp() { defaultConfig.minSdk = 21 }",
    ),
  ],
  [
    "a type test",
    plugin(
      'when (val it = extensions.getByName("android")) { is LibraryExtension -> it.defaultConfig.minSdk = 1; is Common -> it.defaultConfig.minSdk = 21 }',
      "typealias Common = CommonExtension<*, *>",
    ),
  ],
  [
    "a function reference",
    plugin(
      "configure<ApplicationExtension> { defaultConfig(DefaultConfig::low) }",
      "private fun DefaultConfig.low() { minSdk = 21 }",
    ),
  ],
  [
    "nested blocks that use it",
    plugin(
      'plugins.withId("com.android.application") { extensions.configure(ApplicationExtension::class.java) { it.defaultConfig.minSdk = 21 } }',
    ),
  ],
  [
    "an extension property",
    plugin(
      'android.defaultConfig.minSdk = catalog.version("min")',
      'val Project.catalog get() = extensions.getByType<VersionCatalogsExtension>().named("libs")\nfun VersionCatalog.version(name: String) = findVersion(name).get().toString().toInt()',
    ),
  ],
  [
    "another class",
    plugin(
      "apply<Levels>()",
      "class Levels : Plugin<Project> { override fun apply(p: Project) { p.android.defaultConfig.minSdk = 21 } }",
    ),
  ],
  [
    "a base class",
    {
      "kotlin/P.kt": `package team
    abstract class Base(private val id: String) : Plugin<Project> {
      abstract val level: Int
      override fun apply(target: Project) { target.plugins.apply(id); target.setUp() }
      private fun Project.setUp() = configure<BaseExtension> { defaultConfig.minSdk = level }
    }
    class TeamPlugin : Base("com.android.application") {
      override val level = 21
      override fun apply(target: Project) { super.apply(target) }
    }`,
    },
  ],
  [
    "a Java class",
    {
      "java/TeamPlugin.java": `package team;
    public class TeamPlugin implements Plugin<Project> {
      private static final int MIN = 21;
      public void apply(Project project) {
        project.getPluginManager().apply("com.android.application");
        project.getExtensions().configure(ApplicationExtension.class, android -> android.getDefaultConfig().setMinSdk(MIN));
      }
    }`,
    },
  ],
  [
    "a Groovy class with a descriptor",
    {
      "resources/META-INF/gradle-plugins/team.app.properties": "implementation-class=Old",
      "groovy/Old.groovy":
        "class Old implements Plugin<Project> { void apply(Project p) { p.apply plugin: 'android'; p.android { defaultConfig { minSdkVersion 21 } } } }",
    },
  ],
])("follows %s", (_, sources) => {
  expect(withLogic(sources)).toMatchObject({ kind: "application", minSdk: { value: 21 }, notices: [], unknowns: [] });
});

it("lets the module override its conventions, and finds a plugin by its alias", () => {
  const module = withLogic(
    plugin("android.defaultConfig.minSdk = 21"),
    "plugins { alias(libs.plugins.team) }\nandroid.defaultConfig.minSdk = 26",
  );
  expect(described(module.minSdk)).toBe("26 app/build.gradle.kts:2");
  expect(module.plugins).toEqual(["team.app", "com.android.application"]);
});

it("reads a plugin's own extension after the module has set it", () => {
  const sources = plugin(
    `val team = extensions.create<Team>("team"); team.level.convention(21)
     androidComponents.finalizeDsl { it.defaultConfig.minSdk = team.level.get(); it.buildFeatures.compose = team.compose }`,
    "abstract class Team { abstract val level: Property<Int>; var compose = false }",
  );
  expect(withLogic(sources).minSdk?.value).toBe(21);
  const module = withLogic(sources, 'plugins { id("team.app") }\nteam { level.set(26); compose = true }');
  expect([described(module.minSdk), settingsOf(module)]).toEqual([
    "26 app/build.gradle.kts:2",
    { "buildFeatures.compose": true },
  ]);
});

it("makes flavours from an enum, and a prefix from the path", () => {
  const module = withLogic(
    plugin(
      `android {
        resourcePrefix = path.split("""\\W""".toRegex()).drop(1).joinToString("_").lowercase() + "_"
        productFlavors { Store.entries.forEach { store -> register(store.name.lowercase()) { store.level?.let { minSdk = it } } } }
      }`,
      "enum class Store(val level: Int? = null) { PLAY, OPEN(level = 24) }",
    ),
  );
  expect([module.variant, module.minSdk?.value, module.android.resourcePrefix?.value]).toEqual([
    "openDebug",
    24,
    "app_",
  ]);
});

it("puts a helper's dependency on the line that calls it", () => {
  const helpers = {
    "kotlin/Helpers.kt": `fun DependencyHandler.implementation(all: List<String>) = all.forEach { implementation(it) }
      fun DependencyHandler.implementation(one: Any) = add("implementation", one)`,
  };
  const module = withLogic(helpers, 'dependencies {\nimplementation(listOf("a:b:1"))\nimplementation(libs.log) }');
  expect(librariesOf(module)).toEqual(["implementation a:b:1", "implementation a:log:1"]);
  expect(module.libraries.map(({ origin }) => origin)).toEqual(
    [2, 3].map((line) => ({ path: "app/build.gradle.kts", line })),
  );
});
