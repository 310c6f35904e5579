// Writes data/locale-codes.json from Unicode's CLDR.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { LocaleCodes } from "../../src/checks/strings/locale-codes.js";
import { append } from "../../src/core/collections.js";
import { packagePath } from "../../src/core/package.js";
import { npmPackage } from "../platform/download.js";

type Aliases = Record<string, { _reason: string; _replacement: string }>;

interface Supplemental {
  metadata: { alias: { languageAlias: Aliases; territoryAlias: Aliases } };
  territoryInfo: Record<string, { languagePopulation?: Record<string, unknown> }>;
}

function shortCodes(aliases: Aliases): Record<string, string> {
  const pairs = Object.entries(aliases)
    .filter(
      ([code, { _reason }]) => /^[a-z]{3}$/i.test(code) && (_reason === "overlong" || _reason === "bibliographic"),
    )
    .map(([code, { _replacement }]): [string, string] => [code, _replacement]);
  return Object.fromEntries(pairs.filter(([, short]) => short.length === 2));
}

export function writeLocaleCodes(downloads: string): void {
  const folder = npmPackage(downloads, "cldr-core@48.2.0", [
    "*/supplemental/aliases.json",
    "*/supplemental/territoryInfo.json",
  ]);
  const read = (name: string): Supplemental =>
    (JSON.parse(readFileSync(join(folder, "supplemental", name), "utf8")) as { supplemental: Supplemental })
      .supplemental;
  const { languageAlias, territoryAlias } = read("aliases.json").metadata.alias;
  const regions = new Map<string, string[]>();
  for (const [region, { languagePopulation = {} }] of Object.entries(read("territoryInfo.json").territoryInfo)) {
    const languages = new Set(Object.keys(languagePopulation).map((tag) => tag.replace(/_.*/, "")));
    for (const language of languages) if (language.length === 2) append(regions, language, region);
  }
  const codes: LocaleCodes = {
    shortLanguages: shortCodes(languageAlias),
    shortRegions: shortCodes(territoryAlias),
    regions: Object.fromEntries([...regions].sort().map(([language, list]) => [language, list.join(" ")])),
  };
  writeFileSync(packagePath("data/locale-codes.json"), `${JSON.stringify(codes, undefined, 1)}\n`);
}
