// The built-in dependency notations of the refreshVersions plugin, such as `AndroidX.core.ktx`.
import { Thing, type Value, valueOf } from "../evaluator/values.js";
import { Coordinates } from "./notations.js";

/** What starts a notation, and the start of its coordinates. Each further name adds `-name` to the artifact. */
const FAMILIES = new Map(
  Object.entries({
    "Android.tools.build.gradlePlugin": "com.android.tools.build:gradle",
    "Android.tools.desugarJdkLibs": "com.android.tools:desugar_jdk_libs",
    "Android.billingClient": "com.android.billingclient:billing",
    "AndroidX.archCore": "androidx.arch.core:core",
    "AndroidX.test.espresso": "androidx.test.espresso:espresso",
    "AndroidX.test.ext.junit": "androidx.test.ext:junit",
    "AndroidX.test": "androidx.test:",
    "AndroidX.compose.bom": "androidx.compose:compose-bom",
    "Google.android.material": "com.google.android.material:material",
    "Google.android.playServices": "com.google.android.gms:play-services",
    "Google.dagger.hilt": "com.google.dagger:hilt",
    "Google.dagger": "com.google.dagger:dagger",
    "JakeWharton.timber": "com.jakewharton.timber:timber",
    Kotlin: "org.jetbrains.kotlin:kotlin",
    KotlinX: "org.jetbrains.kotlinx:kotlinx",
    "Square.okHttp3": "com.squareup.okhttp3:",
    "Square.retrofit2": "com.squareup.retrofit2:",
    "Square.moshi": "com.squareup.moshi:moshi",
    "Square.okio": "com.squareup.okio:okio",
    "Square.leakCanary": "com.squareup.leakcanary:leakcanary",
    "CashApp.turbine": "app.cash.turbine:turbine",
    "Testing.junit4": "junit:junit",
    "Testing.robolectric": "org.robolectric:robolectric",
    "Testing.mockito": "org.mockito:mockito",
  }),
);
const ROOTS = new Set([...FAMILIES.keys()].map((family) => family.replace(/\..*/, "")));
/** Names whose capitals start no new word of the artifact. */
const ONE_WORD = /okHttp|liveData|viewModel|savedState|mockWebServer|splashScreen|webKit|rxJava/gi;

const wordsOf = (name: string): string =>
  name
    .replace(ONE_WORD, (word) => word.charAt(0) + word.slice(1).toLowerCase())
    .replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

function familyOf(names: readonly string[]): { start: string; length: number } | undefined {
  for (let length = names.length; length > 0; length--) {
    const start = FAMILIES.get(names.slice(0, length).join("."));
    if (start) return { start, length };
  }
  const [root, library, part] = names.map((name) => name.toLowerCase());
  if (root !== "androidx" || !library) return undefined;
  if (library !== "compose") return { start: `androidx.${library}:${library}`, length: 2 };
  return part ? { start: `androidx.compose.${part}:${part}`, length: 3 } : undefined;
}

class Notation extends Thing {
  #coordinates: Value | undefined;

  constructor(readonly names: readonly string[]) {
    super();
  }

  override provided(): Value {
    return (this.#coordinates ??= this.#resolve());
  }

  #resolve(): Value {
    const family = familyOf(this.names);
    const [group = "", first = ""] = family?.start.split(":") ?? [];
    const artifact = [first, ...this.names.slice(family?.length).map(wordsOf)].filter(Boolean).join("-");
    return valueOf(family && artifact ? new Coordinates(group, artifact) : undefined);
  }

  override get(name: string): Value {
    return valueOf(new Notation([...this.names, name]));
  }
}

export function refreshVersionsNotation(name: string): Value | undefined {
  return ROOTS.has(name) ? valueOf(new Notation([name])) : undefined;
}
