import { analyze } from "../../src/engine/analyze.js";
import { memorySnapshot } from "../../src/files/memory.js";
import { builtInRegistry } from "../../src/checks/index.js";

const builtInIds = builtInRegistry.detectors.flatMap(({ issues }) => issues.map(({ id }) => id));
export const OWN_ONLY = { disable: builtInIds };

export const wordRule = (id: string, word: string) =>
  `rules:\n  - id: ${id}\n    message: Do not say it.\n    forbid-string: ${word}\n`;

/** A pack whose one rule reports the string "word". */
export const wordPack = (id: string, word: string, registry = "") => `
import { defineDetector, defineIssue, defineRegistry } from "lintel";
const issue = defineIssue({ id: "${id}", brief: "A word", explanation: "Why.", category: "Correctness", severity: "warning" });
const detector = defineDetector({
  issues: [issue],
  code: { nodes: { literal: (node, context) => void (node.value === ${JSON.stringify(word)} && context.report(issue, node, "Do not say it")) } },
});
export default defineRegistry({ vendor: { name: "Acme" }, detectors: [detector], ${registry} });
`;

export const says = (...words: string[]) => words.map((word) => `val ${word} = "${word}"\n`).join("");

export const placesOf = (incidents) =>
  incidents.map(({ id, location: { path, start } }) => `${id} ${path}${start ? `:${start.line}` : ""}`).sort();

/** What a team's own rules and the notices say. */
export async function check(files, options = {}) {
  const { incidents, issues } = await analyze(memorySnapshot(files), { flags: OWN_ONLY, ...options });
  return { incidents, issues, places: placesOf(incidents), messages: incidents.map(({ message }) => message) };
}
