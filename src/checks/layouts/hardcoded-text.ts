import { defineDetector, defineIssue, replace } from "../../api/index.js";

export const HardcodedText = defineIssue({
  id: "HardcodedText",
  brief: "Hardcoded text",
  category: "Internationalization",
  priority: 5,
  severity: "warning",
  explanation: `
    Text written into a layout or a menu cannot be translated, and must be repeated in each variant of that file.
    Move it to \`strings.xml\`, and refer to it as \`@string/name\`. For text that only the preview should show, use
    \`tools:text\`.
  `,
  example: {
    path: "res/layout/main.xml",
    bad: `<Button android:text="Save" />`,
    good: `<Button android:text="@string/save" />`,
  },
});

const SHOWN_TO_USERS = "text contentDescription hint label prompt textOn textOff title description"
  .split(" ")
  .map((name) => `android:${name}`);

/** What the project templates put in a new layout. */
const PLACEHOLDERS = new Set(["Hello World!", "Large Text", "Medium Text", "Small Text"]);

/** Other text needs a new entry in `strings.xml`, and a fix edits one file only. */
const PLATFORM_STRINGS = new Map([
  ["OK", "@android:string/ok"],
  ["Cancel", "@android:string/cancel"],
]);

export const hardcodedText = defineDetector({
  issues: [HardcodedText],
  xml: {
    in: ["layout", "menu", "xml"],
    attributes: {
      [SHOWN_TO_USERS.join()](attribute, context) {
        const { value, element } = attribute;
        if (value === "" || /^[@?]/.test(value)) return;
        if (PLACEHOLDERS.has(value) || value === `New ${element.name}`) return;
        // Among the many formats of res/xml, only managed configurations are held to this.
        if (context.file.folder?.type === "xml" && context.document.root.name !== "restrictions") return;
        const resource = PLATFORM_STRINGS.get(value);
        const fix = resource === undefined ? undefined : replace(attribute.valueRange, resource);
        context.report(HardcodedText, attribute, `"${value}" cannot be translated here; use a \`@string\` resource`, {
          fix,
        });
      },
    },
  },
});
