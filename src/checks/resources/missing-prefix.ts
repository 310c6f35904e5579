import { defineDetector, defineIssue, renameAttribute, unsafe } from "../../api/index.js";

export const MissingPrefix = defineIssue({
  id: "MissingPrefix",
  brief: "Attribute without its android: prefix",
  category: "Correctness",
  priority: 6,
  severity: "error",
  explanation: `
    The framework reads only the attributes in its own namespace. Without \`android:\` the file still builds, and the
    attribute does nothing.
  `,
  limits: "A prefix other than `android:` on a framework view is not reported, since libraries read such attributes.",
  example: {
    path: "res/layout/main.xml",
    bad: `<LinearLayout orientation="vertical" />`,
    good: `<LinearLayout android:orientation="vertical" />`,
  },
});

/** Platform attributes of these names exist, but the inflater and the build tools read the plain ones. */
const PLAIN_ATTRIBUTES = new Set(["layout", "class", "style", "package", "split"]);
const DATA_BINDING_TAGS = new Set(["layout", "data", "variable", "import"]);

export const missingPrefix = defineDetector({
  issues: [MissingPrefix],
  xml: {
    in: ["manifest", "layout", "menu", "drawable", "color", "anim", "animator", "interpolator"],
    attributes: {
      "*"(attribute, context) {
        const { name, element, value } = attribute;
        if (name.includes(":") || PLAIN_ATTRIBUTES.has(name) || /^@=?\{/.test(value)) return;
        if (element.namespace !== "" || element.name.includes(":") || DATA_BINDING_TAGS.has(element.name)) return;
        const meant = name.replace(/^android\W/, "");
        // A custom view may read plain attributes by itself.
        const isCustomView = element.name.includes(".") || element.name === "view";
        if ((isCustomView && meant === name) || context.platform.resourceSince("attr", meant) === undefined) return;
        const key = `android:${meant}`;
        const fix = element.has(key) ? undefined : unsafe(renameAttribute(attribute, key));
        context.report(MissingPrefix, attribute, `\`${name}\` is ignored; it should be \`${key}\``, { fix });
      },
    },
  },
});
