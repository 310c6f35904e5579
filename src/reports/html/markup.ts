// Builds HTML from templates in which every value is escaped, unless it is itself built here.
import { spansOf } from "../markup.js";

export class Html {
  constructor(readonly source: string) {}
}

type Part = Html | string | number | false | undefined | readonly Part[];

function sourceOf(part: Part): string {
  if (part instanceof Html) return part.source;
  if (typeof part === "object") return part.map(sourceOf).join("");
  if (part === false || part === undefined) return "";
  // Control characters and those that reorder text are shown, and do not act.
  return String(part)
    .replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`)
    .replace(/[^\P{Cc}\t\n]|[\u202a-\u202e\u2066-\u2069]/gu, "\ufffd");
}

/** Not named `html`, because Prettier would then reflow the white space inside `<pre>`. */
export function h(template: TemplateStringsArray, ...parts: Part[]): Html {
  return new Html(template.map((text, index) => text + sourceOf(parts[index])).join(""));
}

export function inline(markup: string): Html {
  return h`${spansOf(markup).map(({ style, text }) => {
    if (style === "code") return h`<code>${text}</code>`;
    if (style === "bold") return h`<strong>${text}</strong>`;
    return style === "italic" ? h`<em>${text}</em>` : text;
  })}`;
}

export function paragraphs(markup: string): Html {
  return h`${markup.split(/\n{2,}/).map((paragraph) => h`<p>${inline(paragraph)}</p>`)}`;
}

/** Only a web address becomes a link. */
export function link(url: string | undefined, label: Html | string): Html {
  return url && /^https?:\/\//i.test(url) ? h`<a href="${url}" rel="noreferrer">${label}</a>` : h`${label}`;
}
