import { createRequire } from "node:module";
import type * as re2js from "re2js";
import { lazy } from "./collections.js";

/** RE2, which takes linear time whatever a repository's pattern is. Loaded on first use. */
export const linearRegex = lazy(() => createRequire(import.meta.url)("re2js") as typeof re2js);
