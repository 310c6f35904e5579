// Finds rules and their tests, and runs them under Node's test runner.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { UsageError } from "../core/errors.js";
import { packagePath } from "../core/package.js";
import { fileNameOf, folderOf, joinPath } from "../core/paths.js";
import { folderSnapshot } from "../files/folder.js";
import { RULES_FOLDER } from "../rules/find.js";
import { operatorFiles } from "../rules/operator.js";
import { packageAt } from "../rules/packages.js";
import { isData, isFileOnDisk, isTestFile, PACK_FILE_NAMES, ruleFilesAmong } from "../rules/rule-file.js";
import { EXIT } from "./exit.js";
import { existingPath } from "./targets.js";

const SIGNS_OF_RULES = ["build.gradle", "build.gradle.kts", ...PACK_FILE_NAMES];

function filesUnder(root: string, isNamed: boolean): string[] {
  const snapshot = folderSnapshot(root);
  const rules = [...new Set(snapshot.paths.map(folderOf))].flatMap((folder) => {
    const has = (name: string): boolean => snapshot.has(joinPath(folder, name));
    // Other tools have a rules.yml too.
    const mayHoldData = folder === "" || fileNameOf(folder) === RULES_FOLDER || SIGNS_OF_RULES.some(has);
    const paths = ruleFilesAmong(has).map((name) => join(root, folder, name));
    return paths.filter((path) => mayHoldData || !isData({ path }));
  });
  const tests = snapshot.paths
    .filter(isTestFile)
    .map((path) => join(root, path))
    .filter((path) => /["']lintel\/testing["']/.test(readFileSync(path, "utf8")));
  // A folder that is named may be an operator's, whose files have any names.
  const isAnyFolder = rules.length === 0 && (isNamed || packageAt(root)?.usesLintel);
  const others = isAnyFolder ? operatorFiles(root).filter((path) => !path.endsWith(".jar")) : [];
  return [...rules, ...others, ...tests];
}

/** Returns the exit code. */
export async function testRules(named: readonly string[]): Promise<number> {
  const paths = (named.length > 0 ? named : ["."]).map(existingPath);
  const files = new Set(paths.flatMap((path) => (isFileOnDisk(path) ? path : filesUnder(path, named.length > 0))));
  if (files.size === 0) throw new UsageError("there are no rules here. `lintel rules init` writes some to start from");
  const { NODE_TEST_CONTEXT, ...env } = process.env;
  const flags = [...process.execArgv, "--test-reporter=spec"];
  const runner = spawn(process.execPath, [...flags, packagePath("dist/rule-tests.js"), ...files], {
    stdio: "inherit",
    env,
  });
  const [code] = (await once(runner, "exit")) as [number | null];
  return code === 0 ? EXIT.success : EXIT.errors;
}
