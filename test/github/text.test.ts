import fc from "fast-check";
import MarkdownIt from "markdown-it";
import { expect, test } from "vitest";
import { bulletList, code, fenced, message, text } from "../../src/github/text/markdown.js";
import { readMarker, withMarker } from "../../src/github/text/marker.js";

const markdown = new MarkdownIt({ html: true });
const pieces = [
  "@",
  "someone",
  "#",
  "12",
  "`",
  "```",
  "*",
  "**",
  "_",
  "~~",
  "[",
  "](",
  ")",
  "!",
  "<",
  "img",
  ">",
  "<!--",
  "&amp;",
  "\\",
  "\n",
  " ",
  "-",
  "1.",
  "|",
  "https://",
  "www.",
  "example.com",
  ":+1:",
];
const hostile = fc.array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 12 }).map((parts) => parts.join(""));
const holds = (check) => fc.assert(fc.property(hostile, check), { seed: 5, numRuns: 1500 });
const squeezed = (value: string) => value.replace(/\s/g, "");

/** What a reader sees of one line, which must be plain but for the styles allowed. */
function shown(line: string, styles: string[] = []) {
  const tokens = markdown.parse(line, {});
  expect(tokens.map(({ type }) => type)).toEqual(line ? ["paragraph_open", "inline", "paragraph_close"] : []);
  const children = tokens[1]?.children ?? [];
  expect(children.filter(({ type, tag }) => type !== "text" && tag !== "code" && !styles.includes(tag))).toEqual([]);
  // GitHub finds these in the rendered text, outside code.
  for (const { type, content } of children)
    if (type === "text") expect(content).not.toMatch(/@\w|#\d|:\/\/|www\.|:\+1:/);
  return children.map(({ content }) => content).join("");
}

test("any text shows as itself, with no mention, link or HTML", () => {
  holds((value) => {
    expect(squeezed(shown(text(value)))).toBe(squeezed(value));
    expect(squeezed(shown(code(value)))).toBe(squeezed(value));
  });
});

test("a message keeps its own styles and gains no others", () => {
  holds((value) => void shown(message(value), ["strong", "em"]));
  expect(message("Use `a*b` for **all** of @team")).toBe("Use `a*b` for **all** of `@team`");
});

test("nothing breaks out of a fence", () => {
  holds((value) => {
    expect(markdown.parse(fenced("suggestion", value), {})).toMatchObject([{ type: "fence", content: `${value}\n` }]);
  });
});

test("a list is cut by bytes, between items", () => {
  expect(bulletList(["ééé", "ééé", "ééé"], 20, (item) => item)).toBe("- ééé\n- ééé\n- … and 1 more");
});

test("only a marker of this version, at the very end, is read", () => {
  const [own, quoted] = [1, 2].map((to) => ({ kind: "reply", to }) as const);
  expect(readMarker(withMarker(fenced("", withMarker("", quoted)), own))).toEqual(own);
  expect(readMarker(fenced("", withMarker("", quoted)))).toBeUndefined();
  expect(readMarker(withMarker("", own).replace(":v1 ", ":v2 "))).toBeUndefined();
  expect(readMarker("<!-- lintel:v1 AAAA -->")).toBeUndefined();
});
