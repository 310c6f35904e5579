import { defineDetector, defineIssue, setAttribute, unsafe, type XmlAttribute } from "../../api/index.js";
import { styledValue } from "./styles.js";
import { androidKeys } from "./views.js";

const path = "res/layout/main.xml";

export const TextViewEdits = defineIssue({
  id: "TextViewEdits",
  brief: "Input attribute on a view that takes no input",
  category: "Correctness",
  priority: 7,
  severity: "warning",
  explanation: `
    A label or a button accepts the attributes of a text field, since they share a class, but does not become one. The
    attribute may even do harm: an \`inputType\` stops a label from wrapping. Remove it, or use an \`EditText\` if
    users are to type here.
  `,
  example: { path, bad: `<TextView android:inputType="phone" />`, good: `<EditText android:inputType="phone" />` },
});

export const SelectableText = defineIssue({
  id: "SelectableText",
  brief: "Data that users cannot copy",
  category: "Usability",
  priority: 7,
  severity: "warning",
  enabledByDefault: false,
  explanation: `
    A \`TextView\` that has an id but no text is filled by code, often with something worth copying: an address, an order
    number, an error. \`android:textIsSelectable="true"\` lets users select it with a long press. The view then takes
    taps too, so leave it off in a row that is clickable.
  `,
  example: {
    path,
    bad: `<TextView android:id="@+id/order" />`,
    good: `<TextView android:id="@+id/order" android:textIsSelectable="true" />`,
  },
});

const SELECTABLE = "android:textIsSelectable";
const INPUT_KEYS = new Set(
  androidKeys(`
    autoText bufferType capitalize cursorVisible digits editable editorExtras imeActionId imeActionLabel imeOptions
    inputMethod inputType numeric password phoneNumber privateImeOptions
  `),
);
const SIGNS_OF_NO_DATA = [SELECTABLE, ...androidKeys("text visibility onClick clickable")];

function asksForInput({ key, value, element }: XmlAttribute): boolean {
  if (!INPUT_KEYS.has(key) || value === "false" || value === "none") return false;
  if (key === "android:cursorVisible") return element.value(SELECTABLE) !== "true";
  return key !== "android:bufferType" || value === "editable";
}

export const textViews = defineDetector({
  issues: [TextViewEdits, SelectableText],
  xml: {
    in: ["layout"],
    elements: {
      "TextView, Button, CheckBox, CheckedTextView, RadioButton, ToggleButton, Switch"(view, context) {
        for (const attribute of view.attributes.filter(asksForInput)) {
          context.report(
            TextViewEdits,
            attribute,
            `\`${attribute.key}\` is for an \`<EditText>\`: nobody can type into a \`<${view.name}>\``,
          );
        }
      },
      TextView(view, context) {
        if (!view.has("android:id") || !context.isEnabled(SelectableText)) return;
        if (SIGNS_OF_NO_DATA.some((key) => styledValue(view, key, context.module) !== undefined)) return;
        context.report(
          SelectableText,
          view,
          `Users cannot copy what code shows here without \`${SELECTABLE}="true"\``,
          {
            fix: unsafe(setAttribute(view, SELECTABLE, "true")),
          },
        );
      },
    },
  },
});
