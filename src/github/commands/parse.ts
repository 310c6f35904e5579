import MarkdownIt from "markdown-it";
import type Token from "markdown-it/lib/token.mjs";

export type Command =
  | {
      readonly verb: "ignore" | "unignore" | "explain";
      readonly names: readonly string[];
      readonly glob?: string;
      readonly reason?: string;
    }
  | { readonly verb: "rerun" | "help" }
  | { readonly verb: "unknown"; readonly word: string }
  | { readonly verb: "malformed"; readonly intended: "ignore" | "unignore" | "explain" };

export const VERBS = ["ignore", "unignore", "explain", "rerun", "help"] as const;

const MOST_COMMANDS = 10;
const MOST_NAMES = 30;
const LONGEST_GLOB = 256;
const LONGEST_REASON = 300;
const QUOTING_TAG = /<(\/?)(?:blockquote|pre|code|q)\b/gi;

// A glob is full of what would be emphasis, so only what can hide a line is parsed.
const markdown = new MarkdownIt({ html: true }).disable([
  "emphasis",
  "strikethrough",
  "link",
  "image",
  "autolink",
  "entity",
  "lheading",
]);

/** The lines that the commenter says as their own: outside quotes, code, lists and HTML comments. */
function ownLines(body: string): string[] {
  const lines: string[] = [];
  let quotingTags = 0;
  const countTags = ({ content }: Token) => {
    for (const [, slash] of content.matchAll(QUOTING_TAG)) quotingTags = Math.max(0, quotingTags + (slash ? -1 : 1));
  };
  const tokens = markdown.parse(body, {});
  tokens.forEach((token, index) => {
    if (token.type === "html_block") countTags(token);
    if (token.type !== "inline" || token.level !== 1 || tokens[index - 1]?.type !== "paragraph_open") return;
    let line = "";
    for (const child of token.children ?? []) {
      if (child.type.endsWith("break")) {
        lines.push(line);
        line = "";
      } else if (child.type === "html_inline") countTags(child);
      else if (quotingTags === 0) line += child.type === "code_inline" ? `\`${child.content}\`` : child.content;
    }
    lines.push(line);
  });
  return lines;
}

function parseArguments(verb: "ignore" | "unignore" | "explain", line: string): Command {
  // Phones turn two hyphens into a dash.
  const separator = /(?:^|\s)(?:--|[—–])/.exec(line);
  const reason = separator ? line.slice(separator.index + separator[0].length).trim() : "";
  const words = line.slice(0, separator?.index).replaceAll("`", "").trim();
  const [, list = "", rest = ""] = /^([^\s,]*(?:\s?,\s?[^\s,]*)*)\s?(.*)$/.exec(words) ?? [];
  const names = list.split(/[\s,]+/).filter(Boolean);
  const [, quoted, bare] = /^(?:path )?(?:"([^"]+)"|(\S+))$/i.exec(rest) ?? [];
  const glob = quoted ?? bare;
  const isSound = names.length <= MOST_NAMES && (rest === "" || (glob !== undefined && glob.length <= LONGEST_GLOB));
  if (!isSound) return { verb: "malformed", intended: verb };
  return { verb, names, glob, reason: [...reason].slice(0, LONGEST_REASON).join("") || undefined };
}

function parseLine(line: string): Command[] {
  const [prefix, word = "help", ...rest] = line.trim().split(/\s+/);
  if (prefix?.toLowerCase() !== "/lint") return [];
  const verb = VERBS.find((known) => known === word.toLowerCase());
  if (!verb) return [{ verb: "unknown", word }];
  return [verb === "rerun" || verb === "help" ? { verb } : parseArguments(verb, rest.join(" "))];
}

/** A command is a line of its own that starts with `/lint`. */
export function parseCommands(body: string): Command[] {
  return /\/lint/i.test(body) ? ownLines(body).flatMap(parseLine).slice(0, MOST_COMMANDS) : [];
}
