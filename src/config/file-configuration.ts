// The precedence of all settings, for one folder of one module.
import type { Issue } from "../api/issue.js";
import { getOrCreate } from "../core/collections.js";
import { digest } from "../core/hash.js";
import type { Silence } from "../core/incident.js";
import { isError, type Severity } from "../core/severity.js";
import type { Module } from "../project/model.js";
import { type Choices, type Verdict, verdictOf } from "./choices.js";
import type { FileConfiguration } from "./model.js";
import { optionValue, type RuleTable } from "./rule-table.js";
import { SWITCH_NAMES, type Switches } from "./switches.js";

/** Each list starts with what ranks highest. */
export interface Layers {
  readonly choices: readonly Choices[];
  readonly tables: readonly RuleTable[];
  /** The module's own lint.xml, when `lintConfig` names it. Under Gradle its `ignore` then beats a severity in `lint {}`. */
  readonly veto?: RuleTable;
  readonly switches: Switches;
}

interface Outcome {
  readonly severity?: Severity;
  readonly whyOff?: Silence;
}

/** Too slow for `-Wall` to turn on. */
const ONLY_BY_NAME = "WrongThreadInterprocedural";
/** Android Lint has these as errors, so whoever drops its warnings still hears of a file that was not checked. */
const SURVIVE_NOWARN = new Set(["ParserError", "LintError"]);
/** These tell of Lintel's own limits, which must not fail a build that Android Lint passes. */
const SURVIVE_WERROR = new Set(["LintWarning", "ObsoleteLintCustomCheck"]);

function chosenSeverity({ choices, tables, veto, switches }: Layers, issue: Issue): Outcome {
  const verdicts: Verdict[] = [
    ...choices.flatMap((each) => verdictOf(each, issue) ?? []),
    ...tables.flatMap((table) => table.verdictOf(issue) ?? []),
  ];
  const [first] = verdicts;
  if (first?.level === "off") return { whyOff: first.source };
  const vetoed = first?.source.by === "gradle" && first.level !== "on" && veto?.turnsOffById(issue);
  if (vetoed) return { whyOff: vetoed };
  const isOn = first ?? (issue.enabledByDefault || (switches.checkAllWarnings?.value && issue.id !== ONLY_BY_NAME));
  if (!isOn) return {};
  const level = verdicts.find((verdict) => verdict.level !== "on")?.level;
  return { severity: level === undefined || level === "on" || level === "off" ? issue.severity : level };
}

function outcomeOf(layers: Layers, issue: Issue): Outcome {
  const chosen = chosenSeverity(layers, issue);
  const { warningsAsErrors, ignoreWarnings, fatalOnly } = layers.switches;
  const isRaised = chosen.severity === "warning" && warningsAsErrors?.value && !SURVIVE_WERROR.has(issue.id);
  const severity = isRaised ? "error" : chosen.severity;
  if (severity === undefined) return chosen;
  if (fatalOnly?.value && severity !== "fatal") return { whyOff: fatalOnly.source };
  if (ignoreWarnings?.value && !isError(severity) && !SURVIVE_NOWARN.has(issue.id))
    return { whyOff: ignoreWarnings.source };
  return { severity };
}

function checksKeyOf({ choices, tables, veto, switches }: Layers, module: Module): string {
  return digest(
    JSON.stringify([
      choices.map(({ named, checkOnly }) => [
        [...named].map(([name, { level, source }]) => [name, level, source.by]),
        checkOnly?.names,
      ]),
      tables.map((table) => table.key()),
      veto?.key(),
      SWITCH_NAMES.filter((name) => name !== "abortOnError" && switches[name]?.value),
      module.kind === "test",
    ]),
  );
}

/** The paths of `<ignore>` rules may start at the module or its resource folders. */
function ignoresKeyOf({ tables }: Layers, { folder, sourceSets }: Module): string {
  const hasIgnores = tables.some(({ file }) => file.rules.some(({ ignores }) => ignores.length > 0));
  return hasIgnores
    ? digest(JSON.stringify([folder, sourceSets.flatMap(({ resourceFolders }) => resourceFolders)]))
    : "";
}

function firstOf<T>(tables: readonly RuleTable[], ask: (table: RuleTable) => T | undefined): T | undefined {
  for (const table of tables) {
    const answer = ask(table);
    if (answer !== undefined) return answer;
  }
  return undefined;
}

export function fileConfiguration(layers: Layers, module: Module): FileConfiguration {
  const { tables, switches } = layers;
  const outcomes = new Map<Issue, Outcome>();
  const outcome = (issue: Issue): Outcome => getOrCreate(outcomes, issue, () => outcomeOf(layers, issue));
  const checksKey = checksKeyOf(layers, module);
  return {
    key: checksKey + ignoresKeyOf(layers, module),
    checksKey,
    severityOf: (issue) => outcome(issue).severity,
    whyOff: (issue) => outcome(issue).whyOff,
    ignores: (issue, incident) => firstOf(tables, (table) => table.ignores(issue, incident, module)),
    option(issue, name) {
      const fallback = issue.options[name]?.default;
      const text = firstOf(tables, (table) => table.option(issue, name));
      return text === undefined ? fallback : (optionValue(text, fallback ?? "") ?? fallback);
    },
    coverageOf(role) {
      if (module.kind === "test" && !switches.checkTestSources?.value) return "none";
      switch (role) {
        case "main":
          return "all";
        case "test":
          if (switches.checkTestSources?.value) return "all";
          return switches.ignoreTestSources?.value ? "none" : "test-checks";
        case "fixtures":
          return switches.ignoreTestFixturesSources?.value ? "none" : "all";
        case "generated":
          return switches.checkGeneratedSources?.value ? "all" : "none";
        case "inactive":
          return "none";
      }
    },
  };
}
