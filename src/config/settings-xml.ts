// Opens the XML files that hold settings: lint.xml and baselines.
import { LimitExceeded } from "../core/limits.js";
import type { Notice } from "../core/notice.js";
import { Recent } from "../core/recent.js";
import { decode } from "../files/decode.js";
import { type Snapshot, UnreadableFile } from "../files/snapshot.js";
import { SourceText } from "../files/source-text.js";
import type { XmlElement } from "../syntax/xml/nodes.js";
import { parseXml, XmlSyntaxError } from "../syntax/xml/parse.js";
import type { NamedFile } from "./model.js";

export type Tell = (notice: Notice) => void;

export interface SettingsXml {
  readonly source: SourceText;
  readonly root: XmlElement;
}

/** A path of the snapshot, or a file from the command line. */
export type SettingsFile = string | NamedFile;

export const pathOf = (file: SettingsFile): string => (typeof file === "string" ? file : file.path);

export function exists(snapshot: Snapshot, file: SettingsFile): boolean {
  return typeof file === "string" ? snapshot.has(file) : file.text !== undefined;
}

/** Both sides of a review, and the next push, mostly have the same baselines. */
const recent = new Recent<SettingsXml>(8 * 1024 * 1024);

/** Undefined, after a notice, when the file cannot be used. An empty file is as good as none. */
export function openSettingsXml(
  snapshot: Snapshot,
  file: SettingsFile,
  rootName: string,
  tell: Tell,
): SettingsXml | undefined {
  const path = pathOf(file);
  const refuse = (cause: string, line?: number): undefined =>
    void tell({ id: "LintWarning", path, line, message: `This file is not used: ${cause}` });
  const key = typeof file === "string" ? `${snapshot.id(file)} ${rootName} ${file}` : undefined;
  const known = key === undefined ? undefined : recent.get(key);
  if (known) return known;
  let source: SourceText | undefined;
  try {
    // From the bytes, because a real baseline can pass the limit for a source file.
    source = typeof file === "string" ? decode(snapshot.bytes(file), file) : new SourceText(file.text ?? "");
    const { root } = parseXml(source.content.trim() ? source.content : `<${rootName}/>`, path);
    if (root.name === rootName)
      return key === undefined ? { source, root } : recent.keep(key, { source, root }, source.content.length);
    return refuse(`its root is \`<${root.name}>\`, not \`<${rootName}>\``, source.lineAt(root.start));
  } catch (error) {
    if (error instanceof UnreadableFile || error instanceof LimitExceeded) return refuse(error.message);
    if (!(error instanceof XmlSyntaxError)) throw error;
    const line = source?.lineAt(error.offset);
    return refuse(`the XML is malformed at line ${line} (${error.message})`, line);
  }
}
