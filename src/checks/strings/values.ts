// What the checks of strings share about the files in `values` folders.
import { type CheckedFile, fileNameOf, type ModuleContext, type XmlElement, type XmlText } from "../../api/index.js";

/** The module's value files that go into the build. */
export function valueFilesOf({ module }: ModuleContext): CheckedFile[] {
  return module.files.filter(
    ({ kind, role, folder }) => kind === "resource" && role === "main" && folder?.type === "values",
  );
}

/** `values-de/strings.xml`. */
export function shortPathOf(file: CheckedFile): string {
  return `${file.folder?.name}/${fileNameOf(file.path)}`;
}

export function nameOf(element: XmlElement): string {
  return element.value("name") ?? "";
}

export function isReference(text: string): boolean {
  return /^\s*[@?]/.test(text);
}

export function isDoNotTranslate(file: CheckedFile): boolean {
  return fileNameOf(file.path).startsWith("donottranslate");
}

/** The mark may be on the string, or on the array or the `<resources>` around it. */
export function isUntranslatable(element: XmlElement | undefined): boolean {
  return element !== undefined && (element.value("translatable") === "false" || isUntranslatable(element.parent));
}

/** Strings that Google's plugins and templates write, which hold keys and addresses. */
const SERVICE_KEYS = new Set(
  `default_web_client_id firebase_database_url ga_trackingId gcm_defaultSenderId google_api_key google_app_id
   google_crash_reporting_api_key google_maps_key google_storage_bucket project_id`.split(/\s+/),
);

export function isServiceKey(name: string): boolean {
  return SERVICE_KEYS.has(name);
}

/** In either spelling: `<string>` or `<item type="string">`. */
export function stringsOf(root: XmlElement | undefined): XmlElement[] {
  const typeOf = (element: XmlElement) => (element.name === "item" ? element.value("type") : element.name);
  return root?.children.filter((child) => typeOf(child) === "string") ?? [];
}

/** The elements of a value file that hold text: its strings, and the items of its string arrays and plurals. */
export function textElementsOf(root: XmlElement): XmlElement[] {
  return root.children.flatMap((child) => {
    if (child.name === "string") return child;
    return child.name === "string-array" || child.name === "plurals" ? child.children : [];
  });
}

/** Those inside markup too. */
export function textNodesOf(element: XmlElement): XmlText[] {
  return element.content.flatMap((part) => (part.kind === "text" ? part : textNodesOf(part)));
}

/** `a`, `a and b`, `a, b and c`. */
export function listOf(items: readonly string[], conjunction = "and"): string {
  return items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} ${conjunction} ${items.at(-1)}`;
}
