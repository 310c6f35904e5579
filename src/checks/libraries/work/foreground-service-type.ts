import { defineDetector } from "../../../api/index.js";
import { workIssue } from "./issue.js";

const SERVICE = "androidx.work.impl.foreground.SystemForegroundService";

export const SpecifyForegroundServiceType = workIssue({
  id: "SpecifyForegroundServiceType",
  brief: "Worker's foreground service type is not in the manifest",
  severity: "fatal",
  explanation: `
    A long-running worker runs in WorkManager's \`SystemForegroundService\`. Android throws when that service starts with a
    type which the manifest does not give it. Declare the service again, with \`android:foregroundServiceType\`.
  `,
  example: {
    path: "AndroidManifest.xml",
    bad: "<manifest>\n  <application />\n</manifest>",
    good: `<manifest>\n  <application>\n    <service\n      android:name="${SERVICE}"\n      android:foregroundServiceType="dataSync" />\n  </application>\n</manifest>`,
    with: {
      "src/Upload.kt": [
        "import android.app.Notification",
        "import android.content.pm.ServiceInfo.FOREGROUND_SERVICE_TYPE_DATA_SYNC",
        "import androidx.work.ForegroundInfo\n",
        "fun info(progress: Notification) = ForegroundInfo(1, progress, FOREGROUND_SERVICE_TYPE_DATA_SYNC)",
      ].join("\n"),
    },
  },
});

/** By the bit that each has in `ServiceInfo`. */
const TYPES =
  "dataSync mediaPlayback phoneCall location connectedDevice mediaProjection camera microphone health remoteMessaging systemExempted shortService fileManagement mediaProcessing";
const SPECIAL_USE = 1 << 30;

function typesIn(flags: number): string[] {
  const types = TYPES.split(" ").filter((_, bit) => flags & (1 << bit));
  return flags & SPECIAL_USE ? [...types, "specialUse"] : types;
}

export const foregroundServiceType = defineDetector({
  issues: [SpecifyForegroundServiceType],
  code: {
    constructors: {
      "androidx.work.ForegroundInfo"(call, context) {
        const flags = context.symbols.constantOf(call.arguments[2]);
        // -1 stands for whatever the manifest says.
        if (typeof flags !== "number" || flags < 0) return;
        const { manifest, kind, checkedBy } = context.module;
        // A library may leave the declaration to the app.
        if (!manifest.isComplete || (kind !== "application" && checkedBy === undefined)) return;
        const declared = manifest.component(SERVICE)?.value("android:foregroundServiceType") ?? "";
        if (declared.includes("${")) return;
        for (const type of typesIn(flags).filter((each) => !declared.split(/\s*\|\s*/).includes(each))) {
          const message = `The manifest does not give \`SystemForegroundService\` the \`foregroundServiceType\` \`${type}\``;
          context.report(SpecifyForegroundServiceType, call, message);
        }
      },
    },
  },
});
