// The names of `android {}` that must be told from those of the blocks around them.
import type { Schema } from "./block.js";

const words = (text: string): string[] => text.split(" ");
const TOGGLE: Schema = { switches: ["enabled", "enable"] };

const VARIANT_PART = {
  lists: words("resourceConfigurations proguardFiles consumerProguardFiles matchingFallbacks"),
  maps: ["manifestPlaceholders"],
  ignored: words("signingConfig testInstrumentationRunnerArguments javaCompileOptions"),
  blocks: {
    vectorDrawables: { switches: ["useSupportLibrary"], lists: ["generatedDensities"] },
    ndk: { lists: ["abiFilters"] },
    aarMetadata: {},
    externalNativeBuild: {},
  },
} satisfies Schema;

const FLAVOR_VALUES = words(
  "minSdk targetSdk maxSdk applicationId applicationIdSuffix testApplicationId versionCode versionName versionNameSuffix testInstrumentationRunner dimension",
);

export const DEFAULT_CONFIG: Schema = {
  ...VARIANT_PART,
  types: /DefaultConfig$|BaseFlavor$|VariantDimension$/,
  values: FLAVOR_VALUES,
  switches: ["multiDexEnabled"],
};

export const FLAVOR: Schema = {
  ...DEFAULT_CONFIG,
  types: /Flavor$|VariantDimension$/,
  switches: ["multiDexEnabled", "default"],
};

export const BUILD_TYPE: Schema = {
  ...VARIANT_PART,
  types: /BuildType$|VariantDimension$/,
  values: ["applicationIdSuffix", "versionNameSuffix"],
  switches: words("default debuggable minifyEnabled shrinkResources multiDexEnabled pseudoLocalesEnabled"),
};

export const ANDROID: Schema = {
  values: words(
    "compileSdk namespace testNamespace resourcePrefix testBuildType targetProjectPath buildToolsVersion ndkVersion",
  ),
  lists: ["flavorDimensions", "dynamicFeatures"],
  // Signing holds passwords, which must reach neither the cache nor a report.
  ignored: words("signingConfigs applicationVariants libraryVariants testVariants unitTestVariants publishing"),
  blocks: {
    buildFeatures: {
      types: /BuildFeatures$/,
      switches: words(
        "viewBinding dataBinding compose buildConfig resValues androidResources aidl renderScript shaders prefab mlModelBinding",
      ),
    },
    compileOptions: {
      types: /^CompileOptions$/,
      values: ["sourceCompatibility", "targetCompatibility"],
      switches: ["coreLibraryDesugaringEnabled"],
    },
    androidResources: {
      types: /AndroidResources$/,
      switches: ["generateLocaleConfig", "enable"],
      lists: ["localeFilters", "noCompress", "additionalParameters"],
    },
    viewBinding: TOGGLE,
    dataBinding: TOGGLE,
    testOptions: { values: ["targetSdk"], blocks: { unitTests: { ignored: ["all"] } }, ignored: ["managedDevices"] },
    bundle: { blocks: { language: {}, density: {}, abi: {} } },
    splits: { blocks: { density: {}, abi: {} } },
    packaging: {
      blocks: {
        resources: { lists: words("excludes pickFirsts merges") },
        jniLibs: { lists: words("excludes pickFirsts keepDebugSymbols") },
      },
    },
  },
};
