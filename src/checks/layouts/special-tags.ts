import { defineDetector, defineIssue, renameElement } from "../../api/index.js";

const path = "res/layout/main.xml";

export const WrongCase = defineIssue({
  id: "WrongCase",
  brief: "Special tag with a capital letter",
  category: "Correctness",
  priority: 4,
  severity: "fatal",
  explanation: `
    \`<merge>\`, \`<include>\`, \`<fragment>\` and \`<requestFocus>\` are instructions to the inflater. With a capital
    letter, it takes the tag for the name of a view class, finds none, and crashes.
  `,
  example: { path, bad: `<Merge><Switch /></Merge>`, good: `<merge><Switch /></merge>` },
});

export const MissingId = defineIssue({
  id: "MissingId",
  brief: "`<fragment>` without an id or a tag",
  category: "Correctness",
  priority: 5,
  severity: "warning",
  explanation: `
    When an activity is created anew, as after a rotation, each fragment gets its saved state back by its
    \`android:id\` or \`android:tag\`. One that has neither may lose what the user typed, or get the state of another.
  `,
  example: {
    path,
    bad: `<fragment android:name="com.example.MapFragment" />`,
    good: `<fragment android:id="@+id/map" android:name="com.example.MapFragment" />`,
  },
});

export const specialTags = defineDetector({
  issues: [WrongCase, MissingId],
  xml: {
    in: ["layout"],
    elements: {
      "Merge, Include, Fragment, RequestFocus"(element, context) {
        const tag = element.name.charAt(0).toLowerCase() + element.name.slice(1);
        context.report(WrongCase, element, `\`<${element.name}>\` names no view; write \`<${tag}>\``, {
          fix: renameElement(element, tag),
        });
      },
      fragment(fragment, context) {
        if (fragment.has("android:id") || fragment.has("android:tag")) return;
        context.report(
          MissingId,
          fragment,
          "This `<fragment>` needs an `android:id` or an `android:tag` to get its saved state back",
        );
      },
    },
  },
});
