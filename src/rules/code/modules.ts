// Runs a pack's files without a build and without a work tree. Node's own loader would need them on disk, and would
// keep each version for the life of the process.
import { createRequire, isBuiltin } from "node:module";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { compileFunction } from "node:vm";
import { tokenizer } from "acorn";
import { transform } from "sucrase";
import { messageOf } from "../../core/errors.js";
import { digest } from "../../core/hash.js";
import type { Origin } from "../../core/location.js";
import { findPackage } from "../packages.js";
import { fileOnDisk, type RuleFile } from "../rule-file.js";

const EXTENSIONS = ["ts", "mts", "js", "mjs", "cjs", "json"];
/** Stands in for `import.meta`, which a script cannot have. */
const META_VARIABLE = "import$meta";

/** A failure whose place is known. */
export class PackError extends Error {
  constructor(
    message: string,
    readonly origin: Origin,
  ) {
    super(message);
  }
}

/** TypeScript has `./a.js` stand for `a.ts`, and bundlers let the extension be left out. */
function resolveRelative(from: RuleFile, specifier: string): RuleFile | undefined {
  const spellings = [
    specifier.replace(/\.(m?)js$/, ".$1ts"),
    specifier,
    ...EXTENSIONS.map((extension) => `${specifier}.${extension}`),
    ...EXTENSIONS.map((extension) => `${specifier}/index.${extension}`),
  ];
  return spellings.map((spelling) => from.neighbour(spelling)).find(Boolean);
}

function withMetaVariable(code: string): string {
  const starts = new Set([...tokenizer(code, { ecmaVersion: "latest" })].map(({ start }) => start));
  // In a string, no token starts at the dot.
  return code.replace(/\bimport\.meta\b/g, (text, at: number) =>
    starts.has(at + "import".length) ? META_VARIABLE : text,
  );
}

/** CommonJS, on the same lines. */
function toScript(path: string, text: string): string {
  try {
    const { code } = transform(text, {
      transforms: /\.[cm]?ts$/.test(path) ? ["typescript", "imports"] : ["imports"],
      disableESTransforms: true,
    });
    return code.includes("import.meta") ? withMetaVariable(code) : code;
  } catch (error) {
    const line = (error as { loc?: { line: number } }).loc?.line;
    throw new PackError(messageOf(error).replace(/ \(\d+:\d+\)$/, ""), { path, line });
  }
}

/** One evaluation of a pack: each file runs once, and nothing outlives it. */
export class Modules {
  /** What was run, by path. */
  readonly scripts = new Map<string, string>();
  readonly #modules = new Map<string, { exports: unknown }>();
  readonly #inputs: string[] = [];
  #isSealed = false;

  /** `provided` are the modules that need no installing, by specifier. */
  constructor(readonly provided: Readonly<Record<string, object>>) {}

  /** A digest of all that was loaded. No file can be added afterwards, since the digest would not cover it. */
  seal(): string {
    this.#isSealed = true;
    return digest(JSON.stringify(this.#inputs));
  }

  load(file: RuleFile): unknown {
    const { path, diskPath } = file;
    const known = this.#modules.get(path);
    if (known) return known.exports;
    if (this.#isSealed) throw new Error(`\`${path}\` must be imported at the top of a file`);
    const text = file.text();
    this.#inputs.push(path, text);
    const module: { exports: unknown } = { exports: path.endsWith(".json") ? JSON.parse(text) : {} };
    this.#modules.set(path, module);
    if (path.endsWith(".json")) return module.exports;
    const script = toScript(path, text);
    this.scripts.set(path, script);
    const variables = {
      module,
      exports: module.exports,
      require: (specifier: string) => this.#import(specifier, file),
      [META_VARIABLE]: diskPath ? metaOf(diskPath) : {},
    };
    compileFunction(script, Object.keys(variables), { filename: path }).apply(module.exports, Object.values(variables));
    return module.exports;
  }

  /** The innermost place of a stack trace that is in one of the pack's files. */
  originIn(stack: string | undefined): Origin | undefined {
    for (const frame of stack?.split("\n") ?? []) {
      const [, path = "", line] = /^(?:\s+at (?:[^(]*\()?)?(.+?):(\d+)(?::\d+\)?)?$/.exec(frame) ?? [];
      if (this.scripts.has(path)) return { path, line: Number(line) };
    }
    return undefined;
  }

  #import(specifier: string, from: RuleFile): unknown {
    if (Object.hasOwn(this.provided, specifier)) return this.provided[specifier];
    if (isBuiltin(specifier)) return createRequire(import.meta.url)(specifier);
    if (!specifier.startsWith(".")) return this.#importPackage(specifier, from);
    const file = resolveRelative(from, specifier);
    if (!file) throw new Error(`\`${specifier}\` is no file of the project`);
    return this.load(file);
  }

  /** A package that uses Lintel is run here, so that it gets the running Lintel. Any other is left to Node. */
  #importPackage(specifier: string, from: RuleFile): unknown {
    if (specifier === "lintel/testing")
      throw new Error("`lintel/testing` is for tests, which `lintel rules test` runs");
    const installed = findPackage(specifier, from.diskPath);
    if (!installed) throw new Error(`the package \`${specifier}\` is not installed, in the project or beside Lintel`);
    const { found, subpath } = installed;
    const manifest = fileOnDisk(join(found.folder, "package.json"));
    const entry =
      resolveRelative(manifest, found.entryOf(subpath) ?? "lintel.rules") ?? resolveRelative(manifest, "index");
    if (found.usesLintel && entry) return this.load(entry);
    this.#inputs.push(specifier, found.version ?? "");
    const require = createRequire(manifest.path);
    try {
      require.resolve(specifier);
    } catch (error) {
      if (!entry) throw error;
      return require(entry.path);
    }
    return require(specifier);
  }
}

function metaOf(filename: string): object {
  return { url: pathToFileURL(filename).href, filename, dirname: dirname(filename) };
}
