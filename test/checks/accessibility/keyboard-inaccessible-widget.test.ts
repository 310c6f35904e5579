import { KeyboardInaccessibleWidget } from "../../../src/checks/accessibility/keyboard-inaccessible-widget.js";
import { cases, layout, xml } from "../../support/cases.js";

cases(KeyboardInaccessibleWidget, {
  "makes a clickable view focusable": {
    files: layout(`<View [|android:clickable="true"|] />`),
    fixed: `android:clickable="true" android:focusable="true"`,
  },
  "spares a view that is kept from the focus on purpose": layout(
    `<View android:clickable="true" android:focusable="false" />`,
  ),
  "spares a view that is not clickable": layout(`<View android:clickable="false" />`),
  "spares an app for Android 8.0 and later": [
    xml("AndroidManifest.xml", `<manifest package="test.pkg"><uses-sdk android:minSdkVersion="26" /></manifest>`),
    layout(`<View android:clickable="true" />`),
  ],
});
