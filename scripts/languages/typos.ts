// Writes data/typos/LANGUAGE.tsv: a misspelling in lower case, then its corrections.
import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { diffChars } from "diff";
import { strFromU8, unzipSync } from "fflate";
import { compareText, groupBy } from "../../src/core/collections.js";
import { packagePath } from "../../src/core/package.js";
import { parseXml } from "../../src/syntax/xml/parse.js";
import { debianPackage } from "../platform/download.js";
import { withoutAccents } from "./accents.js";

type Correction = readonly [wrong: string, right: string];

/** Each language's autocorrect lists, and the dictionaries of its variants as `package/name`. */
const LANGUAGES: Readonly<Record<string, { lists: readonly string[]; dictionaries: readonly string[] }>> = {
  de: { lists: ["de"], dictionaries: ["hunspell-de-de/de_DE", "hunspell-de-ch/de_CH"] },
  en: { lists: ["en-US"], dictionaries: ["hunspell-en-us/en_US", "hunspell-en-gb/en_GB"] },
  es: { lists: ["es"], dictionaries: ["hunspell-es/es_ES"] },
  hu: { lists: ["hu-HU"], dictionaries: ["hunspell-hu/hu_HU"] },
  it: { lists: ["it"], dictionaries: ["hunspell-it/it_IT"] },
  pt: { lists: ["pt-BR", "pt-PT"], dictionaries: ["hunspell-pt-br/pt_BR", "hunspell-pt-pt/pt_PT"] },
  tr: { lists: ["tr-TR"], dictionaries: ["hunspell-tr/tr_TR"] },
};

/** Shorter ones are as often abbreviations. */
const MIN_LENGTH = 4;
/** Letters taken out plus letters put in. More is an abbreviation to expand, or a matter of style. */
const MAX_CHANGES = 4;

function autocorrections(downloads: string, list: string): Correction[] {
  const path = join(
    debianPackage(downloads, "libreoffice-common"),
    `usr/lib/libreoffice/share/autocorr/acor_${list}.dat`,
  );
  const text = strFromU8(unzipSync(readFileSync(path))["DocumentList.xml"] ?? new Uint8Array());
  return parseXml(text, path).root.children.map((entry) => [
    entry.value("block-list:abbreviated-name") ?? "",
    entry.value("block-list:name") ?? "",
  ]);
}

function englishCorrections(downloads: string): Correction[] {
  const folder = join(debianPackage(downloads, "misspell-fixer"), "usr/share/misspell-fixer/rules");
  return [0, 1, 2, 3].flatMap((level) => {
    const script = readFileSync(join(folder, `safe.${level}.sed`), "utf8").replaceAll("\\b", "");
    // Each rule is there in three casings.
    return [...script.matchAll(/^s\/([a-z]+)\/([^/]+)\/g$/gm)].map(([, wrong = "", right = ""]): Correction => [
      wrong,
      right,
    ]);
  });
}

function isSlip([wrong, right]: Correction): boolean {
  if (wrong.length < MIN_LENGTH || !/^\p{L}+$/u.test(wrong) || !/^\p{L}[\p{L} -]*$/u.test(right)) return false;
  const changed = diffChars(wrong.toLowerCase(), right.toLowerCase()).filter(({ added, removed }) => added || removed);
  return changed.length > 0 && changed.reduce((sum, { value }) => sum + value.length, 0) <= MAX_CHANGES;
}

/** Two words that are one, with a hyphen or without. */
function isSplit([wrong, right]: Correction): boolean {
  const joined = ["", "-"].map((joint) => wrong.replace(" ", joint).toLowerCase());
  return /^\p{L}{3,} \p{L}{3,}$/u.test(wrong) && joined.includes(right.toLowerCase());
}

/** The dictionaries only sieve: nothing of them is copied. A word in capitals passes however the dictionary cases it. */
function knownWords(downloads: string, dictionary: string, words: readonly string[]): string[] {
  const [name = "", file = ""] = dictionary.split("/");
  const path = join(debianPackage(downloads, name), "usr/share/hunspell", file);
  const input = words.flatMap((word) => [word, word.toUpperCase()]).join("\n");
  const output = execFileSync("hunspell", ["-G", "-i", "utf-8", "-d", path], {
    input,
    encoding: "utf8",
    maxBuffer: Infinity,
    env: { ...process.env, LC_ALL: "C.UTF-8" },
  });
  return output.toLowerCase().split("\n");
}

export function writeTypos(downloads: string): void {
  mkdirSync(packagePath("data/typos"), { recursive: true });
  for (const [language, { lists, dictionaries }] of Object.entries(LANGUAGES)) {
    const given = [
      ...lists.flatMap((list) => autocorrections(downloads, list)),
      ...(language === "en" ? englishCorrections(downloads) : []),
    ];
    const knownTo = (sieves: readonly string[], words: readonly string[]): Set<string> =>
      new Set([...new Set(sieves)].flatMap((dictionary) => knownWords(downloads, dictionary, words)));
    const guesses = withoutAccents(
      downloads,
      language,
      given.map(([, right]) => right),
    );
    const real = knownTo(
      dictionaries,
      guesses.map(([, right]) => right),
    );
    const corrections = [
      ...given.filter((each) => isSlip(each) || isSplit(each)),
      ...guesses.filter(([, right]) => real.has(right)),
    ];
    const byTypo = groupBy(corrections, ([wrong]) => wrong.toLowerCase());
    // Translations keep many English words.
    const known = knownTo([...dictionaries, "hunspell-en-us/en_US"], [...byTypo.keys()]);
    const rows = [...byTypo]
      .filter(([wrong]) => !known.has(wrong))
      .map(([wrong, choices]) => [wrong, ...new Set(choices.map(([, right]) => right.toLowerCase()))].join("\t"));
    writeFileSync(packagePath(`data/typos/${language}.tsv`), `${rows.sort(compareText).join("\n")}\n`);
  }
}
