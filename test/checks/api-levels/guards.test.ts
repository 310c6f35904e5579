import { NewApi } from "../../../src/checks/api-levels/issues.js";
import { cases } from "../../support/cases.js";
import { FLAGGED, inJava, inKotlin, WAKE } from "./support.js";

cases(NewApi, {
  "names the method, its level and the lowest that can get there": {
    files: inKotlin(`if (SDK_INT >= 24) ${FLAGGED}`),
    says: "`android.app.Activity#setTurnScreenOn` needs API level 27, but this can run on API level 24",
  },
  "follows comparisons either way round, into both branches": inKotlin(`
    if (SDK_INT > Build.VERSION_CODES.O) ${WAKE} else ${FLAGGED}
    if (27 > SDK_INT) ${FLAGGED} else ${WAKE}
    if (!(SDK_INT <= 26)) ${WAKE}
    if (SDK_INT == 28) ${WAKE}
    if (SDK_INT != 28) ${FLAGGED} else ${WAKE}
    if (SDK_INT >= 26) ${FLAGGED}`),
  "follows ranges": inKotlin(`
    if (SDK_INT in 27..30) ${WAKE}
    if (SDK_INT in 21 until 27) ${FLAGGED} else ${WAKE}
    if (SDK_INT !in 1..26) ${WAKE}
    if (SDK_INT in 21..<26) Unit else ${FLAGGED}`),
  "follows && and ||": inKotlin(`
    if (flag && SDK_INT >= 27) ${WAKE} else ${FLAGGED}
    if (flag || SDK_INT >= 27) ${FLAGGED}
    if (flag || SDK_INT < 27) Unit else ${WAKE}
    if (SDK_INT == 27 || SDK_INT >= 30) ${WAKE}
    val x = SDK_INT < 24 || a.isInMultiWindowMode
    val y = a.[|isInMultiWindowMode|] && SDK_INT >= 24`),
  "follows when, with and without a subject": inKotlin(`
    when { SDK_INT < 27 -> ${FLAGGED}; flag -> ${WAKE}; else -> ${WAKE} }
    when (SDK_INT) { 21, 22 -> ${FLAGGED}; in 23..26 -> Unit; else -> ${WAKE} }
    when (val level = SDK_INT) { 27 -> ${WAKE}; else -> ${FLAGGED} }`),
  "follows ?: and a switch that falls through": inJava(`
    boolean split = SDK_INT >= 24 ? a.isInMultiWindowMode() : false;
    switch (SDK_INT) { case 28: ${WAKE}; break; case 26: a.finish(); case 27: ${FLAGGED}; }`),
  "takes a return as a guard": inKotlin(`${FLAGGED}\nif (SDK_INT < 27) { a.finish(); return }\nflag.let { ${WAKE} }`),
  "takes a throw as a guard": inJava(`if (SDK_INT < 27) throw new IllegalStateException();\n${WAKE};`),
  "takes a call that never returns as a guard": inKotlin(`when { SDK_INT < 27 -> error("Too old") }\n${WAKE}`),
  "takes require, check, break and continue as guards": inKotlin(`
    run { require(SDK_INT >= 27); ${WAKE} }
    run { check(SDK_INT >= 27) { "Too old" }; ${WAKE} }
    for (i in 1..2) { if (SDK_INT < 27) continue; ${WAKE} }
    while (flag) { if (SDK_INT < 27) break; ${WAKE} }
    ${FLAGGED}`),
  "forgives an exit under an unrelated condition": inKotlin(
    `if (flag) { if (SDK_INT < 27) return }\nif (flag) ${WAKE}`,
  ),
  "takes no guard from a branch that goes on, from a switch's break or from a catch": inJava(`
    if (SDK_INT < 27) a.finish();
    if (flag && SDK_INT < 27) return;
    switch (SDK_INT) { case 21: case 22: case 23: case 24: case 25: case 26: break; }
    try { ${FLAGGED}; } catch (NoSuchMethodError e) { }`),
  "follows variables": inKotlin(`
    val level = SDK_INT
    var isModern = level >= 27
    if (isModern) ${WAKE}
    var isSet = false
    if (SDK_INT >= 27) isSet = true
    if (isSet) ${WAKE}
    var isDone = false
    isDone = flag
    if (isDone) ${FLAGGED}`),
  "takes a final field, and no other": inJava(
    `if (FIXED) ${WAKE};\nif (loose) ${FLAGGED};`,
    "static final boolean FIXED = SDK_INT >= 27;\nboolean loose = SDK_INT >= 27;",
  ),
  "follows takeIf": inKotlin("a.takeIf { SDK_INT >= 27 }?.setTurnScreenOn(true)"),
  "keeps quiet under a bound that it cannot read": inKotlin(`if (SDK_INT >= com.vendor.Limits.LEVEL) ${WAKE}`),
  "follows full levels": inKotlin(`
    if (Build.VERSION.SDK_INT_FULL >= Build.VERSION_CODES_FULL.BAKLAVA_1) ${WAKE}
    if (Build.VERSION.SDK_INT_FULL >= 2_600_000) ${FLAGGED}`),
  "takes annotations, and hands @RequiresApi on to the callers": inKotlin(
    "[|wake|](a); silenced(a); [|Modern|]().[|wake|](a); if (SDK_INT >= 27) wake(a)",
    `@RequiresApi(27) fun wake(a: Activity) = ${WAKE}
     @android.annotation.TargetApi(27) fun silenced(a: Activity) = ${WAKE}
     @RequiresApi(api = 26) fun tooLow(a: Activity) = ${FLAGGED}
     @RequiresApi(Build.VERSION_CODES.P) class Modern { fun wake(a: Activity) = ${WAKE} }`,
  ),
  "follows SDK extensions": inKotlin(
    `if (SDK_INT >= 30 && android.os.ext.SdkExtensions.getExtensionVersion(30) >= 4) {
       android.provider.MediaStore.getPickImagesMaxLimit()
       pick()
       [|later|]()
     }
     android.provider.MediaStore.[|getPickImagesMaxLimit|]()`,
    "@RequiresExtension(extension = 30, version = 2) fun pick() {}\n@RequiresExtension(extension = 30, version = 7) fun later() {}",
  ),
});
