import { readFileSync } from "node:fs";
import { getOrCreate, packagePath } from "../../api/index.js";

/** Those with a list in data/typos, which scripts/languages writes. */
const LISTED = new Set(["de", "en", "es", "hu", "it", "pt", "tr"]);

const lists = new Map<string, ReadonlyMap<string, string>>();

function read(language: string): Map<string, string> {
  const rows = LISTED.has(language)
    ? readFileSync(packagePath(`data/typos/${language}.tsv`), "utf8")
        .trim()
        .split(/\r?\n/)
    : [];
  return new Map(rows.map((row) => [row.slice(0, row.indexOf("\t")), row.slice(row.indexOf("\t") + 1)]));
}

/** Corrections, split by tabs, by misspelling. All in lower case. */
export function misspellingsOf(language: string): ReadonlyMap<string, string> {
  return getOrCreate(lists, language, () => read(language));
}
