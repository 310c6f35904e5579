// The places where XML names a class that Android creates by reflection.
import type { XmlAttribute, XmlDocument, XmlElement } from "../../api/index.js";
import { isComputed, isRemoved } from "../shared/manifest-elements.js";

export interface ClassReference {
  /** As written. In a manifest it may be relative to the namespace. */
  readonly name: string;
  readonly at: XmlElement | XmlAttribute;
  /** It must extend one of these. Empty when that is not known. */
  readonly bases: readonly string[];
}

export const FOLDERS_THAT_NAME_CLASSES = ["layout", "menu", "xml", "drawable"];

export const COMPONENT_CLASSES: ReadonlyMap<string, string> = new Map([
  ["activity", "android.app.Activity"],
  ["service", "android.app.Service"],
  ["receiver", "android.content.BroadcastReceiver"],
  ["provider", "android.content.ContentProvider"],
  ["application", "android.app.Application"],
]);

const VIEW = ["android.view.View"];
const FRAGMENT = ["android.app.Fragment", "androidx.fragment.app.Fragment", "android.support.v4.app.Fragment"];

type Candidate = readonly [at: XmlElement | XmlAttribute | undefined, bases: readonly string[]];

function candidatesIn(element: XmlElement, type: string): Candidate[] {
  const { name } = element;
  const named = (bases: readonly string[], ...keys: string[]): Candidate[] =>
    keys.map((key) => [element.attribute(key), bases]);
  switch (type) {
    case "manifest": {
      const base = COMPONENT_CLASSES.get(name);
      return base && !isRemoved(element) ? named([base], "android:name") : [];
    }
    case "layout":
      if (name === "view") return named(VIEW, "class");
      if (name === "fragment") return named(FRAGMENT, "android:name", "class");
      if (name.endsWith(".FragmentContainerView")) return named(FRAGMENT, "android:name", "class");
      return [[element, VIEW]];
    case "menu":
      return [
        ...named(VIEW, "android:actionViewClass", "app:actionViewClass"),
        ...named([], "android:actionProviderClass", "app:actionProviderClass"),
      ];
    case "xml":
      if (name === "header") return named(FRAGMENT, "android:fragment");
      return element.document.root.name.endsWith("PreferenceScreen") ? [[element, []]] : [];
    default:
      return name === "drawable" ? named([], "class") : [[element, []]];
  }
}

/** `type` is `manifest`, or that of a resource folder. */
export function classReferences(document: XmlDocument, type: string): ClassReference[] {
  return document.elements
    .flatMap((element) => candidatesIn(element, type))
    .flatMap(([at, bases]) => {
      const name = at?.kind === "element" ? at.name : (at?.value.trim() ?? "");
      const isClassName = type === "manifest" ? name !== "" : name.indexOf(".") > 0;
      return at && isClassName && !isComputed(name) ? [{ name, at, bases }] : [];
    });
}

/** The name that source code knows a nested class by. */
export const sourceNameOf = (name: string): string => name.replaceAll("$", ".");
