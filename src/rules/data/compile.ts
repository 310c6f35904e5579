import { type Context, defineDetector, defineIssue, type Detector, type Fix, type Target } from "../../api/index.js";
import { globMatcher } from "../../core/glob.js";
import { forbidCall } from "./forbid-call.js";
import { forbidClass } from "./forbid-class.js";
import { forbidDependency } from "./forbid-dependency.js";
import { forbidString } from "./forbid-string.js";
import { isWithinAny, type ReportInCode } from "./names.js";
import { requireAnnotation } from "./require-annotation.js";
import type { DataRule } from "./schema.js";
import { forbidElement, requireAttribute } from "./xml-rules.js";

/** Reports the rule's message, unless its `paths` leave the file out. */
export type Report = (context: Context, path: string, at: Target, fix?: Fix) => void;

function scannersOf(rule: DataRule, report: Report): Omit<Detector, "issues"> {
  const { replacement, "except-in": exceptions = [] } = rule;
  const inCode: ReportInCode = (context, node, fix) => {
    if (!isWithinAny(node, exceptions, context)) report(context, context.file.path, node, fix);
  };
  if (rule["forbid-call"]) return { code: forbidCall(rule["forbid-call"], replacement, inCode) };
  if (rule["forbid-class"]) return { code: forbidClass(rule["forbid-class"], replacement, inCode) };
  if (rule["forbid-string"]) return { code: forbidString(rule["forbid-string"], replacement, inCode) };
  if (rule["require-annotation"]) return { code: requireAnnotation(rule["require-annotation"], inCode) };
  if (rule["forbid-element"]) return { xml: forbidElement(rule["forbid-element"], replacement, report) };
  if (rule["require-attribute"]) return { xml: requireAttribute(rule["require-attribute"], replacement, report) };
  return { conclude: forbidDependency(rule["forbid-dependency"] ?? [], replacement, report) };
}

/** A rule written as data is an ordinary detector of one issue. */
export function compileRule(rule: DataRule, globPathOf: (path: string) => string): Detector {
  const { id, message, brief = message.replace(/\.$/, ""), explanation = message, paths = {} } = rule;
  const { severity, category, priority, aliases = [], links = [] } = rule;
  const issue = defineIssue({
    ...{ id, brief, explanation, severity, category, priority, aliases, links },
    enabledByDefault: rule["enabled-by-default"],
    checksTests: rule["checks-tests"],
  });
  const isIncluded = paths.include ? globMatcher(paths.include) : () => true;
  const isExcluded = globMatcher(paths.exclude ?? []);
  const report: Report = (context, path, at, fix) => {
    if (isIncluded(globPathOf(path)) && !isExcluded(globPathOf(path))) context.report(issue, at, message, { fix });
  };
  return defineDetector({ issues: [issue], ...scannersOf(rule, report) });
}
