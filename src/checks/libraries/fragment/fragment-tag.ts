import { defineDetector, renameElement, unsafe } from "../../../api/index.js";
import { fragmentIssue } from "./issue.js";

const CONTAINER = "androidx.fragment.app.FragmentContainerView";

export const FragmentTagUsage = fragmentIssue({
  id: "FragmentTagUsage",
  brief: "Layout uses the `<fragment>` tag",
  severity: "warning",
  explanation: `
    A fragment from a \`<fragment>\` tag is made during inflation, outside any transaction. Its lifecycle then runs out of
    step with other fragments', and it cannot be replaced. \`FragmentContainerView\` adds it with an ordinary transaction.
  `,
  example: {
    path: "res/layout/main.xml",
    bad: `<fragment android:id="@+id/list" android:name="com.example.Inbox" />`,
    good: `<${CONTAINER} android:id="@+id/list" android:name="com.example.Inbox" />`,
  },
});

export const fragmentTag = defineDetector({
  issues: [FragmentTagUsage],
  xml: {
    in: ["layout"],
    elements: {
      fragment(element, context) {
        // The fragment then gets its view later, which code in `onCreate` may not expect.
        const fix = unsafe(renameElement(element, CONTAINER));
        context.report(FragmentTagUsage, element, "Use `FragmentContainerView` in place of `<fragment>`", { fix });
      },
    },
  },
});
