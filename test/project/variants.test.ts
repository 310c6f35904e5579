import { describe, expect, it } from "vitest";
import { UsageError } from "../../src/core/errors.js";
import { app, described, groovy, kts, librariesOf, load, setsOf, settingsOf } from "./support.js";

const flavoured = (more = "") =>
  groovy(`android {
    flavorDimensions 'tier', 'store'
    defaultConfig { minSdk 21; applicationId 'a'; resConfigs 'en'; manifestPlaceholders = [host: 'main', kept: 1] }
    productFlavors {
      paid { dimension 'tier' }
      free { dimension 'tier'; minSdk 23; applicationIdSuffix '.free'; resConfigs 'de' }
      play { dimension 'store'; minSdk 26; manifestPlaceholders.host = 'play' }
      web { dimension 'store' }
    }
    buildTypes { debug { applicationIdSuffix 'debug' }; staging { initWith debug } }
    ${more}
  }
  dependencies { freeImplementation 'g:free:1'; paidImplementation 'g:paid:1' }`);

describe("the default variant", () => {
  it.each([
    ["", "freePlayDebug"],
    ["productFlavors.web.isDefault = true", "freeWebDebug"],
    ["testBuildType 'staging'", "freePlayStaging"],
    ["testBuildType 'staging'; buildTypes.release.isDefault true", "freePlayRelease"],
    ["variantFilter { if (it.flavors*.name.contains('free')) setIgnore(true) }", "paidPlayDebug"],
    [
      "androidComponents { beforeVariants(selector().withBuildType('debug')) { it.enable = false } }",
      "freePlayRelease",
    ],
  ])("with %j is %s", (more, variant) => expect(app(flavoured(more)).variant).toBe(variant));

  it("keeps apart the modules that other variants depend on", () => {
    const module = app({
      ...groovy(`android { flavorDimensions 'tier'; productFlavors { free {}; paid {} } }
        dependencies { freeImplementation project(':ads'); paidImplementation project(':billing') }`),
      "settings.gradle": "include ':app', ':ads', ':billing'",
      "ads/build.gradle": "apply plugin: 'java-library'",
      "billing/build.gradle": "apply plugin: 'java-library'",
    });
    expect(module.dependencies.map((each) => each.module)).toEqual([":ads"]);
    expect(module.otherVariantModules).toEqual([":billing"]);
  });

  it("decides the source sets, the settings and the dependencies", () => {
    const module = app(flavoured());
    expect(setsOf(module, "main")).toEqual(["main", "play", "free", "freePlay", "debug", "freePlayDebug"]);
    expect(setsOf(module, "inactive")).toEqual(["paid", "web", "release", "staging"]);
    expect(setsOf(module, "test")).toEqual(expect.arrayContaining(["test", "testFree", "androidTestDebug"]));
    expect(described(module.minSdk)).toBe("23 app/build.gradle:7");
    expect(librariesOf(module)).toEqual(["freeImplementation g:free:1"]);
    expect(settingsOf(module)).toMatchObject({
      "defaultConfig.applicationIdSuffix": ".free.debug",
      "defaultConfig.resourceConfigurations": ["en", "de"],
      "defaultConfig.manifestPlaceholders.host": "play",
      "defaultConfig.manifestPlaceholders.kept": 1,
      "buildTypes.staging.applicationIdSuffix": "debug",
    });
  });
});

describe("a variant that is asked for", () => {
  const files = {
    "settings.gradle": "include 'app', 'lib'",
    ...flavoured(),
    "lib/build.gradle": "apply plugin: 'com.android.library'",
  };

  it.each([
    ["paidWebRelease", ["paidWebRelease", "release"]],
    ["paidPlayStaging", ["paidPlayStaging", "debug"]],
    ["release", ["freePlayRelease", "release"]],
  ])("%s gives each module its nearest", (variant, expected) => {
    expect(load(files, { variant }).modules.flatMap((module) => module.variant ?? [])).toEqual(expected);
  });

  it("must exist", () => {
    expect(() => load(files, { variant: "gold" })).toThrow(UsageError);
    expect(() => load(files, { variant: "gold" })).toThrow(/no module has the variant gold; there are freePlayDebug, /);
  });
});

it("keeps the rest of android {}, but never what signs the app", () => {
  const module = app(
    kts(`android {
      signingConfigs { create("release") { storePassword = "secret" } }
      buildFeatures { viewBinding = true }
      dataBinding { enable = true }
      androidResources.localeFilters += listOf("en", "fr")
      defaultConfig {
        vectorDrawables { useSupportLibrary = true }
        resValue("string", "title", "Shop")
        resValue("string", "key", System.getenv("KEY"))
        buildConfigField("int", "PAGES", "\${1 + 1}")
      }
      buildTypes { val release by getting { isMinifyEnabled = true; signingConfig = signingConfigs.getByName("release") } }
    }`),
  );
  expect(settingsOf(module)).toEqual({
    "buildFeatures.viewBinding": true,
    "buildFeatures.dataBinding": true,
    "androidResources.localeFilters": ["en", "fr"],
    "defaultConfig.vectorDrawables.useSupportLibrary": true,
    "defaultConfig.resValue.string.title": ["Shop"],
    "defaultConfig.resValue.string.key": [],
    "defaultConfig.buildConfigField.PAGES": ["int", "2"],
    "buildTypes.release.minifyEnabled": true,
  });
});

describe("source folders", () => {
  it.each([
    [
      groovy("android.sourceSets { main { java.srcDirs = ['code']; res.srcDirs += '../res' } }"),
      ["app/code", "app/src/main/kotlin", "app/src/main/res", "res"],
    ],
    [
      groovy('android { sourceSets { main.java.srcDir "$rootDir/more"; main.res.srcDirs "$buildDir/res" } }'),
      ["app/src/main/java", "more", "app/src/main/kotlin", "app/src/main/res"],
    ],
    [groovy("android.sourceSets.main.setRoot('all')"), ["app/all/java", "app/all/kotlin", "app/all/res"]],
    [
      kts(
        'android { sourceSets["main"].res.setSrcDirs(listOf("a", "b")); sourceSets.all { kotlin.srcDir("k/$name") } }',
      ),
      ["app/src/main/java", "app/src/main/kotlin", "app/k/main", "app/a", "app/b"],
    ],
  ])("%j", (script, expected) => {
    const [main] = app(script).sourceSets;
    expect([...main.codeFolders, ...main.resourceFolders]).toEqual(expected);
  });

  it("take a moved manifest, with its package", () => {
    const module = app({
      ...groovy("android.sourceSets.main.manifest.srcFile 'App.xml'"),
      "app/App.xml": '<manifest package="a.b"/>',
    });
    expect([module.sourceSets[0].manifest, module.namespace?.value]).toEqual(["app/App.xml", "a.b"]);
  });

  it("include one that may be used, with a notice", () => {
    const module = app(groovy("if (System.getenv('A')) android.sourceSets.main.java.srcDir 'maybe'"));
    expect(module.sourceSets[0].codeFolders).toContain("app/maybe");
    expect(module.notices).toMatchObject([{ line: 2 }]);
  });
});

describe("Kotlin Multiplatform", () => {
  const script = (plugin: string, target: string) => ({
    "app/build.gradle.kts": `plugins { kotlin("multiplatform"); ${plugin} }
      kotlin {
        ${target}
        jvm("desktop")
        sourceSets {
          commonMain.dependencies { api("g:common:1") }
          val mobileMain by creating { dependencies { implementation("g:mobile:1") } }
          androidMain { dependsOn(mobileMain) }
          iosMain.dependencies { api("g:ios:1") }
        }
      }`,
  });

  it.each([
    ['id("com.android.kotlin.multiplatform.library")', "androidLibrary { minSdk = 24 }"],
    ['id("com.android.library")', "androidTarget(); project.android.defaultConfig.minSdk = 24"],
  ])("with %s is read for Android", (plugin, target) => {
    const module = app(script(plugin, target));
    expect(module).toMatchObject({ kind: "library", isMultiplatform: true, minSdk: { value: 24 } });
    expect(setsOf(module, "main")).toEqual(expect.arrayContaining(["commonMain", "mobileMain", "androidMain"]));
    expect(librariesOf(module)).toEqual(["commonMainApi g:common:1", "mobileMainImplementation g:mobile:1"]);
  });

  it("without Android is read for the JVM", () => {
    const module = app(script("", 'applyDefaultHierarchyTemplate { common { group("shared") { withJvm() } } }'));
    expect([module.kind, setsOf(module, "main")]).toEqual(["jvm", ["main", "commonMain", "sharedMain", "desktopMain"]]);
  });
});
