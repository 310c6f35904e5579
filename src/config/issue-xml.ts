// Writes Android Lint's `<issue>` element, which its XML report and its baselines share.
import type { Incident } from "../core/incident.js";
import type { Location } from "../core/location.js";
import { packageVersion } from "../core/package.js";

export type Attributes = Readonly<Record<string, string | number | undefined>>;

const ESCAPES: Readonly<Record<string, string>> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "\n": "&#xA;",
  "\r": "&#xD;",
  "\t": "&#x9;",
};

/** XML cannot hold the other control characters or half a surrogate pair, even as references. */
function escape(text: string): string {
  return text.replace(/[&<>"\p{Cc}\p{Cs}\ufffe\uffff]/gu, (character) => ESCAPES[character] ?? "\ufffd");
}

export function attributeLines(attributes: Attributes, indent: string): string {
  return Object.entries(attributes)
    .map(([name, value]) => (value === undefined ? "" : `\n${indent}${name}="${escape(String(value))}"`))
    .join("");
}

export function errorLines({ sourceLine, location: { start, end } }: Incident): Attributes {
  if (sourceLine === undefined || !start) return {};
  const width = end?.line === start.line ? end.column - start.column : 0;
  return {
    errorLine1: sourceLine.replaceAll("\t", " "),
    errorLine2: " ".repeat(start.column - 1) + ("~".repeat(width) || "^"),
  };
}

export function locationAttributes({ start, message }: Location, file: string): Attributes {
  return { file: file || ".", line: start?.line, column: start?.column, message };
}

/** From `<issue` to `</issue>`, laid out to stand four spaces in. `extra` is markup that goes before the locations. */
export function issueElement(attributes: Attributes, locations: readonly Attributes[], extra = ""): string {
  const children = locations.map((location) => `\n        <location${attributeLines(location, " ".repeat(12))}/>`);
  return `<issue${attributeLines(attributes, " ".repeat(8))}>${extra}${children.join("")}\n    </issue>`;
}

/** `by` starts with "lint" because tools made for Android Lint's files look for that. */
export function issuesDocument(elements: readonly string[], type?: "baseline"): string {
  const root = `<issues format="6" by="lintel ${packageVersion()}"${type ? ` type="${type}"` : ""}>`;
  const body = elements.map((element) => `\n\n    ${element}`).join("");
  return `<?xml version="1.0" encoding="UTF-8"?>\n${root}${body}\n\n</issues>\n`;
}
