// What the tags and attributes of a layout say about its views.
import { parseResourceUrl, type Platform, type XmlDocument, type XmlElement } from "../../api/index.js";

export const WIDTH = "android:layout_width";
export const HEIGHT = "android:layout_height";
export const WEIGHT = "android:layout_weight";

export const TEXT_FIELDS = ["EditText", "AutoCompleteTextView", "MultiAutoCompleteTextView"];

const PLATFORM_PACKAGES = ["android.widget", "android.view", "android.webkit"];
const NOT_VIEWS = new Set(["requestFocus", "tag", "data", "variable", "import", "layout"]);

/** Keys from names that are split by white space. */
export function androidKeys(names: string): string[] {
  return names
    .trim()
    .split(/\s+/)
    .map((name) => `android:${name}`);
}

export function isView(element: XmlElement): boolean {
  return !NOT_VIEWS.has(element.name) && !element.name.startsWith("aapt:");
}

export function childViews(element: XmlElement): XmlElement[] {
  return element.children.filter(isView);
}

/** The outermost view or `<merge>`, inside the `<layout>` of data binding if there is one. */
export function rootView({ root }: XmlDocument): XmlElement {
  return root.name === "layout" ? (childViews(root)[0] ?? root) : root;
}

/** `title` for `@+id/title` and `@id/title`; `android:list` for `@android:id/list`. */
export function idNameOf(value: string | undefined): string | undefined {
  const url = parseResourceUrl(value);
  if (url?.type !== "id") return undefined;
  return url.packageName ? `${url.packageName}:${url.name}` : url.name;
}

export function idOf(view: XmlElement): string | undefined {
  return idNameOf(view.value("android:id"));
}

/** The name of the project's layout that an `<include>` pulls in. */
export function includedLayoutOf(element: XmlElement): string | undefined {
  const url = element.name === "include" ? parseResourceUrl(element.value("layout")) : undefined;
  return url?.type === "layout" && !url.packageName ? url.name : undefined;
}

export function isMatchParent(size: string | undefined): boolean {
  return size === "match_parent" || size === "fill_parent";
}

export function isBindingExpression(value: string): boolean {
  return /^@=?\{/.test(value);
}

/** Splits `14.5dp`. */
export function parseDimension(value: string | undefined): { amount: number; unit: string } | undefined {
  const [, amount, unit] = /^(-?(?:\d+(?:\.\d*)?|\.\d+))(px|dp|dip|sp|pt|in|mm)$/.exec(value?.trim() ?? "") ?? [];
  return unit === undefined ? undefined : { amount: Number(amount), unit };
}

export function isConstraintLayout(view: XmlElement): boolean {
  return /^(androidx\.constraintlayout\.widget|android\.support\.constraint)\.ConstraintLayout$/.test(view.name);
}

/** The class that a tag names. The inflater looks for a bare name in three packages of the platform. */
export function classNameOf(tag: string, platform: Platform): string | undefined {
  if (tag.includes(".")) return tag.replaceAll("$", ".");
  return PLATFORM_PACKAGES.map((prefix) => `${prefix}.${tag}`).find((name) => platform.isPlatformClass(name));
}

export function hasPadding(view: XmlElement): boolean {
  return view.attributes.some(({ key }) => key.startsWith("android:padding"));
}
