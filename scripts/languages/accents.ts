// Misspellings by rule: a word that is typed without its accents.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { debianPackage } from "../platform/download.js";

interface Accents {
  /** The combining marks that are left out. The Spanish tilde is not one: `ñ` is a letter with a key of its own. */
  readonly marks: RegExp;
  /** A Debian package and its list of words, which must be free to copy from. */
  readonly wordList?: readonly [name: string, path: string];
}

const ACCENTS: Readonly<Record<string, Accents>> = {
  es: { marks: /\u0301/g, wordList: ["wspanish", "usr/share/dict/spanish"] },
  it: { marks: /[\u0300\u0301]/g },
  pt: { marks: /\p{M}/gu },
};

/** A shorter word without its accents is too often a name. */
const MIN_LENGTH = 6;

/** Guesses, for a dictionary to confirm. */
function formsOf(word: string): string[] {
  const feminine = word.replace(/o$/, "a");
  return [word, `${word}s`, `${word}es`, feminine, `${feminine}s`, `${feminine}mente`];
}

/** Pairs of a bare and an accented form, for the language's word list and `vocabulary`. Either may be no word at all. */
export function withoutAccents(
  downloads: string,
  language: string,
  vocabulary: readonly string[],
): [bare: string, accented: string][] {
  const { marks, wordList } = ACCENTS[language] ?? {};
  if (!marks) return [];
  const listed = wordList ? readFileSync(join(debianPackage(downloads, wordList[0]), wordList[1]), "utf8") : "";
  const words = [...vocabulary, ...listed.split("\n")].filter((word) => /^\p{Ll}+$/u.test(word));
  return [...new Set(words.flatMap(formsOf))]
    .map((word): [string, string] => [word.normalize("NFD").replace(marks, "").normalize("NFC"), word])
    .filter(([bare, accented]) => bare !== accented && bare.length >= MIN_LENGTH);
}
