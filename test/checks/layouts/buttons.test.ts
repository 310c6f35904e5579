import { BackButton, ButtonCase, ButtonOrder, ButtonStyle } from "../../../src/checks/layouts/buttons.js";
import { cases, layout, values } from "../../support/cases.js";

const row = (buttons: string, attributes = "") => layout(`<LinearLayout${attributes}>${buttons}</LinearLayout>`);

cases(ButtonStyle, {
  "reports raised buttons in a row, coloured ones too": row(`<[|Button|] /><[|Button|] android:background="#f00" />`),
  "spares styled and flat buttons": row(
    `<Button style="?attr/flat" /><Button android:background="?attr/selectableItemBackground" /><Button android:background="@null" />`,
  ),
  "spares a column": row(`<Button /><Button />`, ` android:orientation="vertical"`),
  "spares a row whose style may make it a column": row(`<Button /><Button />`, ` style="@style/Elsewhere"`),
  "spares a row with other views": row(`<Button /><Button /><TextView />`),
  "spares a single button": row(`<Button />`),
});

cases(ButtonOrder, {
  "reports OK before Cancel, by the strings' text": [
    row(`<[|Button|] android:text="@string/go" /><Button android:text="@string/stop" />`),
    values(`<string name="go">"OK"</string><string name="stop">Cancel</string>`),
  ],
  "reports Cancel after another action": row(`<Button android:text="Send" /><[|Button|] android:text="Cancel" />`),
  "spares the usual order": row(`<Button android:text="Cancel" /><Button android:text="OK" />`),
});

cases(ButtonCase, {
  "mends the casing": { files: values(`<string name="stop"> "[|CANCEL|]" </string>`), fixed: `> "Cancel" <` },
  "spares a longer text": values(`<string name="stop">cancel order</string>`),
  "spares another language": values(`<string name="go">Ok</string>`, "res/values-it/strings.xml"),
});

cases(BackButton, {
  "reports a button labelled Back": [
    layout(`<[|Button|] android:text="@string/up" />`),
    values(`<string name="up">Back</string>`),
  ],
  "spares a label that only starts so": layout(`<Button android:text="Back up" />`),
});
