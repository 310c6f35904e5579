// How layouts are put together from one another.
import {
  type CheckedFile,
  defineFact,
  groupBy,
  type ModuleContext,
  type ModuleInfo,
  type WholeModule,
  type XmlDocument,
  type XmlElement,
} from "../../api/index.js";
import { includedLayoutOf } from "./views.js";

export function layoutFilesOf(module: WholeModule): CheckedFile[] {
  return module.files.filter(
    ({ kind, role, folder }) => kind === "resource" && role === "main" && folder?.type === "layout",
  );
}

/** What an `<include>` pulls in: the variant in the named folder, else the default one, else any. */
export function includedDocument(
  include: XmlElement,
  folderName: string | undefined,
  module: ModuleInfo,
): XmlDocument | undefined {
  const name = includedLayoutOf(include);
  const variants = name === undefined ? [] : module.findResources("layout", name).filter(({ isFile }) => isFile);
  const inFolder = (wanted: string | undefined) => variants.find(({ folder }) => folder.name === wanted);
  return (inFolder(folderName) ?? inFolder("layout") ?? variants[0])?.element?.document;
}

export interface Inclusion {
  readonly layout: string;
  /** The tag around the `<include>`. */
  readonly parent: string;
}

const inclusions = defineFact("layouts.inclusions", ({ xml }): Inclusion[] =>
  (xml?.elements ?? []).flatMap((element) => {
    const layout = includedLayoutOf(element);
    return layout && element.parent ? [{ layout, parent: element.parent.name }] : [];
  }),
);

/** Every `<include>` of the module, by the layout that it pulls in. */
export function inclusionsByLayout(context: ModuleContext): Map<string, Inclusion[]> {
  const all = context.facts(inclusions, layoutFilesOf(context.module)).flatMap((found) => found ?? []);
  return groupBy(all, ({ layout }) => layout);
}
