// Compiles the stubs into dist/stubs.bin, unless they, the data that they extend and their compiler are unchanged.
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { build } from "esbuild";

const KEY_FILE = "dist/stubs.key";

export async function buildStubs(paths) {
  const files = paths.map((path) => ({ path, text: readFileSync(path, "utf8") }));
  const { outputFiles } = await build({
    entryPoints: ["scripts/platform/stubs/compile.ts"],
    bundle: true,
    write: false,
    format: "esm",
    platform: "node",
  });
  const compiler = outputFiles[0].text;
  const key = createHash("sha1")
    .update(JSON.stringify(files))
    .update(readFileSync("data/platform.bin"))
    .update(compiler)
    .digest("hex");
  if (existsSync("dist/stubs.bin") && existsSync(KEY_FILE) && readFileSync(KEY_FILE, "utf8") === key) return;

  const { writeStubs } = await import(`data:text/javascript;base64,${Buffer.from(compiler).toString("base64")}`);
  mkdirSync("dist", { recursive: true });
  try {
    writeStubs(files);
  } catch (error) {
    // The stack would repeat the whole compiler in each frame.
    console.error(error.message);
    process.exit(1);
  }
  writeFileSync(KEY_FILE, key);
}
