import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, join, resolve } from "node:path";
import { UsageError } from "../core/errors.js";

/** The rules for every project, as absolute paths: those of `--rules`, `LINTEL_RULES` and `~/.lintel/rules`. */
export function operatorPacks(flags: readonly string[] | undefined, env: NodeJS.ProcessEnv): string[] {
  const named = [...(flags ?? []), ...(env.LINTEL_RULES?.split(delimiter) ?? [])].filter(Boolean);
  const missing = named.find((path) => !existsSync(path));
  if (missing !== undefined) throw new UsageError(`no rules at ${missing}`);
  const home = join(env.HOME ?? homedir(), ".lintel", "rules");
  return [...new Set([...named.map((path) => resolve(path)), ...(existsSync(home) ? [home] : [])])];
}
