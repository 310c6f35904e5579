import { extensionOf } from "../core/paths.js";
import type { CodeFile } from "./code/nodes.js";
import { parseGroovy } from "./groovy/index.js";
import { loadJava, parseJava } from "./java/index.js";
import { parseKotlin } from "./kotlin/index.js";

/** Java's parser is WebAssembly, which loads asynchronously. A project without Java does not pay for it. */
export async function loadParsers(paths: readonly string[]): Promise<void> {
  if (paths.some((path) => path.endsWith(".java"))) await loadJava();
}

/** Parses by the file's extension. Undefined for a file that is not code. @throws LimitExceeded */
export function parseCode(path: string, text: string): CodeFile | undefined {
  const extension = extensionOf(path);
  if (extension === "kt" || extension === "kts") return parseKotlin(text, { script: extension === "kts" });
  if (extension === "java") return parseJava(text);
  return extension === "gradle" ? parseGroovy(text) : undefined;
}
