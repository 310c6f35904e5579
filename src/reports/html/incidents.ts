// The card of each incident.
import { groupBy, lazy } from "../../core/collections.js";
import type { IncidentFix } from "../../core/incident.js";
import type { Location } from "../../core/location.js";
import { fileNameOf, folderOf } from "../../core/paths.js";
import { isError, type Severity } from "../../core/severity.js";
import type { Report, ReportedIncident, ReportOptions } from "../model.js";
import { causeText, SEVERITY_NAMES } from "../wording.js";
import { changeBlock, excerptOf, textOf } from "./excerpt.js";
import { highlight, type Token } from "./highlight.js";
import { h, type Html, inline, link } from "./markup.js";
import { createPreviews } from "./previews.js";

export interface HtmlOptions extends ReportOptions {
  /** Where a file can be seen on the web. */
  readonly urlOf?: (path: string) => string | undefined;
}

const MOST_PREVIEWS = 8;

/** Fatal incidents are filtered and coloured as errors. */
export const toneOf = (severity: Severity): string => (isError(severity) ? "error" : severity);

export function placeOf({ path, start }: Location, { showPath, urlOf }: HtmlOptions): Html {
  const shown = (showPath?.(path) ?? path) || ".";
  const name = fileNameOf(shown);
  const label = h`${shown.slice(0, shown.length - name.length)}<b>${name}${start && `:${start.line}`}</b>`;
  const url = urlOf?.(path);
  return h`<span class="place" title="${shown}">${link(url && start ? `${url}#L${start.line}` : url, label)}</span>`;
}

function fixOf({ title, safe, lines }: IncidentFix, source: readonly Token[][]): Html {
  const label = h`${safe ? "Safe fix" : "Possible fix"}: ${inline(title)}`;
  const before = source.slice(lines.first - 1, lines.last).map(textOf);
  const change = before.length > 0 && changeBlock(before, lines.text ? lines.text.split(/\r\n|\r|\n/) : []);
  return change
    ? h`<details class="fix"><summary>${label}</summary>${change}</details>`
    : h`<p class="fix">${label}</p>`;
}

/** File by file, so that each is highlighted once and then let go. */
export function incidentCards({ incidents, files }: Report, options: HtmlOptions): Map<ReportedIncident, Html> {
  const cards = new Map<ReportedIncident, Html>();
  const previewOf = createPreviews(files);
  const figureOf = (path: string): Html | undefined => {
    const address = previewOf(path);
    const caption = `${fileNameOf(folderOf(path))}/${fileNameOf(path)}`;
    return address
      ? h`<figure><img src="${address}" alt="Preview of ${caption}"><figcaption>${caption}</figcaption></figure>`
      : undefined;
  };

  for (const [path, inFile] of groupBy(incidents, ({ location }) => location.path)) {
    const lines = lazy(() => highlight(files.text(path)?.lines() ?? [], path));
    for (const incident of inFile) {
      const { severity, message, location, secondary = [], module = "", fix, cause } = incident;
      const { start, end } = location;
      const pictured = [...new Set([location, ...secondary].map((each) => each.path))].slice(0, MOST_PREVIEWS);
      const figures = pictured.flatMap((each) => figureOf(each) ?? []);
      const others = secondary.map((other) => h`<li>${placeOf(other, options)} ${inline(other.message ?? "")}</li>`);
      cards.set(
        incident,
        h`<article class="incident ${toneOf(severity)}" tabindex="-1" data-severity="${toneOf(severity)}" data-module="${module}" data-fix="${fix?.safe && "safe"}">
<p class="head"><span class="badge">${SEVERITY_NAMES[severity]}</span> ${placeOf(location, options)}</p>
<p class="message">${inline(message)}</p>${[
          cause && h`<p class="cause">Cause: ${inline(causeText(cause))}</p>`,
          start && !options.noLines && lines().length >= start.line && excerptOf(lines(), start, end ?? start),
          figures.length > 0 && h`<div class="previews">${figures}</div>`,
          others.length > 0 && h`<ul class="others">${others}</ul>`,
          fix && fixOf(fix, options.noLines ? [] : lines()),
        ]}</article>`,
      );
    }
  }
  return cards;
}
