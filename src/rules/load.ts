import { builtInRegistry } from "../checks/index.js";
import { lazy } from "../core/collections.js";
import { messageOf } from "../core/errors.js";
import type { Notice } from "../core/notice.js";
import type { Project } from "../project/model.js";
import { type RuleSource, sourcesAbove, sourcesInProject } from "./find.js";
import { jvmChecksNotice } from "./jvm-checks.js";
import type { RuleOptions, RuleSet } from "./model.js";
import { operatorFiles } from "./operator.js";
import { fileOnDisk, isData } from "./rule-file.js";
import { ruleSetOf } from "./rule-set.js";
import { listOf } from "./wording.js";

const builtInRules = lazy(() => ruleSetOf(builtInRegistry));

function operatorsRules(paths: readonly string[]): { files: string[]; notices: Notice[] } {
  const notices: Notice[] = [];
  const files = paths.flatMap((path) => {
    try {
      const found = operatorFiles(path);
      if (found.length === 0 && !/\.lintel[/\\]rules$/.test(path)) throw new Error("there is no rule file in it");
      return found;
    } catch (error) {
      notices.push({ id: "LintError", path, message: `No rules were loaded from this folder: ${messageOf(error)}` });
      return [];
    }
  });
  return { files: [...new Set(files)], notices };
}

function untrustedNotice(skipped: readonly RuleSource[]): Notice[] {
  const paths = skipped.map(({ file }) => file.path);
  const how = "`--trust-rules` lets the command run them, and `LINTEL_TRUSTED_REPOS` the App";
  const message = `The rules in ${listOf(paths)} were skipped, because they are code and this repository is not trusted. ${how}`;
  return paths.slice(0, 1).map((path) => ({ id: "LintWarning", path, message }));
}

/** The built-in checks, the operator's rules and the project's. What cannot be loaded is a notice. */
export async function loadRules(project: Project | undefined, options: RuleOptions): Promise<RuleSet> {
  const operators = operatorsRules(options.rulePacks ?? []);
  const jars = operators.files.filter((path) => path.endsWith(".jar"));
  const own = [...sourcesAbove(options), ...(project ? sourcesInProject(project, options) : [])];
  const sources = [
    ...operators.files
      .filter((path) => !jars.includes(path))
      .map((path): RuleSource => ({ file: fileOnDisk(path), isOperators: true, folder: "" })),
    // The operator may name a file of the project, which then counts once.
    ...own.filter(({ file }) => !operators.files.includes(file.diskPath ?? "")),
  ];
  const mayRun = ({ file, isOperators }: RuleSource): boolean => isOperators || isData(file) || !!options.trustRules;
  const allowed = sources.filter(mayRun);
  const rules =
    allowed.length === 0
      ? builtInRules()
      : await (await import("./team-rules.js")).addTeamRules(builtInRules(), allowed);
  const notices = [
    ...operators.notices,
    ...untrustedNotice(sources.filter((source) => !mayRun(source))),
    ...jvmChecksNotice(project, jars),
    ...rules.notices,
  ];
  return { ...rules, notices };
}
