import {
  defineDetector,
  defineIssue,
  getOrCreate,
  groupBy,
  type XmlContext,
  type XmlDocument,
  type XmlElement,
} from "../../api/index.js";
import { includedDocument } from "./includes.js";
import { idOf, includedLayoutOf, rootView } from "./views.js";

const path = "res/layout/main.xml";

export const DuplicateIds = defineIssue({
  id: "DuplicateIds",
  brief: "Two views with one id",
  category: "Correctness",
  priority: 7,
  severity: "fatal",
  explanation: `
    Code that looks up an id gets the first view that has it, and never the second. The two also share one slot of
    saved state, so after a rotation one shows the other's content. Give each view an id of its own.
  `,
  example: {
    path,
    bad: `<LinearLayout><Switch android:id="@+id/wifi" /><TextView android:id="@+id/wifi" /></LinearLayout>`,
    good: `<LinearLayout><Switch android:id="@+id/wifi" /><TextView android:id="@+id/wifi_state" /></LinearLayout>`,
  },
});

export const DuplicateIncludedIds = defineIssue({
  id: "DuplicateIncludedIds",
  brief: "Id that an `<include>` brings in again",
  category: "Correctness",
  priority: 6,
  severity: "warning",
  explanation: `
    An included layout becomes part of the same tree of views, ids and all. If an id then occurs twice, a lookup from
    the top finds only the first view, and saved state may go to the wrong one. Rename one of them, or always look the
    id up from the included layout's root.
  `,
  example: {
    path,
    bad: `<LinearLayout><include layout="@layout/header" /><TextView android:id="@+id/title" /></LinearLayout>`,
    good: `<LinearLayout><include layout="@layout/header" /><TextView android:id="@+id/song" /></LinearLayout>`,
    with: { "res/layout/header.xml": `<FrameLayout><TextView android:id="@+id/title" /></FrameLayout>` },
  },
});

function newIdOf(view: XmlElement): string | undefined {
  return view.value("android:id")?.startsWith("@+id/") ? idOf(view) : undefined;
}

function checkOwnIds({ elements }: XmlDocument, context: XmlContext): void {
  for (const [id, [first, ...later]] of groupBy(elements, newIdOf)) {
    if (id === undefined || !first) continue;
    for (const attribute of later.flatMap((view) => view.attribute("android:id") ?? [])) {
      context.report(DuplicateIds, attribute, `An earlier view of this layout is \`@+id/${id}\` too`, {
        secondary: [{ at: first.attribute("android:id") ?? first, message: "The first one" }],
      });
    }
  }
}

/** The ids that an `<include>` adds to the tree, at any depth. An id of its own replaces that of the included root. */
function idsBroughtBy(include: XmlElement, seen: Set<string>, context: XmlContext): Set<string> {
  const ids = new Set<string>();

  const includes = [include];
  for (const next of includes) {
    const document = includedDocument(next, context.file.folder?.name, context.module);
    if (!document || seen.has(document.path)) continue;
    seen.add(document.path);
    const renamed = next.has("android:id") ? rootView(document) : undefined;
    for (const view of document.elements) {
      const id = view === renamed ? undefined : newIdOf(view);
      if (id) ids.add(id);
      if (view.name === "include") includes.push(view);
    }
  }
  return ids;
}

function checkIncludedIds({ elements }: XmlDocument, context: XmlContext): void {
  const includes = elements.filter(includedLayoutOf);
  if (includes.length === 0) return;
  // Each layout counts once. Repeating one is deliberate: code then looks ids up from each copy's root.
  const seen = new Set([context.document.path]);
  const firstSources = new Map(elements.map((view) => [newIdOf(view), view]));
  for (const include of includes) {
    for (const id of idsBroughtBy(include, seen, context)) {
      const rival = getOrCreate(firstSources, id, () => include);
      if (rival === include) continue;
      const elsewhere = newIdOf(rival) === id ? "this layout" : `\`${includedLayoutOf(rival)}\``;
      const message = `\`${includedLayoutOf(include)}\` brings in \`@+id/${id}\`, which ${elsewhere} has too`;
      context.report(DuplicateIncludedIds, include, message, { secondary: [{ at: rival, message: "Also here" }] });
    }
  }
}

export const duplicateIds = defineDetector({
  issues: [DuplicateIds, DuplicateIncludedIds],
  xml: [
    { in: ["layout", "menu"], document: checkOwnIds },
    { in: ["layout"], document: checkIncludedIds },
  ],
});
