// Edits a baseline's text in place, so that the entries that stay keep every byte.
import { posix } from "node:path";
import type { Incident } from "../../core/incident.js";
import type { Location } from "../../core/location.js";
import { errorLines, issueElement, issuesDocument } from "../issue-xml.js";
import type { SettingsXml } from "../settings-xml.js";
import type { Entry } from "./entries.js";

/** The `<issue>` for an incident, with paths from `base`. */
export function entryElement(incident: Incident, base: string, omitsLines: boolean): string {
  const attributesOf = ({ path, start }: Location) => ({
    file: (base === "" ? path : posix.relative(`/${base}`, `/${path}`)) || ".",
    ...(omitsLines ? {} : { line: start?.line, column: start?.column }),
  });
  const locations = [incident.location, ...(incident.secondary ?? [])];
  return issueElement(
    { id: incident.id, message: incident.message, ...errorLines(incident) },
    locations.map(attributesOf),
  );
}

function trimmedEnd(text: string, end: number): number {
  return text.slice(0, end).trimEnd().length;
}

/** `removed` is in the order of the file. New entries go last. */
export function rewriteBaseline(
  xml: SettingsXml | undefined,
  removed: readonly Entry[],
  added: readonly string[],
): string {
  const text = xml?.source.content ?? "";
  if (!xml || text.trim() === "") return issuesDocument(added, "baseline");
  const { root, source } = xml;
  const withLineBreaks = (lines: string): string => lines.replaceAll("\n", source.lineBreak);
  const additions = withLineBreaks(added.map((element) => `\n\n    ${element}`).join(""));
  if (root.end === root.startTagEnd) {
    if (added.length === 0) return text;
    return `${text.slice(0, root.end - "/>".length)}>${additions}${withLineBreaks("\n\n</issues>")}${text.slice(root.end)}`;
  }
  let kept = "";
  let done = 0;
  for (const { start, end } of removed) {
    kept += text.slice(done, trimmedEnd(text, start));
    done = end;
  }
  const last = trimmedEnd(text, root.contentRange.end);
  return kept + text.slice(done, last) + additions + text.slice(last);
}
