import colors from "picocolors";
import { withoutMarker } from "../../src/github/text/marker.js";
import { printable } from "../../src/reports/printable.js";
import type { Pull } from "../../test/support/github/pull.js";

const MOST_ANNOTATIONS = 30;

/** The links lead to the stand-in, which is gone by now. */
function indented(markdown: string): string {
  const lines = markdown.replace(/\[(`[^\n]*?`)\]\(http:\/\/127\.0\.0\.1:\S+?\)/g, "$1").split("\n");
  return lines.map((line) => `    ${printable(line)}`.trimEnd()).join("\n");
}

export function printPosted({ check, reviews, threads }: Pull): void {
  const print = (heading: string, body: string) =>
    console.log(`\n${colors.bold(printable(heading))}\n${indented(body)}`);
  if (!check) throw new Error("The App made no check run");
  print(`Check run "${check.name}": ${check.conclusion}. ${check.title}`, check.summary);
  const annotations = check.annotations
    .slice(0, MOST_ANNOTATIONS)
    .map(({ path, start_line, annotation_level, message }) => `${path}:${start_line}: ${annotation_level}: ${message}`);
  const rest = check.annotations.length - annotations.length;
  if (annotations.length > 0)
    print("Annotations", [...annotations, ...(rest > 0 ? [`… and ${rest} more`] : [])].join("\n"));
  for (const { body } of reviews) print("Review", withoutMarker(body));
  for (const { path, line, body } of threads) print(`Comment on ${path}:${line}`, withoutMarker(body));
  if (threads.length === 0) console.log("\nNo comments were posted.");
}
