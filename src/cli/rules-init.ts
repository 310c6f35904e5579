import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { messageOf, UsageError } from "../core/errors.js";
import { packagePath } from "../core/package.js";
import { PACK_FILE_NAMES } from "../rules/rule-file.js";
import { PathError } from "./exit.js";
import { pathFrom } from "./targets.js";

const SCHEMA = "schemas/rules.schema.json";

/** Points editors at the schema, where the project has Lintel installed. */
function schemaComment(folder: string): string {
  const installed = resolve("node_modules/lintel", SCHEMA);
  return existsSync(installed) ? `# yaml-language-server: $schema=${pathFrom(resolve(folder), installed)}\n` : "";
}

/** Copies the starter pack. It overwrites nothing. */
export function initRules(folder: string): void {
  const starter = packagePath("data/starter-pack");
  const missing = readdirSync(starter).filter((name) => !existsSync(join(folder, name)));
  const hasPack = PACK_FILE_NAMES.some((name) => existsSync(join(folder, name)));
  // The starter's test suits no other pack.
  const names = hasPack ? missing.filter((name) => name === "rules.yml") : missing;
  if (names.length === 0) throw new UsageError(`${folder} has its rules already`);
  try {
    mkdirSync(folder, { recursive: true });
    for (const name of names) {
      const heading = name === "rules.yml" ? schemaComment(folder) : "";
      writeFileSync(join(folder, name), heading + readFileSync(join(starter, name), "utf8"), { flag: "wx" });
      process.stdout.write(`Wrote ${join(folder, name)}\n`);
    }
  } catch (error) {
    throw new PathError(`cannot write to ${folder}: ${messageOf(error)}`);
  }
  process.stdout.write(`Test them with: lintel rules test${folder === ".lintel" ? "" : ` ${folder}`}\n`);
}
