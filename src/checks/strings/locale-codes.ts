import { readFileSync } from "node:fs";
import { lazy, packagePath } from "../../api/index.js";

/** From CLDR, by scripts/languages. */
export interface LocaleCodes {
  /** Two-letter codes by their three-letter forms. */
  readonly shortLanguages: Readonly<Record<string, string>>;
  readonly shortRegions: Readonly<Record<string, string>>;
  /** Where each two-letter language is spoken, split by spaces. */
  readonly regions: Readonly<Record<string, string>>;
}

export const localeCodes = lazy(
  () => JSON.parse(readFileSync(packagePath("data/locale-codes.json"), "utf8")) as LocaleCodes,
);
