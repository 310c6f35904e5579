// The process behind `lintel rules test`. Its arguments are rule files and test files.
import { relative } from "node:path";
import { describe, it } from "node:test";
import { builtInRegistry } from "../checks/index.js";
import { messageOf } from "../core/errors.js";
import * as lintel from "../index.js";
import { noticeLine } from "../reports/wording.js";
import { Admissions } from "../rules/admit.js";
import { Modules } from "../rules/code/modules.js";
import { asImported, loadCodePack } from "../rules/code/pack.js";
import { loadDataPack, readDataFile } from "../rules/data/pack.js";
import { fileOnDisk, isData, isTestFile, type RuleFile } from "../rules/rule-file.js";
import { ruleSetOf } from "../rules/rule-set.js";
import { casesOf } from "./data-examples.js";
import * as testing from "./index.js";

const shown = (path: string): string => relative(".", path);

/** The fault is in the rule, so a stack of Lintel's own frames would only hide the message. */
function check(name: string, run: () => void): void {
  void it(name, () => {
    try {
      run();
    } catch (error) {
      throw Object.assign(new Error(messageOf(error)), { stack: messageOf(error) });
    }
  });
}

function testRules(file: RuleFile): void {
  const pack = isData(file) ? loadDataPack(file, (path) => path) : loadCodePack(file);
  const { registries, notices } = new Admissions(ruleSetOf(builtInRegistry).issues).admit(pack);
  check("loads without a mistake", () => {
    const lines = notices.map((notice) => noticeLine({ ...notice, path: shown(notice.path) }));
    if (lines.length > 0) throw new Error(lines.join("\n"));
  });
  for (const { rule } of isData(file) ? readDataFile(file).rules : []) {
    for (const { name, run } of casesOf(rule)) check(name, run);
  }
  for (const issue of new Set(registries.flatMap(({ detectors }) => detectors.flatMap(({ issues }) => issues)))) {
    if (issue.example) check(`${issue.id}: its example`, () => testing.verifyExample(issue));
  }
}

function runTests(file: RuleFile): void {
  new Modules({ lintel: asImported(lintel), "lintel/testing": asImported(testing) }).load(file);
}

for (const path of process.argv.slice(2)) {
  void describe(shown(path), () => (isTestFile(path) ? runTests : testRules)(fileOnDisk(path)));
}
