import { LabelFor } from "../../../src/checks/accessibility/label-for.js";
import { cases, layout } from "../../support/cases.js";

const captioned = (field: string) =>
  layout(`<LinearLayout>${field}<TextView android:text="@string/city" android:labelFor="@id/city" /></LinearLayout>`);

cases(LabelFor, {
  "reports a field that no caption points at": captioned(`<[|AutoCompleteTextView|] android:id="@+id/street" />`),
  "reports an empty hint": layout(`<EditText [|android:hint=""|] />`),
  "reports a field with two labels": captioned(`<[|EditText|] android:id="@+id/city" android:hint="@string/city" />`),
  "reports a caption without words": layout(`<TextView [|android:labelFor="@id/city"|] />`),
  "spares a field whose caption comes after it": captioned(`<EditText android:id="@+id/city" />`),
  "spares a field in a TextInputLayout": layout(
    `<com.google.android.material.textfield.TextInputLayout><EditText /></com.google.android.material.textfield.TextInputLayout>`,
  ),
});
