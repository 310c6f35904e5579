import type { Range } from "../core/range.js";
import type { CodeFile } from "../syntax/code/nodes.js";
import {
  ANDROID_NAMESPACE,
  APP_NAMESPACE,
  TOOLS_NAMESPACE,
  type XmlAttribute,
  type XmlElement,
} from "../syntax/xml/nodes.js";

/** Write line breaks as `\n`: they become the file's own. */
export interface Edit extends Range {
  readonly text: string;
}

/** Edits to the file that the incident is in. */
export interface Fix {
  readonly title: string;
  /** It keeps the code compiling and needs no judgement, so it may be suggested in a review and applied unasked. */
  readonly safe: boolean;
  readonly edits: readonly Edit[];
}

export function replace({ start, end }: Range, text: string, title = `Replace with ${text}`): Fix {
  return { title, safe: true, edits: [{ start, end, text }] };
}

export function insert(offset: number, text: string, title = `Insert ${text.trim()}`): Fix {
  return replace({ start: offset, end: offset }, text, title);
}

/** Marks a fix as one that a person must look over or finish. */
export function unsafe(fix: Fix): Fix {
  return { ...fix, safe: false };
}

export function combine(title: string, ...fixes: readonly (Fix | undefined)[]): Fix {
  const parts = fixes.filter((fix) => fix !== undefined);
  return { title, safe: parts.every((fix) => fix.safe), edits: parts.flatMap((fix) => fix.edits) };
}

/** The white space that ends at `offset`, from its last line break on. */
function spaceBefore(text: string, offset: number): string {
  let start = offset;
  while (text[start - 1] === " " || text[start - 1] === "\t") start--;
  if (text[start - 1] === "\n") start--;
  if (text[start - 1] === "\r") start--;
  return text.slice(start, offset);
}

/** Removes a range with the white space before it, and so its line when it stands alone there. */
export function remove(text: string, range: Range, title = "Remove it"): Fix {
  const space = spaceBefore(text, range.start);
  const isAlone = /^[ \t]*(\/?>)?[ \t]*(\r|\n|$)/.test(text.slice(range.end, range.end + 200));
  const taken = isAlone || !/[\r\n]/.test(space) ? space.length : 0;
  return replace({ start: range.start - taken, end: range.end }, "", title);
}

export function removeAttribute(attribute: XmlAttribute): Fix {
  return remove(attribute.element.document.text, attribute, `Remove ${attribute.name}`);
}

export function removeElement(element: XmlElement): Fix {
  return remove(element.document.text, element, `Remove <${element.name}>`);
}

export function renameElement(element: XmlElement, name: string): Fix {
  const endName = element.contentRange.end + "</".length;
  const hasEndTag = element.end > element.startTagEnd;
  const endTag = hasEndTag ? replace({ start: endName, end: endName + element.name.length }, name) : undefined;
  return combine(`Use <${name}>`, replace(element.nameRange, name), endTag);
}

const NAMESPACES: Readonly<Record<string, string>> = {
  android: ANDROID_NAMESPACE,
  app: APP_NAMESPACE,
  tools: TOOLS_NAMESPACE,
};

function appendAttribute(element: XmlElement, written: string): Fix {
  const last = element.attributes.at(-1);
  const space = last ? spaceBefore(element.document.text, last.start) : " ";
  return insert((last ?? element.nameRange).end, space + written);
}

/** The name that a key such as `app:tint` has in this file, and the declaration that it lacks, if any. */
function spell(element: XmlElement, key: string): { name: string; declaration?: Fix } {
  const [prefix = "", localName] = key.split(":");
  const namespace = NAMESPACES[prefix];
  if (localName === undefined || namespace === undefined) return { name: key };
  const declared = [element, ...element.ancestors()]
    .flatMap((outer) => outer.attributes)
    .find(({ name, value }) => name.startsWith("xmlns:") && value === namespace);
  if (declared) return { name: `${declared.localName}:${localName}` };
  const { root, text } = element.document;
  const first = root.attributes[0];
  const written = `xmlns:${prefix}="${namespace}"`;
  const declaration = first
    ? insert(first.start, written + spaceBefore(text, first.start))
    : appendAttribute(root, written);
  return { name: key, declaration };
}

function escapeValue(value: string): string {
  return value.replace(/[&<"']/g, (special) => ({ "&": "&amp;", "<": "&lt;", '"': "&quot;" })[special] ?? "&apos;");
}

/** Changes or adds the attribute with a key such as `android:hint`, in the file's own prefixes and layout. */
export function setAttribute(element: XmlElement, key: string, value: string): Fix {
  const title = `Set ${key}="${value}"`;
  const present = element.attribute(key);
  if (present) return replace(present.valueRange, escapeValue(value), title);
  const { name, declaration } = spell(element, key);
  return combine(title, declaration, appendAttribute(element, `${name}="${escapeValue(value)}"`));
}

export function renameAttribute(attribute: XmlAttribute, key: string): Fix {
  const { name, declaration } = spell(attribute.element, key);
  return combine(`Use ${key}`, declaration, replace(attribute.nameRange, name));
}

/** Imports a name, in order among the other imports. Undefined when the file already does. */
export function addImport(file: CodeFile, qualifiedName: string): Fix | undefined {
  if (file.imports.some(({ name, alias, isWildcard }) => name.text === qualifiedName && !alias && !isWildcard)) {
    return undefined;
  }
  const title = `Import ${qualifiedName}`;
  const line = `import ${qualifiedName}${file.language === "java" ? ";" : ""}`;
  const endOfLine = (offset: number): number => offset + file.text.slice(offset).search(/[\r\n]|$/);
  const next = file.imports.find(({ name, isStatic }) => !isStatic && name.text > qualifiedName);
  if (next) return insert(next.start, `${line}\n`, title);
  const last = file.imports.at(-1);
  if (last) return insert(endOfLine(last.start), `\n${line}`, title);
  const header = file.packageName ? /^[ \t]*package\s/m.exec(file.text)?.index : file.annotations.at(-1)?.end;
  return header === undefined ? insert(0, `${line}\n\n`, title) : insert(endOfLine(header), `\n\n${line}`, title);
}
