// Usage: npm run generate:languages [-- FOLDER]. Downloads go to FOLDER and stay there; without one, to a temporary folder.
// Needs a Debian machine with `hunspell` installed.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { writeLocaleCodes } from "./locale-codes.js";
import { writeTypos } from "./typos.js";

const kept = process.argv[2];
const downloads = kept === undefined ? mkdtempSync(join(tmpdir(), "lintel-languages-")) : resolve(kept);
try {
  writeLocaleCodes(downloads);
  writeTypos(downloads);
} finally {
  if (kept === undefined) rmSync(downloads, { recursive: true });
}
