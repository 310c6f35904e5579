import { existsSync, readdirSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, join, resolve } from "node:path";
import { UsageError } from "../core/errors.js";
import { findPackage, packageAt } from "./packages.js";
import { isFileOnDisk, PACK_FILE_NAMES, ruleFilesAmong } from "./rule-file.js";

function locate(named: string): string {
  const installed = existsSync(named) ? undefined : findPackage(named, resolve("package.json"));
  const path = installed ? join(installed.found.folder, installed.subpath) : resolve(named);
  if (!existsSync(path)) throw new UsageError(`no rules at ${named}`);
  return path;
}

/** The rules for every project, as absolute paths: those of `--rules`, `LINTEL_RULES` and `~/.lintel/rules`. */
export function operatorPacks(flags: readonly string[] | undefined, env: NodeJS.ProcessEnv): string[] {
  const named = [...(flags ?? []), ...(env.LINTEL_RULES?.split(delimiter) ?? [])].filter(Boolean);
  const home = join(env.HOME ?? homedir(), ".lintel", "rules");
  return [...new Set([...named.map(locate), ...(existsSync(home) ? [home] : [])])];
}

const LOOSE_FILE = /\.(?:ya?ml|jar|rules\.[cm]?[jt]s)$/;

/** The usual files of a folder of rules. Without `lintel.rules.*`, an npm package's entry is its pack. */
function filesOfPack(folder: string): string[] {
  const usual = ruleFilesAmong((name) => isFileOnDisk(join(folder, name)));
  const npmPackage = packageAt(folder);
  const entry = npmPackage?.usesLintel ? (npmPackage.entryOf(".") ?? "index.js") : undefined;
  const hasPack = usual.some((name) => PACK_FILE_NAMES.includes(name));
  const names = !hasPack && entry !== undefined && isFileOnDisk(join(folder, entry)) ? [...usual, entry] : usual;
  return names.map((name) => join(folder, name));
}

/** The rule files and lint jars that an operator's path stands for: a file, a pack's folder, or a folder of those. */
export function operatorFiles(path: string): string[] {
  if (isFileOnDisk(path)) return [path];
  const own = filesOfPack(path);
  // A package's other YAML files and folders are its own affair.
  if (own.length > 0 && packageAt(path)) return own;
  const others = readdirSync(path)
    .filter((name) => !name.startsWith(".") || name === ".lintel")
    .filter((name) => !PACK_FILE_NAMES.includes(name))
    .sort()
    .flatMap((name) => {
      const inner = join(path, name);
      if (!isFileOnDisk(inner)) return existsSync(inner) ? filesOfPack(inner) : [];
      return LOOSE_FILE.test(name) ? [inner] : [];
    });
  return [...new Set([...own, ...others])];
}
