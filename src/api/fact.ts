import type { SourceText } from "../files/source-text.js";
import type { FileKind } from "../project/model.js";
import type { CodeFile } from "../syntax/code/nodes.js";
import type { XmlDocument } from "../syntax/xml/nodes.js";

/** One file's content, read or parsed on first use. It has no path, since a fact is cached by content. */
export interface FactSource {
  readonly kind: FileKind;
  readonly bytes: Uint8Array;
  readonly source: SourceText;
  /** Undefined when it does not parse. */
  readonly xml: XmlDocument | undefined;
  /** Syntax alone. */
  readonly code: CodeFile | undefined;
}

/** A detector's own addition to a file's summary: plain JSON, from that file's content alone. */
export interface Fact<T> {
  /** Unique among all facts. */
  readonly id: string;
  extract(file: FactSource): T;
}

export function defineFact<T>(id: string, extract: (file: FactSource) => T): Fact<T> {
  return { id, extract };
}
