import { BY_FLAG, choicesOfFlags, verdictOf } from "./choices.js";
import type { Configuration, ConfigurationSource, FileConfiguration } from "./model.js";

export function loadConfiguration({ flags }: ConfigurationSource): Configuration {
  const choices = choicesOfFlags(flags);
  const everywhere: FileConfiguration = {
    key: JSON.stringify(flags),
    severityOf(issue) {
      const level =
        verdictOf(choices, issue)?.level ?? (issue.enabledByDefault || flags.checkAllWarnings ? "on" : "off");
      if (level === "off") return undefined;
      return level === "on" ? issue.severity : level;
    },
    whyOff: (issue) => (verdictOf(choices, issue)?.level === "off" ? BY_FLAG : undefined),
    ignores: () => undefined,
    option: (issue, name) => issue.options[name]?.default,
    coverageOf(role) {
      if (role === "test") return flags.checkTestSources ? "all" : "test-checks";
      return role === "main" || role === "fixtures" ? "all" : "none";
    },
  };
  return {
    notices: [],
    at: () => everywhere,
    checkedBy: () => undefined,
    abortsOnError: () => true,
    baselineKey: () => "",
    applyBaselines: (incidents) => [...incidents],
  };
}
