import { AnnotateVersionCheck } from "../../../src/checks/api-levels/annotate-version-check.js";
import { InlinedApi, NewApi, ObsoleteSdkInt, UnusedAttribute } from "../../../src/checks/api-levels/issues.js";
import { UseRequiresApi } from "../../../src/checks/api-levels/use-requires-api.js";
import { app, cases, gradle, layout, values, xml } from "../../support/cases.js";
import { inJava, inKotlin, kotlinFile } from "./support.js";

const RES = "src/main/res";

cases(NewApi, {
  "reports constructors, properties, references, fields and class literals": inKotlin(`
    android.app.[|NotificationChannel|]("id", "name", 1)
    a.window.[|colorMode|] = 1
    listOf(true).forEach([|a::setTurnScreenOn|])
    println([|android.graphics.Bitmap.Config.HARDWARE|])
    println([|android.content.pm.ShortcutManager::class|].java)`),
  "reports a supertype once, and spares super in an override": inKotlin(
    "",
    `class Tile : [|android.service.quicksettings.TileService|]()
     class Main : Activity() { override fun onTopResumedActivityChanged(top: Boolean) = super.onTopResumedActivityChanged(top) }`,
  ),
  "reports an exception, a resource that is closed, and an interface that came later": inJava(
    `
    try { a.finish(); } catch ([|android.app.ForegroundServiceStartNotAllowedException|] e) { }
    try ([|Lens lens = new Lens()|]; android.content.res.TypedArray backported = a.obtainStyledAttributes(new int[0])) { }
    AutoCloseable later = [|a.obtainStyledAttributes(new int[0])|];`,
    "static class Lens implements AutoCloseable { @RequiresApi(26) public void close() {} }",
  ),
  "takes the oldest overload when an argument is unknown": inJava(
    "a.getContentResolver().query(null, null, null, null, com.vendor.Sort.order());",
  ),
  "spares what D8 backports, and old methods on their way up the hierarchy": inJava(
    'Math.floorMod(1, 2); java.util.Objects.requireNonNull(a); new android.os.Bundle().getString("key");',
    "",
    16,
  ),
  "spares an interface that a later superclass took over, and a handler that tests the level": inJava(`
    android.view.animation.Interpolator linear = new android.view.animation.LinearInterpolator();
    try { a.finish(); } catch (android.app.ForegroundServiceStartNotAllowedException e) { if (SDK_INT >= 31) a.finish(); }`),
  "dates an inner class's constructor by the exact list": inKotlin(
    "",
    "class Tunnel : android.net.VpnService() { fun open() = Builder() }",
  ),
  "says when desugaring would help": {
    files: inJava("java.time.Instant.[|now|]();"),
    says: "or core library desugaring",
  },
  "spares what is desugared": [
    app({ android: "compileOptions { coreLibraryDesugaringEnabled true }" }),
    kotlinFile("fun now() = java.time.Instant.now().toEpochMilli()"),
  ],
  "knows Kotlin's traps from its extensions": inKotlin(`
    val list = mutableListOf(1); val map = mapOf(1 to 2)
    list.[|removeFirst|](); list.forEach { }; list.reversed(); ArrayDeque<Int>().removeFirst()
    map.[|getOrDefault|](1, 2); map.forEach { (k, v) -> }; map.[|forEach|] { k, v -> }`),
  "reports date letters outside quotes": inKotlin(
    `java.text.SimpleDateFormat([|"HH:mmX"|]); java.text.SimpleDateFormat("'Year' y")`,
  ),
  "keeps quiet when minSdk is unknown": [
    gradle("plugins { id 'com.android.application' }\nandroid { defaultConfig { minSdk computeIt() } }"),
    kotlinFile("fun wake(a: Activity) = a.setTurnScreenOn(true)"),
  ],
  "reports style items, platform resources and drawable tags, by folder and tools:targetApi": [
    app(),
    values(
      `<style name="A"><item [|name="android:forceDarkAllowed"|]>false</item>
       <item name="android:windowLightStatusBar" tools:targetApi="m">true</item></style>
       <color name="accent">[|@android:color/system_accent1_100|]</color>`.replace(
        "<style",
        '<style xmlns:tools="http://schemas.android.com/tools"',
      ),
      `${RES}/values/styles.xml`,
    ),
    values(
      '<style name="A"><item name="android:forceDarkAllowed">false</item></style>',
      `${RES}/values-v29/styles.xml`,
    ),
    xml(`${RES}/mipmap-anydpi/icon.xml`, "<[|adaptive-icon|] />"),
    xml(`${RES}/mipmap-anydpi-v26/icon.xml`, "<adaptive-icon />"),
  ],
  "reports a view that is too new, or that says so": [
    app({ minSdk: 19 }),
    layout("<FrameLayout><[|Toolbar|] /><[|shop.Fancy|] /><TextView /></FrameLayout>", `${RES}/layout/main.xml`),
    kotlinFile("@RequiresApi(26) class Fancy(context: android.content.Context) : android.view.View(context)"),
  ],
});

cases(InlinedApi, {
  "spares flags that AndroidX passes on": inKotlin(`
    val none: android.app.Service? = null
    androidx.core.app.ServiceCompat.startForeground(none!!, 1, android.app.Notification(),
      android.content.pm.ServiceInfo.FOREGROUND_SERVICE_TYPE_DATA_SYNC or android.content.pm.ServiceInfo.FOREGROUND_SERVICE_TYPE_CAMERA)
    println([|android.content.pm.ServiceInfo.FOREGROUND_SERVICE_TYPE_CAMERA|])`),
  "reports a constant that is passed on, and spares one that is only compared or harmless": inKotlin(`
    println([|android.Manifest.permission.POST_NOTIFICATIONS|])
    if (a.intent.action == android.content.Intent.ACTION_SHOW_APP_INFO) println(android.app.PendingIntent.FLAG_IMMUTABLE)
    when (a.intent.action) { android.content.Intent.ACTION_SHOW_APP_INFO -> println(Build.VERSION_CODES.TIRAMISU) }
    if (SDK_INT >= 33) println(android.Manifest.permission.POST_NOTIFICATIONS)`),
});

const VECTOR = '<vector android:viewportWidth="1"><path [|android:fillType="evenOdd"|] /></vector>';

cases(UnusedAttribute, {
  "reports those of a shortcut": [
    app(),
    xml(`${RES}/xml/shortcuts.xml`, `<shortcuts><shortcut [|android:shortcutId="new"|] /></shortcuts>`),
  ],
  "reports a vector's newer attribute when the build draws no images for it": [
    app({ android: "defaultConfig.vectorDrawables.useSupportLibrary = true" }),
    xml(`${RES}/drawable/icon.xml`, VECTOR),
  ],
  "spares it when AppCompat draws the vector": [
    app({
      android: "defaultConfig.vectorDrawables.useSupportLibrary = true",
      libraries: ["androidx.appcompat:appcompat:1.7.0"],
    }),
    xml(`${RES}/drawable/icon.xml`, VECTOR.replace(/\[\||\|\]/g, "")),
  ],
  "spares it when the build does": [app(), xml(`${RES}/drawable/icon.xml`, VECTOR.replace(/\[\||\|\]/g, ""))],
  "reports a newer attribute, unless the file or the element is for those levels": [
    app(),
    layout(
      `<FrameLayout android:paddingHorizontal="4dp" android:foreground="@null">
         <View [|android:tooltipText="@string/a"|] [|android:foreground="@null"|] />
         <View android:tooltipText="@string/a" tools:targetApi="o" />
         <include layout="@layout/row" [|android:theme="@style/A"|] />
       </FrameLayout>`,
      `${RES}/layout/main.xml`,
    ),
    layout('<View android:tooltipText="@string/a" />', `${RES}/layout-v26/main.xml`),
  ],
});

cases(ObsoleteSdkInt, {
  "reports tests that minSdk or a check around them decides": inKotlin(
    `if ([|SDK_INT >= 21|] || [|23 > SDK_INT|] || SDK_INT > 23 || SDK_INT == 23) return
     if (flag && SDK_INT >= com.vendor.Limits.LEVEL) return`,
    `@RequiresApi(26) fun modern() = [|SDK_INT >= 26|]
     @android.annotation.TargetApi(26) fun silenced() = SDK_INT >= 26
     fun nested() { if (SDK_INT >= 30) { if ([|SDK_INT < 28|]) return } }`,
    23,
  ),
  "removes an annotation that asks for no more than minSdk": {
    files: inKotlin("", "[|@RequiresApi(21)|]\nfun old() {}\n@RequiresApi(22) fun new() {}"),
    fixed: "}\nfun old() {}",
  },
  "reports folders and tools:targetApi": {
    files: [
      app(),
      layout('<View [|tools:targetApi="lollipop"|] />', `${RES}/layout-v21/main.xml`),
      values("", `${RES}/values-v22/a.xml`),
    ],
    whole: [`${RES}/layout-v21`],
  },
});

const HELPERS = `
  fun [|isOreo|]() = SDK_INT >= 26
  fun [|isAtLeast|](level: Int): Boolean { return SDK_INT >= level }
  fun [|onOreo|](block: () -> Unit) { if (SDK_INT >= 26) block() }
  val [|isPie|] = SDK_INT > 27
  private fun isHidden() = SDK_INT >= 26
  fun isWanted(wanted: Boolean) = wanted && SDK_INT >= 26
  @ChecksSdkIntAtLeast(api = 26) fun isMarked() = SDK_INT >= 26`;

cases(AnnotateVersionCheck, {
  "reports a library's public version checks": {
    files: [gradle("plugins { id 'com.android.library' }"), kotlinFile(HELPERS)],
    says: "@ChecksSdkIntAtLeast(api=28)",
  },
  "spares an application": [app(), kotlinFile(HELPERS.replace(/\[\||\|\]/g, ""))],
});

cases(UseRequiresApi, {
  "reports @TargetApi, unless @RequiresApi is there too": {
    files: inKotlin(
      "",
      "[|@android.annotation.TargetApi(26)|] fun a() {}\n@RequiresApi(24) @android.annotation.TargetApi(26) fun b() {}",
    ),
    fixed: "@RequiresApi(26) fun a",
  },
});
