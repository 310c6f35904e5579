import { RtlCompat } from "../../../src/checks/layouts/rtl-compat.js";
import { cases, layout, manifest } from "../../support/cases.js";

const old = manifest().minSdk(16).targetSdk(34);

cases(RtlCompat, {
  "adds the fallback": {
    files: [old, layout(`<View [|android:paddingStart="4dp"|] />`)],
    fixed: `android:paddingLeft="4dp"`,
  },
  "reports an alignment without a gravity": [old, layout(`<TextView [|android:textAlignment="viewEnd"|] />`)],
  "reports a gravity against the alignment": [
    old,
    layout(`<TextView android:textAlignment="viewEnd" [|android:gravity="top|left"|] />`),
  ],
  "spares a folder for newer devices": [old, layout(`<View android:paddingStart="4dp" />`, "res/layout-v17/main.xml")],
  "spares an app for newer devices": [manifest().minSdk(17), layout(`<View android:paddingStart="4dp" />`)],
});
