import { Autofill, InvalidImeActionId, TextFields } from "../../../src/checks/layouts/text-fields.js";
import { cases, layout, manifest, values } from "../../support/cases.js";

const current = manifest().targetSdk(34);

cases(TextFields, {
  "proposes the type that the id suggests": {
    files: layout(`<[|EditText|] android:id="@+id/workEmail" />`),
    fixed: `android:inputType="textEmailAddress"`,
  },
  "reports a type against the id": layout(`<EditText android:id="@+id/new_password" [|android:inputType="text"|] />`),
  "spares an id that only ends in those letters": layout(
    `<EditText android:id="@+id/headphone" android:inputType="text" />`,
  ),
  "takes the type from a style": [
    layout(`<EditText style="@style/Field" />`),
    values(`<style name="Field"><item name="android:inputType">text</item></style>`),
  ],
});

cases(Autofill, {
  "reports a field without hints": [current, layout(`<[|EditText|] />`)],
  "spares a field that opts out, or whose group does": [
    current,
    layout(`
      <FrameLayout>
        <EditText android:importantForAutofill="no" />
        <FrameLayout android:importantForAutofill="noExcludeDescendants"><EditText /></FrameLayout>
      </FrameLayout>
    `),
  ],
  "spares an app that targets an older level": [manifest().targetSdk(25), layout(`<EditText />`)],
});

cases(InvalidImeActionId, {
  "reports an id": layout(`<EditText [|android:imeActionId="@id/send"|] />`),
  "reports a word": layout(`<EditText [|android:imeActionId="send"|] />`),
  "spares integers": layout(
    `<FrameLayout><EditText android:imeActionId="0x6" /><EditText android:imeActionId="@integer/send" /></FrameLayout>`,
  ),
});
