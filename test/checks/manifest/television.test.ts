import * as tv from "../../../src/checks/manifest/television.js";
import { cases, manifest, project } from "../../support/cases.js";
import { inApplication, LAUNCHER } from "./support.js";

const TV_LAUNCHER = LAUNCHER.replace("LAUNCHER", "LEANBACK_LAUNCHER");

cases([tv.MissingLeanbackLauncher, tv.MissingLeanbackSupport, tv.MissingTvBanner, tv.ImpliedTouchscreenHardware], {
  "spares an app for phones": inApplication(`<activity android:name=".A">${LAUNCHER}</activity>`),
  "spares an app for phones whose library has a TV launcher": {
    projects: [
      project("app", inApplication(`<activity android:name=".A">${LAUNCHER}</activity>`)).dependsOn(
        project("inspector", inApplication(`<activity android:name="tools.Inspector">${TV_LAUNCHER}</activity>`)),
      ),
    ],
  },
  "takes an alias with its own banner": manifest(`<manifest>
    <uses-feature android:name="android.software.leanback" />
    <uses-feature android:name="android.hardware.touchscreen" android:required="false" />
    <application><activity-alias android:name=".A" android:banner="@drawable/a">${TV_LAUNCHER}</activity-alias></application>
  </manifest>`),
});
