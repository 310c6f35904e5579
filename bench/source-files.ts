import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** The files below a folder with one of these endings, in order. With a `step` of 10, every tenth. */
export function listFiles(folder: string, endings: readonly string[], step = 1): string[] {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && endings.some((ending) => entry.name.endsWith(ending)))
    .map((entry) => join(entry.parentPath, entry.name))
    .sort()
    .filter((_, index) => index % step === 0);
}

/** The text as the Kotlin compiler takes it: no byte order mark, and line feeds alone. */
export function readSource(path: string): string {
  return readFileSync(path, "utf8")
    .replace(/^\uFEFF/, "")
    .replace(/\r\n?/g, "\n");
}
