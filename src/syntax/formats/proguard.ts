import type { Range } from "../../core/range.js";
import type { SyntaxProblem } from "../code/nodes.js";

/** One option with all that follows it, over any number of lines. */
export interface ProguardRule extends Range {
  /** Without the dash or modifiers: `keep` for `-keep,allowshrinking`. `@file` is `include`. */
  readonly option: string;
  readonly optionRange: Range;
  /** What follows the option's name, without comments, and with one space for each run of white space. */
  readonly text: string;
}

export interface ProguardFile {
  readonly rules: readonly ProguardRule[];
  readonly comments: readonly Range[];
  readonly problems: readonly SyntaxProblem[];
}

const WORD = /#[^\r\n]*|"[^"\r\n]*"|'[^'\r\n]*'|[{},]|[^\s#{},]+/g;
const OPTION = /^-[a-zA-Z]+/;

interface Word extends Range {
  readonly text: string;
}

/** Reads ProGuard and R8 rules. One whose braces do not balance is a problem, and is left out. */
export function parseProguard(text: string): ProguardFile {
  const comments: Range[] = [];
  const groups: Word[][] = [];
  for (const { 0: written, index: start } of text.matchAll(WORD)) {
    const word = { text: written, start, end: start + written.length };
    const current = groups.at(-1);
    if (written.startsWith("#")) comments.push({ start, end: word.end });
    else if (!current || startsRule(word, current, text)) groups.push([word]);
    else current.push(word);
  }
  const rules: ProguardRule[] = [];
  const problems: SyntaxProblem[] = [];
  for (const words of groups) {
    const result = ruleOf(words);
    if ("message" in result) problems.push(result);
    else rules.push(result);
  }
  return { rules, comments, problems };
}

function startsRule(word: Word, current: readonly Word[], text: string): boolean {
  if (OPTION.test(word.text)) return true;
  // `@name` is an annotation in a class specification, and an include where it has a file's name to itself.
  const previous = current.at(-1) as Word;
  return /^@.*(?:\/|\.(?:pro|txt|cfg|flags)$)/.test(word.text) && text.slice(previous.end, word.start).includes("\n");
}

function ruleOf(words: readonly Word[]): ProguardRule | SyntaxProblem {
  const first = words[0] as Word;
  const range = { start: first.start, end: (words.at(-1) as Word).end };
  const written = first.text.startsWith("@") ? "@" : OPTION.exec(first.text)?.[0];
  if (!written) return { start: first.start, end: first.end, message: "Expected an option that starts with '-'" };
  const count = (brace: string): number => words.filter((word) => word.text === brace).length;
  if (count("{") !== count("}")) return { ...range, message: `The braces of this ${written} rule do not balance` };
  const joined = words
    .map((word, index) => (word.start === words[index - 1]?.end ? word.text : ` ${word.text}`))
    .join("");
  return {
    ...range,
    option: written === "@" ? "include" : written.slice(1),
    optionRange: { start: first.start, end: first.start + written.length },
    text: joined.slice(1 + written.length).trim(),
  };
}
