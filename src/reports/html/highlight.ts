import highlighter from "highlight.js/lib/core";
import groovy from "highlight.js/lib/languages/groovy";
import ini from "highlight.js/lib/languages/ini";
import java from "highlight.js/lib/languages/java";
import kotlin from "highlight.js/lib/languages/kotlin";
import xml from "highlight.js/lib/languages/xml";
import { extensionOf } from "../../core/paths.js";

export interface Token {
  readonly text: string;
  /** highlight.js's name for it, or "" for plain text. */
  readonly kind: string;
}

const GRAMMARS = { kt: kotlin, kts: kotlin, java, gradle: groovy, xml, toml: ini, properties: ini };
for (const [extension, grammar] of Object.entries(GRAMMARS)) highlighter.registerLanguage(extension, grammar);

// The highlighter backtracks, so a minified or generated file stays plain.
const LONGEST_LINE = 2000;
const MOST_LINES = 10_000;

const ENTITIES: Readonly<Record<string, string>> = { amp: "&", lt: "<", gt: ">", quot: '"', "#x27": "'" };
const PIECE = /<span class="(?:hljs-)?([\w-]+)[^"]*">|(<\/span>)|([^<]+)/g;

/** The tokens of each line. */
export function highlight(lines: readonly string[], path: string): Token[][] {
  const language = extensionOf(path);
  if (!Object.hasOwn(GRAMMARS, language) || lines.length > MOST_LINES) return lines.map((text) => [{ text, kind: "" }]);
  const code = lines.map((line) => (line.length > LONGEST_LINE ? "" : line)).join("\n");
  const tokens: Token[][] = [[]];
  const open: string[] = [];
  for (const [, kind, close, escaped = ""] of highlighter.highlight(code, { language }).value.matchAll(PIECE)) {
    if (kind) open.push(kind);
    else if (close) open.pop();
    else {
      const text = escaped.replace(/&(#?\w+);/g, (whole, name: string) => ENTITIES[name] ?? whole);
      text.split("\n").forEach((part, index) => {
        if (index > 0) tokens.push([]);
        if (part) tokens.at(-1)?.push({ text: part, kind: open.at(-1) ?? "" });
      });
    }
  }
  return lines.map((text, index) => (text.length > LONGEST_LINE ? [{ text, kind: "" }] : (tokens[index] ?? [])));
}
