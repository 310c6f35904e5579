import { defineDetector, defineIssue } from "../../api/index.js";

const ALIAS = `<resources><item name="home" type="layout">@layout/wide_home</item></resources>`;

export const WrongFolder = defineIssue({
  id: "WrongFolder",
  brief: "Values file in a layout folder",
  category: "Correctness",
  priority: 8,
  severity: "fatal",
  explanation: `
    A \`<resources>\` file is read as such only in a \`values\` folder, even when it defines aliases of layouts. In a
    \`layout\` folder it is taken for a layout, and what it defines does not exist.
  `,
  example: { path: "res/layout/aliases.xml", bad: ALIAS, good: ALIAS, goodPath: "res/values/aliases.xml" },
});

export const wrongFolder = defineDetector({
  issues: [WrongFolder],
  xml: {
    in: ["layout"],
    document({ root }, context) {
      if (root.name === "resources")
        context.report(WrongFolder, root, "This file belongs in a `values` folder, not in `layout`");
    },
  },
});
