import {
  defineDetector,
  type Issue,
  renameAttribute,
  setAttribute,
  unsafe,
  type XmlAttribute,
  type XmlContext,
} from "../../../api/index.js";
import { appCompatIssue } from "./issue.js";

const path = "res/layout/main.xml";

export const UseAppTint = appCompatIssue({
  id: "UseAppTint",
  brief: "Image is tinted with `android:tint`",
  severity: "error",
  explanation: `
    The platform's \`android:tint\` behaves differently from one Android version to the next: old ones cannot read a
    color state list that uses theme attributes. AppCompat reads \`app:tint\` itself, and does the same everywhere.
  `,
  example: { path, bad: `<ImageView android:tint="#f00" />`, good: `<ImageView app:tint="#f00" />` },
});

export const UseCompatTextViewDrawableXml = appCompatIssue({
  id: "UseCompatTextViewDrawableXml",
  brief: "Compound drawable is set with an `android:` attribute",
  severity: "warning",
  explanation: `
    The drawables beside a \`TextView\` are loaded by the platform when they are named by \`android:\` attributes, so old
    devices miss newer vector features and tints. AppCompat loads those of \`app:drawableStartCompat\` and its kin.
  `,
  example: {
    path,
    bad: `<TextView android:drawableStart="@drawable/star" />`,
    good: `<TextView app:drawableStartCompat="@drawable/star" />`,
  },
});

export const UseAndroidAlpha = appCompatIssue({
  id: "UseAndroidAlpha",
  brief: "Color has `app:alpha` without `android:alpha`",
  severity: "error",
  explanation: `
    Only AppCompat reads \`app:alpha\`. Wherever the platform loads the color state list, the color comes out opaque.
    Both read \`android:alpha\`.
  `,
  example: {
    path: "res/color/label.xml",
    bad: `<selector><item android:color="#000" app:alpha="0.5" /></selector>`,
    good: `<selector><item android:color="#000" android:alpha="0.5" /></selector>`,
  },
});

export const UsingOnClickInXml = appCompatIssue({
  id: "UsingOnClickInXml",
  brief: "Click handler is named in a layout",
  severity: "warning",
  explanation: `
    \`android:onClick\` finds its method by reflection on the view's context. Before Android 6 that fails when the context
    is wrapped, as it is under \`android:theme\`, and the tap crashes the app. Set the listener in code.
  `,
  example: { path, bad: `<Button android:onClick="save" />`, good: `<Button android:id="@+id/save" />` },
});

const UNWRAPS_CONTEXTS = 23;
const SIDES = ["Start", "End", "Left", "Right", "Top", "Bottom"];
const COMPOUND_ATTRIBUTES = new Map([
  ...SIDES.map((side) => [`android:drawable${side}`, `app:drawable${side}Compat`] as const),
  ["android:drawableTint", "app:drawableTint"],
  ["android:drawableTintMode", "app:drawableTintMode"],
]);

function reportTwin(issue: Issue, attribute: XmlAttribute, twin: string, context: XmlContext): void {
  // A widget or notification is inflated without AppCompat, and so needs the platform's attribute.
  const fix = attribute.element.has(twin) ? undefined : unsafe(renameAttribute(attribute, twin));
  context.report(issue, attribute, `Use \`${twin}\`, since \`${attribute.key}\` bypasses AppCompat`, { fix });
}

export const appCompatAttributes = defineDetector({
  issues: [UseAppTint, UseCompatTextViewDrawableXml, UseAndroidAlpha, UsingOnClickInXml],
  xml: [
    {
      in: ["layout"],
      elements: {
        "ImageView ImageButton"(element, context) {
          const tint = element.attribute("android:tint");
          if (tint) reportTwin(UseAppTint, tint, "app:tint", context);
        },
        TextView(element, context) {
          for (const [key, twin] of COMPOUND_ATTRIBUTES) {
            const attribute = element.attribute(key);
            if (attribute) reportTwin(UseCompatTextViewDrawableXml, attribute, twin, context);
          }
        },
      },
      attributes: {
        "android:onClick"(attribute, context) {
          if (attribute.value.startsWith("@{") || (context.module.minSdk ?? Infinity) >= UNWRAPS_CONTEXTS) return;
          const message = `Old devices may not find \`${attribute.value}\` from \`android:onClick\`; set the listener in code`;
          context.report(UsingOnClickInXml, attribute, message);
        },
      },
    },
    {
      in: ["color"],
      attributes: {
        "app:alpha"(attribute, context) {
          const { element, value } = attribute;
          if (element.name !== "item" || element.has("android:alpha")) return;
          context.report(UseAndroidAlpha, attribute, "The platform ignores `app:alpha`; set `android:alpha`", {
            fix: setAttribute(element, "android:alpha", value),
          });
        },
      },
    },
  ],
});
