import { groupBy } from "../../core/collections.js";
import type { Incident } from "../../core/incident.js";
import type { Report } from "../model.js";
import { describeTally, tally } from "../wording.js";
import { toneOf } from "./incidents.js";
import { h, type Html, inline } from "./markup.js";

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
      h`<li><button type="button" data-filter="${filter}" value="${name}" aria-pressed="false" title="${name} ${describeTally(incidents)}"><span>${filter === "category" ? name.split(":").at(-1) : moduleLabel(name)}</span>${bar(incidents, longest)}<b>${incidents.length}</b></button></li>`,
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

/** The counts by severity, and of safe fixes. Each is also a filter. */
export function totals({ incidents }: Report): Html {
  const { errors, warnings, hints } = tally(incidents);
  const fixes = incidents.filter(({ fix }) => fix?.safe).length;
  const tile = (filter: string, value: string, count: number, one: string, many: string): Html =>
    h`<button type="button" class="${value}" data-filter="${filter}" value="${value}" aria-pressed="false"${count === 0 && " disabled"}><b>${count}</b> ${count === 1 ? one : many}</button>`;
  return h`<div class="totals">${[
    tile("severity", "error", errors, "error", "errors"),
    tile("severity", "warning", warnings, "warning", "warnings"),
    tile("severity", "informational", hints, "hint", "hints"),
    tile("fix", "safe", fixes, "safe fix", "safe fixes"),
  ]}</div>`;
}

/** A folded list below the incidents. */
export function appendix(title: string, rows: readonly (readonly [place: Html, markup: string])[]): Html | false {
  const items = rows.map(([place, markup]) => h`<li>${place} ${inline(markup)}</li>`);
  return (
    rows.length > 0 &&
    h`<details class="appendix"><summary>${title} (${rows.length})</summary><ul>${items}</ul></details>`
  );
}
