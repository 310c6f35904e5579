// Runs a bundle from the bytecode that the build made of it: compiling takes longer than checking a small project.
// Imported built-ins would load all their lazy parts, such as streams.
const { readFileSync } = process.getBuiltinModule("node:fs");
const { createRequire } = process.getBuiltinModule("node:module");
const { Script } = process.getBuiltinModule("node:vm");

type Bundle = (require: NodeJS.Require, url: string) => void;

/** V8 refuses the bytecode of another version of Node, and then compiles the source. */
export function runPrecompiled(name: string): void {
  const url = new URL(`${name}.bundle.js`, import.meta.url);
  const cachedData = readFileSync(new URL(`${name}.bytecode`, url));
  const script = new Script(readFileSync(url, "latin1"), { filename: url.href, cachedData });
  (script.runInThisContext() as Bundle)(createRequire(url), url.href);
}
