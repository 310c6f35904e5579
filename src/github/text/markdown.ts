// Repository text in GitHub's Markdown. No escape stops a mention or a link, so whatever could become one is set as code.
import { type Span, spansOf } from "../../reports/markup.js";
import { printable } from "../../reports/printable.js";

/** Mentions, addresses, references to issues and commits, and emoji. */
const LIVE_WORD = /@|#\w|:\/\/|www\.|\bGH-\d|\b[0-9a-f]{7,40}\b|:[\w+-]+:|\b(mailto|xmpp):/i;
const ENTITIES: Readonly<Record<string, string>> = { "<": "&lt;", ">": "&gt;", "&": "&amp;" };
const STARS = { plain: "", code: "", bold: "**", italic: "*" };
const LONGEST_TEXT = 600;

export function shorten(value: string, length: number): string {
  if (value.length <= length) return value;
  return `${value.slice(0, length - 1).replace(/[\ud800-\udbff]$/, "")}…`;
}

function backticksAround(value: string, least: number): string {
  const longest = (value.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
  return "`".repeat(Math.max(least, longest + 1));
}

function codeSpan(value: string): string {
  const ticks = backticksAround(value, 1);
  const padding = /^[` ]|[` ]$|^$/.test(value) ? " " : "";
  return ticks + padding + value + padding + ticks;
}

function escape(value: string): string {
  return value.replace(/[<>&]|[\\`*_[\]~|$#]/g, (special) => ENTITIES[special] ?? `\\${special}`);
}

function render(spans: readonly Span[]): string {
  const pieces: { style: Span["style"]; text: string }[] = [];
  const add = (style: Span["style"], value: string) => {
    // Two code spans that touch would read as one run of backticks.
    const last = pieces.at(-1);
    if (last?.style === style) last.text += value;
    else if (value) pieces.push({ style, text: value });
  };
  for (const { style, text: value } of spans) {
    if (style === "code") add(style, value);
    else for (const word of value.split(/( +)/)) add(LIVE_WORD.test(word) ? "code" : style, word);
  }
  const line = pieces.map(({ style, text: value }) =>
    style === "code"
      ? codeSpan(value)
      : escape(value).replace(/\S(.*\S)?/, (core) => STARS[style] + core + STARS[style]),
  );
  return line
    .join("")
    .trim()
    .replace(/^(\d*)([-+=.)])/, "$1\\$2");
}

const oneLine = (value: string, length: number) => printable(shorten(value, length).replace(/\s*[\r\n]\s*/g, " "));

/** Any text, as one line that shows just that text. */
export function text(value: string): string {
  return render([{ style: "plain", text: oneLine(value, LONGEST_TEXT) }]);
}

export function code(value: string): string {
  return codeSpan(oneLine(value, LONGEST_TEXT));
}

/** A message, with its own `code`, **bold** and *italics* and nothing else. */
export function message(markup: string, length = LONGEST_TEXT): string {
  return render(spansOf(oneLine(markup, length)));
}

/** An explanation: messages in paragraphs and lists. */
export function paragraphs(markup: string): string {
  const lines = shorten(markup, 4000).split("\n");
  return lines
    .map((line) => (line.startsWith("- ") ? `- ${message(line.slice(2), 4000)}` : message(line, 4000)))
    .join("\n");
}

export function fenced(language: string, content: string): string {
  const fence = backticksAround(content, 3);
  return `${fence}${language}\n${content}${content && "\n"}${fence}`;
}

/** Whole items that fit in `bytes`, then a count of the rest. GitHub's limits on bodies are in bytes. */
export function bulletList<T>(items: readonly T[], bytes: number, describe: (item: T) => string): string {
  const lines: string[] = [];
  let used = 0;
  for (const item of items) {
    const line = `- ${describe(item)}`;
    used += Buffer.byteLength(line) + 1;
    if (used > bytes) break;
    lines.push(line);
  }
  if (lines.length < items.length) lines.push(`- … and ${items.length - lines.length} more`);
  return lines.join("\n");
}

export function blocks(...parts: readonly (string | false | undefined)[]): string {
  return parts.filter(Boolean).join("\n\n");
}
