// Bundles the command, the library and every `*.entry.ts` (a thread's or a child process's first file) into dist/.
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { build } from "esbuild";
import { buildStubs } from "./build-stubs.js";
import { precompile } from "./precompile.js";

const filesIn = (folder) =>
  readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name))
    .sort();

const sources = filesIn("src");
const entryPoints = [
  { in: "src/cli/main.ts", out: "command" },
  { in: "src/index.ts", out: "index" },
  { in: "src/testing/index.ts", out: "testing" },
  ...sources
    .filter((path) => path.endsWith(".entry.ts"))
    .map((path) => ({ in: path, out: basename(path, ".entry.ts") })),
].filter((entry) => existsSync(entry.in));

await buildStubs(filesIn("data/stubs"));

rmSync("dist/chunks", { recursive: true, force: true });
const asModule = {
  bundle: true,
  packages: "external",
  format: "esm",
  platform: "node",
  target: "node20",
  logLevel: "warning",
};
await Promise.all([
  build({ ...asModule, entryPoints, outdir: "dist", chunkNames: "chunks/[name]-[hash]", splitting: true }),
  build({ ...asModule, entryPoints: ["src/cli/launch.ts"], outfile: "dist/lintel.js" }),
  precompile("src/cli/main.ts", "command"),
]);

// Cache keys hold this, so that no result outlives the code or the data that made it.
const fingerprint = createHash("sha1");
for (const path of [...sources, ...filesIn("data"), "dist/stubs.bin"])
  fingerprint.update(path).update(readFileSync(path));
writeFileSync("dist/build-id", fingerprint.digest("hex"));
