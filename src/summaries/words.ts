// The names that a file may refer to. A review skips the files whose words meet no changed name.

export const RESOURCE_TYPES: readonly string[] = (
  "anim animator array attr bool color dimen drawable font fraction id integer interpolator layout menu mipmap " +
  "navigation plurals raw string style styleable transition xml"
).split(" ");

/** A word that stands for every resource, in a file that imports them under names which cannot be told apart. */
export const ANY_RESOURCE = "@*";

const TYPES = RESOURCE_TYPES.join("|");
const WORD = /[A-Za-z_\u0080-\uffff][\w\u0080-\uffff]*/g;
const RESOURCE_IN_CODE = new RegExp(`\\b(?:${TYPES})\\s*\\.\\s*\`?(\\w+)`, "g");
const RESOURCE_IMPORT = new RegExp(`\\bR2?\\.(?:${TYPES})(?:\\.\\*|\\s+as\\s)|typealias\\s+\\w+\\s*=[\\s\\w.]*\\bR\\.`);
/** Tags, and text that is a reference. The rest of an XML file is prose. */
const XML_NAMES = /<[^!][^"'>]*(?:(?:"[^"]*"|'[^']*')[^"'>]*)*|[@?][\w.:+*/]+/g;

/** The word by which others refer to a resource: of `Theme.App` and `Theme_App` alike, `@Theme_App`. */
export function resourceWord(name: string): string {
  return `@${name.replace(/[^\w]/g, "_")}`;
}

export function wordsOfCode(text: string): Set<string> {
  const words = new Set<string>(text.match(WORD));
  for (const [, name = ""] of text.matchAll(RESOURCE_IN_CODE)) words.add(resourceWord(name));
  if (RESOURCE_IMPORT.test(text)) words.add(ANY_RESOURCE);
  return words;
}

export function wordsOfXml(text: string): Set<string> {
  const names = text.match(XML_NAMES)?.join(" ") ?? "";
  const words = new Set<string>(names.match(WORD));
  for (const name of new Set(names.match(/[\w.]+/g))) {
    // A style inherits from each prefix of its name.
    for (let end = name.length; end > 0; end = name.lastIndexOf(".", end - 1))
      words.add(resourceWord(name.slice(0, end)));
  }
  return words;
}
