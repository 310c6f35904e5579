import {
  IntentWithNullActionLaunch,
  UnsafeImplicitIntentLaunch,
} from "../../../src/checks/security/implicit-intents.js";
import { UnsafeIntentLaunch } from "../../../src/checks/security/intent-redirection.js";
import {
  MutableImplicitPendingIntent,
  UnspecifiedImmutableFlag,
} from "../../../src/checks/security/pending-intents.js";
import { cases } from "../../support/cases.js";
import { jv, kt, manifest } from "./support.js";

const hidden = (tag: string, action: string) =>
  `<${tag} android:name=".Hidden${tag}" android:exported="false"><intent-filter><action android:name="${action}" /></intent-filter></${tag}>`;
const HIDDEN = manifest({
  components: hidden("receiver", "test.PING") + hidden("activity", "android.intent.action.MAIN"),
});

cases(UnsafeImplicitIntentLaunch, {
  "reports the call that gives the action": {
    files: [
      HIDDEN,
      kt(
        `fun f(c: Context) { c.sendBroadcast([|Intent("test.PING")|]); c.sendBroadcast(Intent().apply { [|action = "test.PING"|] }) }`,
      ),
    ],
    says: "`test.pkg.Hiddenreceiver`",
  },
  "accepts explicit intents, other kinds of launch and other categories": [
    HIDDEN,
    kt(`fun aim(i: Intent) {}
    fun f(c: Context) {
      c.sendBroadcast(Intent("test.PING").setPackage("test.pkg"))
      c.sendBroadcast(Intent("test.PING").also { aim(it) })
      c.startActivity(Intent("test.PING"))
      c.startActivity(Intent(Intent.ACTION_MAIN).addCategory(Intent.CATEGORY_HOME))
    }`),
  ],
});

cases(IntentWithNullActionLaunch, {
  "reports only a bare intent that is launched": jv(`class A extends Activity { void f(Intent given) {
    Intent bare = [|new Intent()|];
    bare.putExtra("a", 1);
    startActivity(bare);
    Intent aimed = new Intent();
    aimed.setClassName("a", "b");
    startActivity(aimed);
    startActivity(new Intent(given));
    startActivity(new Intent(this, A.class));
    setResult(0, new Intent());
  } }`),
});

cases(UnspecifiedImmutableFlag, {
  "reports known flags that lack the choice": {
    files: [
      manifest(),
      kt(`fun f(c: Context, i: Intent, flags: Int) {
      PendingIntent.getService(c, 0, i, [|PendingIntent.FLAG_ONE_SHOT|])
      PendingIntent.getService(c, 0, i, PendingIntent.FLAG_ONE_SHOT or PendingIntent.FLAG_IMMUTABLE)
      PendingIntent.getService(c, 0, i, flags)
      if (Build.VERSION.SDK_INT < 23) PendingIntent.getService(c, 0, i, 0)
    }`),
    ],
    fixed: "FLAG_ONE_SHOT or android.app.PendingIntent.FLAG_IMMUTABLE",
  },
  "accepts a target from before the flag": [
    manifest({ target: 22 }),
    kt(`fun f(c: Context, i: Intent) = PendingIntent.getService(c, 0, i, 0)`),
  ],
});

cases(MutableImplicitPendingIntent, {
  "reports only intents that are known to be implicit": [
    manifest(),
    kt(`const val M = PendingIntent.FLAG_MUTABLE
    fun f(c: Context, given: Intent) {
      val open = Intent("a")
      [|PendingIntent.getService(c, 0, open, M)|]
      [|PendingIntent.getActivities(c, 0, arrayOf(given, open), M)|]
      PendingIntent.getService(c, 0, Intent("a").apply { \`package\` = "b" }, M)
      PendingIntent.getService(c, 0, Intent("a"), M or PendingIntent.FLAG_NO_CREATE)
      PendingIntent.getService(c, 0, given, M)
    }`),
  ],
});

const relay = (tag: string, more = "") =>
  manifest({ components: `<${tag} android:name=".Relay" android:exported="true" ${more} />` });

cases(UnsafeIntentLaunch, {
  "reports a nested or parsed intent, unless the code aims it": [
    relay("receiver"),
    jv(`class Relay extends BroadcastReceiver { public void onReceive(Context c, Intent intent) {
      Intent next = [|intent.getExtras().getParcelable("next")|];
      c.startService(next);
      c.startActivity([|Intent.parseUri(intent.getStringExtra("uri"), 0)|]);
      Intent aimed = intent.getParcelableExtra("aimed");
      aimed.setClassName("a", "b");
      c.startActivity(aimed);
      c.startActivity(Intent.parseUri("intent:", 0));
    } }`),
  ],
  "reports the activity's own intent when it is sent on": [
    relay("activity"),
    kt(`class Relay : Activity() {
      fun answer() = setResult(RESULT_OK, [|intent|])
      fun restart() { val again = [|intent|]; finish(); startActivity(again) }
      override fun onNewIntent([|next|]: Intent) = startActivity(Intent(next))
    }`),
  ],
  "accepts its own intent once that is replaced or aimed": [
    relay("activity"),
    kt(`class Relay : Activity() {
      fun replace() { intent = Intent(this, Relay::class.java); startActivity(intent) }
      fun aimInScope() { intent.apply { setClassName("a", "b") }; startActivity(intent) }
      fun aimThroughLocal() { val own = intent; own.setClassName("a", "b"); startActivity(intent) }
      fun aim() { intent.setClassName("a", "b"); startActivity(intent) }
    }`),
  ],
  "accepts a guarded component": [
    relay("activity", `android:permission="test.OWN"`),
    kt(`class Relay : Activity() { fun f() = startActivity(intent.getParcelableExtra<Intent>("next")) }`),
  ],
  "accepts the result of an activity that the app started": [
    relay("activity"),
    kt(
      `class Relay : Activity() { fun onResult(data: Intent) = startActivity(data.getParcelableExtra<Intent>("next")) }`,
    ),
  ],
});
