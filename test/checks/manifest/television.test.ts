import * as tv from "../../../src/checks/manifest/television.js";
import { cases, manifest } from "../../support/cases.js";
import { inApplication, LAUNCHER } from "./support.js";

const TV_LAUNCHER = LAUNCHER.replace("LAUNCHER", "LEANBACK_LAUNCHER");

cases([tv.MissingLeanbackLauncher, tv.MissingLeanbackSupport, tv.MissingTvBanner, tv.ImpliedTouchscreenHardware], {
  "spares an app for phones": inApplication(`<activity android:name=".A">${LAUNCHER}</activity>`),
  "takes an alias with its own banner": manifest(`<manifest>
    <uses-feature android:name="android.software.leanback" />
    <uses-feature android:name="android.hardware.touchscreen" android:required="false" />
    <application><activity-alias android:name=".A" android:banner="@drawable/a">${TV_LAUNCHER}</activity-alias></application>
  </manifest>`),
});
