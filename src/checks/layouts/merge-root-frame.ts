import { defineDetector, defineFact, defineIssue, resourceNameOf, wrapped, type XmlElement } from "../../api/index.js";
import { type CodeUse, codeFilesOf, usesInCode } from "./code-uses.js";
import { inclusionsByLayout, layoutFilesOf } from "./includes.js";
import { androidKeys, hasPadding, HEIGHT, isMatchParent, WIDTH } from "./views.js";

export const MergeRootFrame = defineIssue({
  id: "MergeRootFrame",
  brief: "`FrameLayout` that `<merge>` could replace",
  category: "Performance",
  priority: 4,
  severity: "warning",
  explanation: `
    An activity puts its content into a \`FrameLayout\`. A layout that is shown there, or is included in another frame,
    gains nothing from a plain \`FrameLayout\` at its root but one more level to measure. With \`<merge>\` as the root,
    its children go straight into the outer frame. First make sure that no code looks for the root by its id.
  `,
  example: {
    path: "res/layout/photo.xml",
    bad: `<FrameLayout android:layout_width="match_parent" android:layout_height="match_parent"><ImageView /></FrameLayout>`,
    good: `<merge><ImageView /></merge>`,
    with: { "res/layout/main.xml": `<FrameLayout><include layout="@layout/photo" /></FrameLayout>` },
  },
});

const OWN_EFFECTS = ["style", ...androidKeys("background foreground layout_gravity fitsSystemWindows")];

function isPlainFrame(root: XmlElement): boolean {
  if (root.name !== "FrameLayout" || !isMatchParent(root.value(WIDTH)) || !isMatchParent(root.value(HEIGHT)))
    return false;
  return !hasPadding(root) && !OWN_EFFECTS.some((key) => root.has(key));
}

const hasPlainFrame = defineFact("layouts.hasPlainFrame", ({ xml }) => xml !== undefined && isPlainFrame(xml.root));

function isContentView({ node, symbols }: CodeUse): boolean {
  const user = wrapped(node).parent?.parent;
  const call = user && symbols.callOf(user);
  return call?.method.name === "setContentView" && call.arguments.length === 1;
}

export const mergeRootFrame = defineDetector({
  issues: [MergeRootFrame],
  readsCode: true,
  conclude(context) {
    const files = layoutFilesOf(context.module);
    const isPlain = context.facts(hasPlainFrame, files);
    const frames = files.filter((_, index) => isPlain[index]);
    if (frames.length === 0) return;
    const names = new Set(frames.map(({ path }) => resourceNameOf(path)));
    const uses = usesInCode(context, codeFilesOf(context), "layout", (name) => names.has(name));
    const contentViews = new Set(uses.filter(isContentView).map(({ name }) => name));
    const inclusions = inclusionsByLayout(context);
    for (const file of frames) {
      const name = resourceNameOf(file.path);
      const isFramed = contentViews.has(name) || inclusions.get(name)?.some(({ parent }) => parent === "FrameLayout");
      const root = isFramed && context.xml(file)?.root;
      if (root)
        context.report(
          MergeRootFrame,
          root,
          `\`${name}\` is shown inside a frame already, so its \`<FrameLayout>\` could be a \`<merge>\``,
        );
    }
  },
});
