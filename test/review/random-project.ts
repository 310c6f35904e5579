// A project of four modules whose every file is drawn from a few versions that refer to each other.
import { build, strings, type Tree } from "./support.js";

const ANDROID = 'xmlns:android="http://schemas.android.com/apk/res/android"';
const kotlin = (name: string, text: string) =>
  `package shop.${name}\n\nimport android.os.Build.VERSION.SDK_INT\nimport androidx.annotation.*\n${text}\n`;
const layout = (...views: string[]) =>
  `<LinearLayout ${ANDROID}>\n${views.map((view) => `  ${view}\n`).join("")}</LinearLayout>\n`;
const manifest = (inside: string, outside = "") =>
  `<manifest ${ANDROID}>\n${outside}\n<application>\n${inside}\n</application>\n</manifest>\n`;
const uses = (configuration: string, ...names: string[]) =>
  `android.buildFeatures.viewBinding = true\ndependencies {\n${names.map((name) => `  ${configuration} project(':${name}')\n`).join("")}}`;

const screen = (...lines: string[]) =>
  kotlin(
    "app",
    `import shop.lib.*\nimport shop.lib.Features.canWake as mayWake\n\nclass Screen : BaseScreen() {\n  override fun start() {\n${lines.map((line) => `    ${line}\n`).join("")}  }\n}`,
  );
const LINES = [
  "if (mayWake) setTurnScreenOn(true)",
  "whenModern { setShowWhenLocked(true) }",
  "store.editor().commit()",
  "store.use { it.purge() }",
  "store[0].isEnabled = true",
  "setContentView(R.layout.home)",
  "getString(shop.lib.R.string.greeting, 1)",
  "findViewById<android.widget.Button>(R.id.send)",
  "val binding = shop.app.databinding.HomeBinding.inflate(layoutInflater); binding.send.tooltipText = null",
  'java.io.File(CARD + "/photos")',
  "getSystemService(android.os.Vibrator::class.java).cancel()",
];

/** Null is a file that is absent. */
export const VERSIONS: Record<string, (string | null)[]> = {
  "settings.gradle": ["include ':app', ':lib', ':core', ':apart'\n", "include ':app', ':lib', ':core'\n"],
  "gradle.properties": [null, "android.nonTransitiveRClass=false\n"],
  "lint.xml": [
    null,
    '<lint>\n<issue id="NewApi" severity="ignore" />\n</lint>',
    '<lint>\n<issue id="UnusedIds" severity="error" />\n</lint>',
  ],
  "app/src/main/res/lint.xml": [null, '<lint>\n<issue id="all">\n<ignore path="layout/row.xml" />\n</issue>\n</lint>'],
  "app/build.gradle": [21, 24, 28].flatMap((level) => [
    build("application", "app", level, uses("implementation", "lib")),
    `// A remark\n${build("application", "app", level, `${uses("implementation", "lib")}\nandroid.lint.checkDependencies = true`)}`,
  ]),
  "lib/build.gradle": [
    build("library", "lib", 21, uses("api", "core")),
    build("library", "lib", 21, uses("implementation", "core")),
  ],
  "core/build.gradle": [build("library", "core"), build("library", "core", 16)],
  "apart/build.gradle": [build("library", "apart"), build("library", "apart", 21, uses("api", "core"))],
  "apart/src/main/java/Apart.kt": [
    kotlin("apart", "fun wake(a: android.app.Activity) { if (shop.core.isModern()) a.setTurnScreenOn(true) }"),
  ],
  "core/src/main/java/Levels.java": [27, 23, 21].map(
    (level) => `package shop.core;\npublic class Levels {\n  public static final int MODERN = ${level};\n}\n`,
  ),
  "core/src/main/java/Versions.kt": [
    kotlin("core", "fun isModern() = SDK_INT >= Levels.MODERN"),
    kotlin("core", "private val level = 24\nfun isModern(): Boolean {\n  return SDK_INT >= level\n}"),
    kotlin("core", "private val level = 28\nfun isModern(): Boolean {\n  return SDK_INT >= level\n}"),
    null,
  ],
  "core/src/main/java/Item.kt": ["", "@RequiresApi(29) ", "@CheckResult "].map((note) =>
    kotlin("core", `class Item {\n  ${note}fun purge(): Int = 0\n}`),
  ),
  "lib/src/main/java/Features.kt": [
    kotlin(
      "lib",
      "import shop.core.isModern as isNew\nobject Features {\n  val canWake get() = isNew()\n}\ninline fun whenModern(run: () -> Unit) { if (isNew()) run() }",
    ),
    kotlin(
      "lib",
      "object Features {\n  val canWake get() = SDK_INT > 26\n}\ninline fun whenModern(run: () -> Unit) { run() }",
    ),
  ],
  "lib/src/main/java/Paths.kt": [kotlin("lib", 'const val CARD = "/sdcard"'), kotlin("lib", 'const val CARD = "card"')],
  "lib/src/main/java/Store.kt": [
    ["android.content.SharedPreferences.Editor", ""],
    ["shop.core.Item", "@RequiresApi(26) "],
  ].map(([type, note]) =>
    kotlin(
      "lib",
      `interface Store {\n  fun editor(): ${type}\n  fun use(block: (shop.core.Item) -> Unit)\n  ${note}operator fun get(index: Int): android.view.View\n}`,
    ),
  ),
  "lib/src/main/java/BaseScreen.kt": [
    ["android.app.Activity()", ""],
    ["android.app.Activity()", "@CallSuper "],
    ["Any()", ""],
  ].map(([parent, note]) =>
    kotlin(
      "lib",
      `abstract class BaseScreen : ${parent} {\n  lateinit var store: Store\n  ${note}open fun start() {}\n}`,
    ),
  ),
  "lib/src/main/java/Fancy.java": ["android.widget.Button", "android.widget.ImageView"].map(
    (parent) =>
      `package shop.lib;\npublic class Fancy extends ${parent} {\n  public Fancy(android.content.Context c) { super(c); }\n}\n`,
  ),
  "lib/src/main/res/values/strings.xml": ["Hello %d", "Hello %s and %s", "@string/plain"].map(
    (text) => `<resources>\n<string name="greeting">${text}</string>\n</resources>\n`,
  ),
  "lib/src/main/res/values/more.xml": [strings("plain"), strings("plain").replace("The plain", "%1$d of %2$d"), null],
  "app/src/main/AndroidManifest.xml": [
    manifest('<activity android:name=".Screen" />'),
    manifest(
      '<activity android:name=".Screen" android:label="@string/title" />',
      '<uses-permission android:name="android.permission.VIBRATE" />',
    ),
    manifest('<service android:name=".Screen" />'),
  ],
  "app/src/main/java/shop/app/Screen.kt": [
    screen(...LINES),
    screen(...LINES.toReversed()),
    screen(...LINES.slice(0, 5), LINES[0] as string),
    null,
  ],
  "app/src/main/java/shop/app/Moved.kt": [null, screen(...LINES.slice(5)).replace("class Screen", "class Moved")],
  "app/src/main/res/layout/home.xml": [
    layout('<shop.lib.Fancy android:id="@+id/send" />', '<include layout="@layout/row" />'),
    layout('<ImageView android:id="@+id/send" style="@style/Look.Small" />', '<Button android:text="Send" />'),
    layout('<Button android:text="Send" />', '<Button android:id="@+id/send" android:text="@string/title" />'),
  ],
  "app/src/main/res/layout/row.xml": [
    layout('<TextView android:id="@+id/send" android:textSize="@dimen/small" />'),
    layout('<Button android:text="Send" />'),
    "<broken",
    null,
  ],
  "app/src/main/res/values/styles.xml": ["12dp", "12sp"].map(
    (size) =>
      `<resources>\n<dimen name="base">${size}</dimen>\n<style name="Look">\n<item name="android:textSize">${size}</item>\n</style>\n</resources>\n`,
  ),
  "app/src/main/res/values/small.xml": [
    '<resources>\n<dimen name="small">@dimen/base</dimen>\n<style name="Look.Small" />\n</resources>\n',
  ],
  "app/src/main/res/values/strings.xml": [
    strings("title", "hint"),
    strings("hint", "title", "extra"),
    strings("title"),
  ],
  "app/src/main/res/values-de/strings.xml": [strings("title", "hint"), strings("title"), null],
};

/** One number for each file picks its version. */
export function treeOf(choices: readonly number[]): Tree {
  return Object.fromEntries(
    Object.entries(VERSIONS).flatMap(([path, versions], index) => {
      const text = versions[(choices[index] ?? 0) % versions.length];
      return text ? [[path, text]] : [];
    }),
  );
}
