export interface Span {
  readonly style: "plain" | "code" | "bold" | "italic";
  readonly text: string;
}

// A star is markup only at the edge of a word, so that `a*b` and `**/*.xml` in a quoted string stay as they are.
const MARKUP =
  /(?<!`)(`{1,3})([^`\n](?:[^\n]{0,2000}?[^`\n])??)\1(?!`)|(?<![^\s(])(\*{1,2})(\w(?:[^*`\n]{0,200}[^\s*`])?)\3(?![^\s.,;:!?)])/g;

/** Splits a message or an explanation at its `code`, **bold** and *italics*. */
export function spansOf(markup: string): Span[] {
  const spans: Span[] = [];
  let done = 0;
  for (const match of markup.matchAll(MARKUP)) {
    const [whole, , code, stars, stressed = ""] = match;
    if (match.index > done) spans.push({ style: "plain", text: markup.slice(done, match.index) });
    if (code === undefined) spans.push({ style: stars === "**" ? "bold" : "italic", text: stressed });
    else spans.push({ style: "code", text: code });
    done = match.index + whole.length;
  }
  if (done < markup.length) spans.push({ style: "plain", text: markup.slice(done) });
  return spans;
}

export function plainText(markup: string): string {
  return spansOf(markup)
    .map((span) => span.text)
    .join("");
}
