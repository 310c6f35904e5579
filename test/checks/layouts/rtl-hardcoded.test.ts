import { RtlHardcoded } from "../../../src/checks/layouts/rtl-hardcoded.js";
import { cases, kotlin, layout, manifest } from "../../support/cases.js";

const modern = manifest().minSdk(21);

cases(RtlHardcoded, {
  "renames a side": {
    files: [modern, layout(`<View [|android:layout_toLeftOf="@id/icon"|] />`)],
    fixed: `android:layout_toStartOf="@id/icon" />`,
  },
  "keeps the side for old devices": {
    files: [manifest().minSdk(16).targetSdk(34), layout(`<View [|android:paddingRight="4dp"|] />`)],
    fixed: `android:paddingRight="4dp" android:paddingEnd="4dp"`,
  },
  "removes a side that its twin replaces": {
    files: [modern, layout(`<View [|android:paddingLeft="4dp"|] android:paddingStart="4dp" />`)],
    fixed: `<View xmlns:android="http://schemas.android.com/apk/res/android" android:paddingStart="4dp" />`,
  },
  "mends one flag of a gravity": {
    files: [modern, layout(`<View android:gravity="[|top|right|]" />`)],
    fixed: `"top|end"`,
  },
  "reports the constant in code, and no namesake": {
    files: [
      modern,
      kotlin(`
      import android.view.Gravity
      enum class Hand { LEFT }
      val corner = Gravity.TOP or Gravity.[|LEFT|]
      val hand = Hand.LEFT
    `),
    ],
    fixed: "Gravity.START",
  },
  "spares equal spacing on both sides": [
    modern,
    layout(`<View android:paddingLeft="4dp" android:paddingRight="4dp" android:paddingStart="4dp" />`),
  ],
  "spares a gravity that names both": [
    modern,
    layout(`<View android:gravity="left|start" android:layout_gravity="left|right" />`),
  ],
  "spares an app that opts out": [
    manifest(`<manifest package="test.pkg"><application android:supportsRtl="false" /></manifest>`),
    layout(`<View android:paddingLeft="4dp" />`),
  ],
});
