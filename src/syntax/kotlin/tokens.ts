// Tokens are their own text. Engines intern string constants, so comparing two costs no more than comparing numbers.

// prettier-ignore
const HARD_KEYWORDS = [
  "as", "break", "class", "continue", "do", "else", "false", "for", "fun", "if", "in", "interface", "is", "null",
  "object", "package", "return", "super", "this", "throw", "true", "try", "typealias", "val", "var", "when", "while",
] as const;

// prettier-ignore
const MODIFIERS = [
  "abstract", "actual", "annotation", "companion", "const", "crossinline", "data", "enum", "expect", "external",
  "final", "infix", "inline", "inner", "internal", "lateinit", "noinline", "open", "operator", "out", "override",
  "private", "protected", "public", "reified", "sealed", "suspend", "tailrec", "value", "vararg",
] as const;

// prettier-ignore
const OTHER_SOFT_KEYWORDS = [
  "by", "catch", "constructor", "context", "field", "finally", "get", "import", "init", "set", "where",
] as const;

// prettier-ignore
type Punctuation =
  | "(" | ")" | "[" | "]" | "{" | "}" | "," | ";" | ":" | "::" | "." | "?." | "?" | "?:" | "@" | "->" | "&"
  | "=" | "+=" | "-=" | "*=" | "/=" | "%=" | "+" | "-" | "*" | "/" | "%" | "++" | "--" | "!" | "!!" | ".." | "..<"
  | "==" | "!=" | "===" | "!==" | "<" | ">" | "<=" | ">=" | "&&" | "||" | "!in" | "!is" | "as?";

/** A `string` token is the opening quote alone, with any `$` before it: the parser reads the rest. */
export type Token =
  (typeof HARD_KEYWORDS)[number] | Punctuation | "name" | "number" | "character" | "string" | "unknown" | "end";

/** A name that is a keyword in some places, or "". */
export type SoftKeyword = (typeof MODIFIERS)[number] | (typeof OTHER_SOFT_KEYWORDS)[number] | "";

export interface Keyword {
  readonly text: string;
  readonly token: Token;
  readonly soft: SoftKeyword;
  readonly isModifier: boolean;
  /** Another keyword in the same slot. */
  readonly next: Keyword | undefined;
}

const SLOTS = 2048;
const table = Array.from<Keyword | undefined>({ length: SLOTS });

function slotOf(text: string, start: number, end: number): number {
  return (text.charCodeAt(start) * 251 + text.charCodeAt(end - 1) * 13 + end - start) & (SLOTS - 1);
}

function define(text: string, token: Token, soft: SoftKeyword, isModifier: boolean): void {
  const slot = slotOf(text, 0, text.length);
  table[slot] = { text, token, soft, isModifier, next: table[slot] };
}

for (const word of HARD_KEYWORDS) define(word, word, "", false);
for (const word of MODIFIERS) define(word, "name", word, true);
for (const word of OTHER_SOFT_KEYWORDS) define(word, "name", word, false);

/** Looks a word up in place, without cutting it out of the text. */
export function keywordAt(text: string, start: number, end: number): Keyword | undefined {
  const length = end - start;
  for (let keyword = table[slotOf(text, start, end)]; keyword !== undefined; keyword = keyword.next) {
    const word = keyword.text;
    if (word.length !== length) continue;
    let index = 0;
    while (index < length && word.charCodeAt(index) === text.charCodeAt(start + index)) index++;
    if (index === length) return keyword;
  }
  return undefined;
}
