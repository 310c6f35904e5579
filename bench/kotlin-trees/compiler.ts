import { spawn } from "node:child_process";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { ktlintJar } from "../peers.js";
import type { Reading } from "./facts.js";

const PROGRAM = fileURLToPath(new URL("CompilerFacts.java", import.meta.url));

/** The compiler's reading of each file, in order. Needs a JDK, 17 or later. */
export async function* readWithCompiler(paths: readonly string[]): AsyncGenerator<[path: string, Reading]> {
  const java = spawn("java", ["-Xmx768m", "-Xss16m", "-XX:+UseSerialGC", "-cp", ktlintJar(), PROGRAM], {
    stdio: ["pipe", "pipe", "inherit"],
  });
  java.stdin.end(paths.join("\n"));
  const lines = createInterface({ input: java.stdout })[Symbol.asyncIterator]();
  for (const path of paths) {
    const line = await lines.next();
    if (line.done) throw new Error(`The compiler stopped before ${path}`);
    const [status, ...facts] = line.value.split(",");
    yield [path, { hasErrors: status !== "ok", facts }];
  }
}
