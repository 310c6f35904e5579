import { fileNameOf } from "../core/paths.js";
import type { Locale, ResourceFolder } from "./model.js";

const FOLDER_NAME =
  /^(anim|animator|color|drawable|font|interpolator|layout|menu|mipmap|navigation|raw|transition|values|xml)(-|$)/;
const DENSITY = /^(l|m|tv|x{0,3}h|no|any|\d+)dpi$/;
/** Qualifiers that have the shape of a language. */
const NOT_LANGUAGES = new Set(["car", "hdr", "any"]);

/** Whether `name` is a type of resource folder, with or without qualifiers. */
export function isResourceFolderName(name: string): boolean {
  return FOLDER_NAME.test(name);
}

function localeOfTag(tag: string): Locale | undefined {
  const [language, ...rest] = tag.split("+").slice(1);
  if (!language) return undefined;
  const script = rest.find((part) => /^[a-z]{4}$/i.test(part));
  const region = rest.find((part) => /^([a-z]{2}|\d{3})$/i.test(part));
  return {
    language: language.toLowerCase(),
    ...(script && { script: script.charAt(0).toUpperCase() + script.slice(1).toLowerCase() }),
    ...(region && { region: region.toUpperCase() }),
  };
}

/** Only the network codes may come before a locale. */
function localeOf(qualifiers: readonly string[]): Locale | undefined {
  const [first, second] = qualifiers.filter((qualifier) => !/^m[cn]c\d+$/.test(qualifier));
  if (first === undefined) return undefined;
  if (first.startsWith("b+")) return localeOfTag(first);
  const language = first.toLowerCase();
  if (!/^[a-z]{2,3}$/.test(language) || NOT_LANGUAGES.has(language)) return undefined;
  const region = /^r([a-z]{2}|\d{3})$/i.exec(second ?? "")?.[1];
  return region ? { language, region: region.toUpperCase() } : { language };
}

export function resourceFolderAt(path: string): ResourceFolder {
  const name = fileNameOf(path);
  const [type = "", ...qualifiers] = name.split("-");
  const locale = localeOf(qualifiers);
  const density = qualifiers.find((qualifier) => DENSITY.test(qualifier));
  const version = qualifiers.find((qualifier) => /^v\d+(\.\d+)?$/.test(qualifier));
  return {
    path,
    name,
    type,
    qualifiers,
    ...(locale && { locale }),
    ...(density && { density }),
    ...(version && { version: Number.parseInt(version.slice(1), 10) }),
  };
}
