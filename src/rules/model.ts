import type { Detector } from "../api/detector.js";
import type { Issue } from "../api/issue.js";
import type { Notice } from "../core/notice.js";
import type { Module } from "../project/model.js";

export interface RuleOptions {
  /** The operator's packs and rule files, for every project, as absolute paths. */
  readonly rulePacks?: readonly string[];
  /** Run the repository's rules that are written as code. */
  readonly trustRules?: boolean;
}

/** The built-in checks and a team's own. */
export interface RuleSet {
  /** Changes whenever a rule that is not built in does. */
  readonly key: string;
  /** With their vendors, and `androidSpecific` decided. */
  readonly issues: readonly Issue[];
  readonly notices: readonly Notice[];
  /** Goes by the module's name, since the rules of a review come from the base branch. */
  detectorsFor(module: Module): readonly Detector[];
}
