import { groupBy } from "../../core/collections.js";
import type { Incident } from "../../core/incident.js";
import type { Report } from "../model.js";
import { describeTally, tally } from "../wording.js";
import { toneOf } from "./incidents.js";
import { h, type Html, inline } from "./markup.js";

export const categoryLabel = (category: string): string => category.replace(":", ": ");

/** As SVG, because the page's policy allows no style attribute. */
function bar(incidents: readonly Incident[], longest: number): Html {
  const { errors, warnings, hints } = tally(incidents);
  const part = (tone: string, x: number, width: number) =>
    width > 0 && h`<rect class="${tone}" x="${x}" width="${width}" height="1"/>`;
  const parts = [
    part("error", 0, errors),
    part("warning", errors, warnings),
    part("informational", errors + warnings, hints),
  ];
  return h`<svg viewBox="0 0 ${longest} 1" preserveAspectRatio="none" role="img" aria-label="${describeTally(incidents)}">${parts}</svg>`;
}

function chart(filter: "category" | "module", groups: ReadonlyMap<string, readonly Incident[]>): Html {
  const rows = [...groups].sort(([, a], [, b]) => b.length - a.length);
  const longest = rows[0]?.[1].length ?? 1;
  const items = rows.map(
    ([name, incidents]) =>
      h`<li><button type="button" data-filter="${filter}" value="${name}" aria-pressed="false" title="${describeTally(incidents)}"><span>${filter === "category" ? categoryLabel(name) : moduleLabel(name)}</span>${bar(incidents, longest)}<b>${incidents.length}</b></button></li>`,
  );
  return h`<section class="chart"><h2>By ${filter}</h2><ul>${items}</ul></section>`;
}

const moduleLabel = (name: string): string => (name === "" || name === ":" ? "Project root" : name);

/** The counts by category and module, each of which is also a filter, and the list of issues. */
export function overview({ incidents, issues }: Report): Html {
  const links = [...groupBy(incidents, ({ id }) => id)].map(
    ([id, found]) =>
      h`<li data-issue="${id}" class="${toneOf(found[0]?.severity ?? "warning")}"><a href="#issue-${id}" title="${issues.get(id)?.brief}"><span>${id}</span><b>${found.length}</b></a></li>`,
  );
  return h`<aside aria-label="Overview">${[
    chart(
      "category",
      groupBy(incidents, ({ id }) => issues.get(id)?.category ?? ""),
    ),
    chart(
      "module",
      groupBy(incidents, ({ module }) => module ?? ""),
    ),
  ]}<nav><h2>Issues</h2><ul>${links}</ul></nav></aside>`;
}

/** A folded list below the incidents. */
export function appendix(title: string, rows: readonly (readonly [place: Html, markup: string])[]): Html | false {
  const items = rows.map(([place, markup]) => h`<li>${place} ${inline(markup)}</li>`);
  return (
    rows.length > 0 &&
    h`<details class="appendix"><summary>${title} (${rows.length})</summary><ul>${items}</ul></details>`
  );
}
