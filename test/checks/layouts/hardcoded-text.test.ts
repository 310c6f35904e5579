import { HardcodedText } from "../../../src/checks/layouts/hardcoded-text.js";
import { cases, layout, xml } from "../../support/cases.js";

cases(HardcodedText, {
  "reports text that users see, and quotes it": {
    files: layout(`<EditText [|android:hint="Name"|] android:tag="name" />`),
    says: `"Name"`,
  },
  "offers the platform's own string": {
    files: layout(`<Button [|android:text="Cancel"|] />`),
    fixed: `"@android:string/cancel"`,
  },
  "reports a menu's title": xml("res/menu/main.xml", `<menu><item [|android:title="Share"|] /></menu>`),
  "spares references, expressions and empty text": layout(
    `<Button android:text="@string/save" android:hint="?attr/hint" android:textOn="@{model.on}" android:textOff="" />`,
  ),
  "spares text for the preview": layout(`<Button tools:text="Save" />`),
  "spares a preference screen": xml("res/xml/settings.xml", `<PreferenceScreen android:title="Settings" />`),
});
