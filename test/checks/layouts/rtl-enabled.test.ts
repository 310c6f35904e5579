import { RtlEnabled } from "../../../src/checks/layouts/rtl-enabled.js";
import { cases, layout, manifest, project } from "../../support/cases.js";

const mirrored = layout(`<View android:paddingStart="4dp" />`);

cases(RtlEnabled, {
  "reports the manifest once": { files: [manifest().minSdk(21), mirrored], whole: ["AndroidManifest.xml"] },
  "counts a gravity": {
    files: [manifest().minSdk(21), layout(`<View android:gravity="top|end" />`)],
    whole: ["AndroidManifest.xml"],
  },
  "spares a library": { projects: [project("lib", manifest().minSdk(21), mirrored).type("library")] },
  "spares an app that has decided": [
    manifest(`<manifest package="test.pkg"><application android:supportsRtl="false" /></manifest>`),
    mirrored,
  ],
  "spares layouts without start or end": [manifest().minSdk(21), layout(`<View android:padding="4dp" />`)],
});
