import { memorySnapshot } from "../../src/files/memory.js";
import type { Review, ReviewOptions } from "../../src/review/model.js";
import { review } from "../../src/review/review.js";

export type Tree = Record<string, string | Uint8Array>;
export type Edits = Record<string, string | Uint8Array | null>;

export function edited(base: Tree, edits: Edits): Tree {
  return Object.fromEntries(Object.entries({ ...base, ...edits }).filter(([, content]) => content !== null)) as Tree;
}

/** Reviews `edits` to `base`, with only these ids on. */
export function reviewOf(ids: string, base: Tree, edits: Edits, options: ReviewOptions = {}) {
  const flags = ids === "" ? {} : { check: ids.split(" ") };
  return review(memorySnapshot(base), memorySnapshot(edited(base, edits)), { flags, ...options });
}

export const causes = ({ added }: Review) =>
  added.map(({ cause }) => cause && `${cause.description} at ${cause.side} ${cause.path}:${cause.line}`);

export const SETTINGS = "include ':app', ':lib', ':other'\n";

export function build(kind: "application" | "library", name: string, minSdk = 21, rest = "") {
  return `plugins { id 'com.android.${kind}' }
android {
  namespace 'shop.${name}'
  compileSdk 35
  defaultConfig {
    minSdk ${minSdk}
    targetSdk 35
  }
}
${rest}
`;
}

export const USES_LIB = "dependencies { implementation project(':lib') }";

export const strings = (...names: string[]) =>
  `<resources>\n${names.map((name) => `  <string name="${name}">The ${name}</string>\n`).join("")}</resources>\n`;
