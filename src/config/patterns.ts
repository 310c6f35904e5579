// A repository's patterns run on RE2, which takes linear time whatever they are.
import { createRequire } from "node:module";
import type * as re2js from "re2js";
import { lazy } from "../core/collections.js";

const engine = lazy(() => (createRequire(import.meta.url)("re2js") as typeof re2js).RE2JS);

const LONGEST_PATTERN = 2000;

export type Search = (text: string) => boolean;

/** An unanchored search. @throws when the engine cannot run the pattern */
export function compileRegexp(pattern: string): Search {
  if (pattern.length > LONGEST_PATTERN) throw new Error(`it is longer than the limit of ${LONGEST_PATTERN} characters`);
  const compiled = engine().compile(pattern.replace(/^\*\*\//, ".*/"));
  return (text) => compiled.test(text);
}

/** lint.xml's globs: `*` crosses folders, and `?` is at most one character. */
export function compileGlob(glob: string): Search {
  const pattern = glob.replace(/\*+|[?.+^$(){}[\]|\\]/g, (sign) => {
    if (sign.startsWith("*")) return ".*";
    return sign === "?" ? ".?" : `\\${sign}`;
  });
  const compiled = lazy(() => engine().compile(pattern));
  return (text) => compiled().matches(text);
}
