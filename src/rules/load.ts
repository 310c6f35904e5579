import { builtInRegistry } from "../checks/index.js";
import type { Project } from "../project/model.js";
import type { RuleOptions, RuleSet } from "./model.js";
import { ruleSetOf } from "./rule-set.js";

export async function loadRules(_project: Project | undefined, _options: RuleOptions): Promise<RuleSet> {
  return ruleSetOf(builtInRegistry);
}
