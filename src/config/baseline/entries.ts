// The entries of a baseline in Android Lint's formats 4 to 6. A full XML report reads the same way.
import { perObject } from "../../core/collections.js";
import { digest } from "../../core/hash.js";
import type { Range } from "../../core/range.js";
import type { XmlElement } from "../../syntax/xml/nodes.js";
import type { SettingsXml } from "../settings-xml.js";

export interface EntryLocation {
  /** As written. */
  readonly file: string;
  readonly line?: number;
  readonly column?: number;
}

/** The range is that of its `<issue>` element. */
export interface Entry extends Range {
  readonly id: string;
  readonly message: string;
  /** The source line, with its white space folded. Empty when it has none. */
  readonly sourceText: string;
  readonly locations: readonly EntryLocation[];
  /** Where it stands in the baseline. */
  readonly line: number;
}

function locationOf(element: XmlElement): EntryLocation {
  const number = (name: string): number | undefined => Number(element.value(name)) || undefined;
  return { file: element.value("file") ?? "", line: number("line"), column: number("column") };
}

export const entriesOf = perObject<SettingsXml, readonly Entry[]>(readEntries);

function readEntries({ root, source }: SettingsXml): Entry[] {
  return root.childrenNamed("issue").map((element) => ({
    start: element.start,
    end: element.end,
    id: element.value("id")?.trim() ?? "",
    message: element.value("message") ?? "",
    sourceText: (element.value("errorLine1") ?? "").replace(/\s+/g, " ").trim(),
    locations: element.childrenNamed("location").map(locationOf),
    line: source.lineAt(element.start),
  }));
}

/** Equal for exact duplicates. */
export function contentOf({ id, message, sourceText, locations }: Entry): string {
  return JSON.stringify([id, message, sourceText, locations]);
}

export const digestOf = perObject((entry: Entry) => digest(contentOf(entry)));
