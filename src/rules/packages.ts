// Finds npm packages. Node's own resolver knows only the `require` side of `exports`, which a pack in ESM may lack.
import { readFileSync, realpathSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { packagePath } from "../core/package.js";
import { isFileOnDisk } from "./rule-file.js";

interface Manifest {
  readonly version?: string;
  readonly main?: string;
  readonly exports?: unknown;
  readonly dependencies?: Readonly<Record<string, string>>;
  readonly peerDependencies?: Readonly<Record<string, string>>;
}

export interface NpmPackage {
  readonly folder: string;
  readonly version: string | undefined;
  readonly usesLintel: boolean;
  /** What importing `subpath` (`.` or `./a`) gives, from the package's folder. */
  entryOf(subpath: string): string | undefined;
}

const PACKAGE_NAME = /^(?:@[\w-][\w.-]*\/)?[\w-][\w.-]*(?=\/|$)/;
const CONDITIONS = new Set(["node", "import", "require", "default"]);

function targetOf(exported: unknown): string | undefined {
  if (typeof exported === "string") return exported;
  const choices = Object.entries(exported ?? {}).filter(([key]) => Array.isArray(exported) || CONDITIONS.has(key));
  return choices.map(([, choice]) => targetOf(choice)).find(Boolean);
}

export function packageAt(folder: string): NpmPackage | undefined {
  const path = join(folder, "package.json");
  if (!isFileOnDisk(path)) return undefined;
  const { version, main, exports, ...lists } = JSON.parse(readFileSync(path, "utf8")) as Manifest;
  return {
    folder: realpathSync(folder),
    version,
    usesLintel: [lists.dependencies, lists.peerDependencies].some((list) => list?.lintel),
    entryOf(subpath) {
      const listed = targetOf((exports as Readonly<Record<string, unknown>> | undefined)?.[subpath]);
      return listed ?? (subpath === "." ? (targetOf(exports) ?? main) : subpath);
    },
  };
}

/** Installed for the file at `from`, or else beside Lintel. */
export function findPackage(
  specifier: string,
  from: string | undefined,
): { found: NpmPackage; subpath: string } | undefined {
  const name = PACKAGE_NAME.exec(specifier)?.[0];
  if (name === undefined) return undefined;
  const starts = [from ?? [], packagePath("package.json")].flat();
  for (const folder of starts.flatMap((start) => createRequire(start).resolve.paths(name) ?? [])) {
    const found = packageAt(join(folder, name));
    if (found) return { found, subpath: `.${specifier.slice(name.length)}` };
  }
  return undefined;
}
