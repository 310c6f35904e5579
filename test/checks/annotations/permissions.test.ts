import { MissingPermission } from "../../../src/checks/annotations/missing-permission.js";
import { NotificationPermission } from "../../../src/checks/annotations/notification-permission.js";
import { app, cases, java, kotlin, project, xml } from "../../support/cases.js";

const asking = (...names) =>
  xml(
    "AndroidManifest.xml",
    `<manifest>${names.map((name) => `<uses-permission android:name="android.permission.${name}" />`).join("")}</manifest>`,
  );

cases(MissingPermission, {
  "reports what the manifest lacks": {
    files: [app(), asking(), kotlin(`fun buzz(motor: android.os.Vibrator) = [|motor.vibrate(5)|]`)],
    says: "`Vibrator.vibrate` needs `android.permission.VIBRATE`",
  },
  "reads the manifests of other modules": {
    projects: [
      project("app", app(), asking(), kotlin(`fun buzz(motor: android.os.Vibrator) = motor.vibrate(5)`)).dependsOn(
        project("core", asking("VIBRATE")),
      ),
    ],
  },
  "allows for what libraries add": [
    app({ libraries: ["com.onesignal:OneSignal:5.1.0"] }),
    asking(),
    kotlin(
      `fun test(motor: android.os.Vibrator, network: android.net.ConnectivityManager) { motor.vibrate(5); network.activeNetwork }`,
    ),
  ],
  "wants a runtime check for a dangerous permission": [
    app(),
    asking("BLUETOOTH_CONNECT"),
    kotlin(`
      import android.bluetooth.BluetoothDevice
      import android.content.Context
      fun Context.mayConnect() = checkSelfPermission("android.permission.BLUETOOTH_CONNECT") == 0
      fun bare(device: BluetoothDevice) = [|device.name|]
      fun late(device: BluetoothDevice, context: Context) { [|device.name|]; context.mayConnect() }
      fun helped(device: BluetoothDevice, context: Context) { if (context.mayConnect()) device.name }
      fun caught(device: BluetoothDevice) = try { device.name } catch (e: SecurityException) { null }
      fun old(device: BluetoothDevice) { if (android.os.Build.VERSION.SDK_INT < 31) device.name }
      @androidx.annotation.RequiresPermission("android.permission.BLUETOOTH_CONNECT") fun passed(device: BluetoothDevice) = device.name
      fun caller(device: BluetoothDevice) = [|passed(device)|]`),
    java(
      `class A { String name(android.bluetooth.BluetoothDevice device) throws SecurityException { return device.getName(); } }`,
    ),
  ],
  "ignores a permission that is newer than the target": [
    app({ targetSdk: 30 }),
    asking(),
    kotlin(`fun name(device: android.bluetooth.BluetoothDevice) = device.name`),
  ],
  "keeps a requirement of old levels to those": [
    app({ minSdk: 23 }),
    asking("ACCESS_FINE_LOCATION"),
    kotlin(`
      fun stop(places: android.location.LocationManager, listener: android.location.LocationListener) = places.removeUpdates(listener)
      fun list(accounts: android.accounts.AccountManager) = accounts.accounts`),
  ],
  "knows that one permission gives another": [
    app(),
    asking("USE_EXACT_ALARM"),
    kotlin(
      `fun wake(alarms: android.app.AlarmManager, info: android.app.AlarmManager.AlarmClockInfo, intent: android.app.PendingIntent) = alarms.setAlarmClock(info, intent)`,
    ),
  ],
  "follows an intent's action": [
    app(),
    asking(),
    kotlin(`
      import android.content.Intent
      fun close(context: android.content.Context) {
        val intent = Intent().apply { action = Intent.ACTION_CLOSE_SYSTEM_DIALOGS }
        [|context.sendBroadcast(intent)|]
        if (android.os.Build.VERSION.SDK_INT < 31) context.sendBroadcast(intent)
        context.sendBroadcast(Intent(Intent.ACTION_VIEW))
      }`),
  ],
});

const posting = (call = "manager.notify(1, alert)") =>
  kotlin(`fun post(manager: android.app.NotificationManager, alert: android.app.Notification) = ${call}`);

cases(NotificationPermission, {
  "reports a notification without it": [app(), asking(), posting("[|manager.notify(1, alert)|]")],
  "accepts the permission": [app(), asking("POST_NOTIFICATIONS"), posting()],
  "accepts an older target": [app({ targetSdk: 32 }), asking(), posting()],
  "holds a library's notification against the app": {
    projects: [
      project("app", app(), xml("AndroidManifest.xml", "<[|manifest|] />")).dependsOn(project("core", posting())),
    ],
  },
});
