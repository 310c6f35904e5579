import { NewApi } from "../../../src/checks/api-levels/issues.js";
import { cases, gradle, java, kotlin, project } from "../../support/cases.js";
import { FLAGGED, inKotlin, kotlinFile, WAKE } from "./support.js";

const build = (kind: string, rest = "") =>
  gradle(`plugins { id 'com.android.${kind}' }\nandroid { compileSdk 36; defaultConfig { minSdk 21 } }\n${rest}`);

/** The helpers are in a library, and their users in the application. */
function across(helpers: string | ReturnType<typeof java>, uses: string) {
  const library = project(
    "lib",
    build("library"),
    typeof helpers === "string" ? kotlinFile(helpers, "Versions") : helpers,
  );
  const screen = kotlinFile(`fun run(a: Activity, flag: Boolean) {\n${uses}\n}`);
  return {
    projects: [
      project("app", build("application", "dependencies { implementation project(':lib') }"), screen),
      library,
    ],
  };
}

const NAMES = {
  isAtLeastKitKat: 19,
  isKitKatSdk: 19,
  isKitKatSDK: 19,
  isRunningKitkatOrLater: 19,
  isKeyLimePieOrLater: 19,
  isKitKatOrHigher: 19,
  isKitKatOrNewer: 19,
  isRunningJellyBeanMR1OrLater: 17,
  isAtLeastKitKatWatch: 20,
  hasQ: 29,
  hasApi28: 28,
  isAtLeastApi28: 28,
  isAtLeastAPI_28: 28,
  isApi28OrLater: 28,
  isAtLeastNMR1: 25,
  isAtLeastT: 33,
  isSPlus: 31,
  isOreoAndAbove: 26,
};

cases(NewApi, {
  "follows a function, a property and one against a parameter into another module": across(
    `object Versions {
       fun isModern() = atLeast(27)
       val canWake get() = SDK_INT >= Build.VERSION_CODES.O_MR1
       val isNew by lazy { SDK_INT > 26 }
       fun atLeast(level: Int): Boolean { return SDK_INT >= level }
       fun isOld() = !isModern()
     }`,
    `if (Versions.isModern()) ${WAKE} else ${FLAGGED}
     if (Versions.canWake) ${WAKE}
     if (Versions.isNew) ${WAKE}
     if (Versions.atLeast(27)) ${WAKE}
     if (Versions.atLeast(26)) ${FLAGGED}
     if (Versions.isOld()) ${FLAGGED} else ${WAKE}`,
  ),
  "follows a helper that runs a lambda, or hands it on": across(
    `inline fun from(level: Int, block: () -> Unit) { if (SDK_INT >= level) block() }
     fun whenModern(block: () -> Unit) = from(27, block)
     fun pick(modern: () -> Unit, old: () -> Unit) { if (SDK_INT < 27) { old(); return }; modern.invoke() }`,
    `from(27) { ${WAKE} }
     from(23) { ${FLAGGED} }
     whenModern { ${WAKE} }
     pick({ ${WAKE} }, old = { ${FLAGGED} })`,
  ),
  "follows Java helpers of several statements, and one that throws": across(
    java(
      "src/main/java/shop/Versions.java",
      `package shop;
       import android.os.Build;
       public class Versions {
         public static boolean canWake(boolean wanted) {
           int level = Build.VERSION.SDK_INT;
           if (level < 27) return false;
           return wanted;
         }
         public static boolean mayWake(boolean wanted) { if (wanted) return true; return Build.VERSION.SDK_INT >= 27; }
         public static void onModern(Runnable task) { if (Build.VERSION.SDK_INT >= 27) task.run(); }
         public static void insist() { if (Build.VERSION.SDK_INT < 27) throw new IllegalStateException(); }
       }`,
    ),
    `if (Versions.canWake(flag)) ${WAKE} else ${FLAGGED}
     if (Versions.mayWake(flag)) ${FLAGGED}
     Versions.onModern(object : Runnable { override fun run() = ${WAKE} })
     Versions.insist()
     ${WAKE}`,
  ),
  "lets a readable body outrank the name": across("fun isAtLeastP() = SDK_INT >= 26", `if (isAtLeastP()) ${FLAGGED}`),
  "survives helpers that call each other": across(
    "fun ping(): Boolean = pong()\nfun pong(): Boolean = ping()",
    `if (ping()) ${FLAGGED}`,
  ),
  "takes @ChecksSdkIntAtLeast in all its forms": across(
    `interface Checks {
       @ChecksSdkIntAtLeast(api = 27) fun byLevel(): Boolean
       @ChecksSdkIntAtLeast(api = 26) fun tooLow(): Boolean
       @ChecksSdkIntAtLeast(codename = "Tiramisu") fun byCodename(): Boolean
       @ChecksSdkIntAtLeast(parameter = 1) fun byArgument(why: String, level: Int): Boolean
       @ChecksSdkIntAtLeast(api = 27, lambda = 0) fun running(block: () -> Unit)
       @get:ChecksSdkIntAtLeast(api = 27) val byGetter: Boolean
     }
     class Device(@ChecksSdkIntAtLeast(api = 27) val isModern: Boolean)
     lateinit var checks: Checks`,
    `if (checks.byLevel()) ${WAKE}
     if (checks.tooLow()) ${FLAGGED}
     if (checks.byCodename()) ${WAKE}
     if (checks.byArgument("", 27)) ${WAKE}
     if (checks.byArgument("", 24)) ${FLAGGED}
     checks.running { ${WAKE} }
     if (checks.byGetter) ${WAKE}
     if (Device(flag).isModern) ${WAKE}`,
  ),
  "hands a file's @RequiresApi on to another module": across(
    kotlin(
      "src/main/java/shop/Waking.kt",
      `@file:androidx.annotation.RequiresApi(27)\npackage shop\nfun wake(a: android.app.Activity) = ${WAKE}`,
    ),
    "[|wake|](a)",
  ),
  "lets the name decide when there is no body": inKotlin(
    Object.entries(NAMES)
      .map(([name, level]) => `if (com.vendor.Device.${name}()) { from${level}(); [|from${level + 1}|]() }`)
      .join("\n") + `\nif (com.vendor.Device.isP()) ${FLAGGED}\nif (com.vendor.Device.hasFocus()) ${FLAGGED}`,
    Array.from({ length: 18 }, (_, index) => `@RequiresApi(${index + 17}) fun from${index + 17}() {}`).join("\n"),
    14,
  ),
});
