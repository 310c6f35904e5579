import { defineIssue, type Example } from "../../api/index.js";

const example = (bad: string, good: string): Example => ({
  path: "res/values/strings.xml",
  bad: `<resources>\n  <string name="label">${bad}</string>\n</resources>`,
  good: `<resources>\n  <string name="label">${good}</string>\n</resources>`,
});

const TYPOGRAPHY = { category: "Usability:Typography", severity: "warning" } as const;

export const TypographyEllipsis = defineIssue({
  ...TYPOGRAPHY,
  id: "TypographyEllipsis",
  brief: "Three dots for an ellipsis",
  explanation: `
    The ellipsis character \`…\` is spaced as the font's designer meant, is never split across lines, and matches the
    one that Android draws where it cuts text short. Use it in place of three full stops.
  `,
  example: example("Loading...", "Loading…"),
});

export const TypographyDashes = defineIssue({
  ...TYPOGRAPHY,
  id: "TypographyDashes",
  brief: "Hyphen for a dash",
  explanation: `
    A hyphen joins words. A range of numbers takes an en dash, \`–\`, and a break in a sentence an em dash, \`—\`.
    Both read better than the hyphens that stand in for them on a keyboard.
  `,
  example: example("Takes 5-10 minutes", "Takes 5–10 minutes"),
});

export const TypographyQuotes = defineIssue({
  ...TYPOGRAPHY,
  id: "TypographyQuotes",
  brief: "Straight quotes",
  enabledByDefault: false,
  explanation: `
    Curved quotation marks show where a quotation opens and closes, and, like the curved apostrophe, need no
    backslash in a string resource. Use \`“ ”\`, \`‘ ’\` and \`’\`, or the marks of the language, in place of
    straight quotes and grave accents.
  `,
  limits: "With an Android Gradle plugin before 8, apostrophes pass, as they do in its lint.",
  example: example("Don\\'t ask again", "Don’t ask again"),
});

export const TypographyFractions = defineIssue({
  ...TYPOGRAPHY,
  id: "TypographyFractions",
  brief: "Fraction written with a slash",
  explanation: `
    Common fractions have characters of their own, such as \`½\` and \`¾\`. They take less room, and cannot be taken
    for a date or for "one of two".
  `,
  example: example("Add 1/2 cup", "Add ½ cup"),
});

export const TypographyOther = defineIssue({
  ...TYPOGRAPHY,
  id: "TypographyOther",
  brief: "Letters for a symbol",
  priority: 3,
  explanation: "`(c)` imitates the copyright sign for typewriters. Every Android font has the real one, `©`.",
  example: example("(c) Example Ltd", "© Example Ltd"),
});
