import { defineDetector, renameElement, unsafe } from "../../../api/index.js";
import { kotlinExample } from "../library-issue.js";
import { appCompatIssue } from "./issue.js";

const SWITCH = "android.widget.Switch";
const SWITCH_COMPAT = "androidx.appcompat.widget.SwitchCompat";
const MESSAGE = "`Switch` looks different on each Android version; use `SwitchCompat` or `MaterialSwitch`";
const explanation = `
  AppCompat swaps most platform widgets for its own as it inflates a layout, but not \`Switch\`. That one keeps the look of
  the device's Android version. Use AppCompat's \`SwitchCompat\`, or Material's \`MaterialSwitch\`.
`;

export const UseSwitchCompatOrMaterialXml = appCompatIssue({
  id: "UseSwitchCompatOrMaterialXml",
  brief: "Layout uses the platform's `Switch`",
  severity: "warning",
  explanation,
  example: { path: "res/layout/main.xml", bad: "<Switch />", good: `<${SWITCH_COMPAT} />` },
});

export const UseSwitchCompatOrMaterialCode = appCompatIssue({
  id: "UseSwitchCompatOrMaterialCode",
  brief: "Code uses the platform's `Switch`",
  severity: "warning",
  explanation,
  example: kotlinExample("", "class Settings {\n  lateinit var toggle: …\n}", SWITCH, SWITCH_COMPAT),
});

export const switches = defineDetector({
  issues: [UseSwitchCompatOrMaterialXml, UseSwitchCompatOrMaterialCode],
  xml: {
    in: ["layout"],
    elements: {
      Switch(element, context) {
        // Code that casts the view has to change with it.
        const fix = unsafe(renameElement(element, SWITCH_COMPAT));
        context.report(UseSwitchCompatOrMaterialXml, element, MESSAGE, { fix });
      },
    },
  },
  code: {
    references: {
      [SWITCH](node, _, context) {
        const { parent } = node;
        if (node.kind !== "type" || node.dimensions > 0) return;
        if (parent?.kind === "supertype") context.report(UseSwitchCompatOrMaterialCode, node, MESSAGE);
        else if (parent?.kind === "variable" && parent.type === node) {
          context.report(UseSwitchCompatOrMaterialCode, parent, MESSAGE);
        }
      },
    },
  },
});
