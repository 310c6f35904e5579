import { type CodeScanner, replace } from "../../api/index.js";
import { linearRegex } from "../../core/linear-regex.js";
import type { ReportInCode } from "./names.js";

export function forbidString(source: string, replacement: string | undefined, report: ReportInCode): CodeScanner {
  const pattern = linearRegex().RE2JS.compile(source);
  return {
    nodes: {
      literal(node, context) {
        const { value } = node;
        if (node.type !== "string" || typeof value !== "string" || !pattern.test(value)) return;
        // With escapes, the value's offsets are not the source's.
        const written = context.textOf(node);
        const start = node.start + (written.length - value.length) / 2;
        const range = { start, end: start + value.length };
        const canFix = replacement !== undefined && !written.includes("\\") && context.textOf(range) === value;
        const title = `Replace with "${replacement}"`;
        report(context, node, canFix ? replace(range, pattern.matcher(value).replaceAll(replacement), title) : undefined);
      },
    },
  };
}
