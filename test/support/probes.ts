// Checks that report wherever a test says, for testing what the engine does with incidents.
import { defineDetector, defineIssue, type Detector, replace } from "../../src/api/index.js";
import type { LintFlags } from "../../src/config/model.js";
import type { Incident } from "../../src/core/incident.js";
import { analyzeProject } from "../../src/engine/analyze.js";
import { memorySnapshot } from "../../src/files/memory.js";
import { loadProject } from "../../src/project/load.js";
import { ruleSetOf } from "../../src/rules/rule-set.js";

import { loadJava } from "../../src/syntax/java/index.js";

await loadJava();

export type Files = Record<string, string | Uint8Array>;

export const memoryProject = (files: Files) => loadProject(memorySnapshot(files));

const about = {
  brief: "A probe",
  explanation: "Reported where a test *asks*, with `code`.",
  severity: "warning",
} as const;

export const Probe = defineIssue({
  ...about,
  id: "Probe",
  category: "Usability:Icons",
  aliases: ["FormerProbe"],
  androidSpecific: false,
  options: { limit: { description: "A number", default: 3 }, strict: { description: "A switch", default: false } },
});
export const Quiet = defineIssue({ ...about, id: "Quiet", category: "Security", enabledByDefault: false });
export const Grave = defineIssue({
  ...about,
  id: "Grave",
  category: "Correctness",
  severity: "error",
  checksTests: true,
});

const probes = defineDetector({
  issues: [Probe, Quiet, Grave],
  xml: {
    attributes: {
      probe(attribute, context) {
        const fix = replace(attribute.valueRange, "fixed");
        context.report(Probe, attribute, `Found \`R.string.${attribute.value}\``, { fix });
      },
      quiet: (attribute, context) => context.report(Quiet, attribute, "Quiet"),
      grave: (attribute, context) => context.report(Grave, attribute, "Grave"),
    },
  },
  code: {
    nodes: {
      literal(node, context) {
        if (node.value === "probe") context.report(Probe, node, "Found");
        if (node.value === "grave") context.report(Grave, node, "Grave");
      },
    },
  },
});

export const probeRules = (...more: Detector[]) =>
  ruleSetOf({ vendor: { name: "Lintel" }, detectors: [probes, ...more] });

export function probe(files: Files, flags: LintFlags = {}, ...more: Detector[]) {
  return analyzeProject(memoryProject(files), probeRules(...more), { flags });
}

export const places = (incidents: readonly Incident[]) =>
  incidents.map(({ id, location }) => `${id} ${location.path}${location.start ? `:${location.start.line}` : ""}`);

/** A layout with one view a line, from line 2. */
export const views = (...attributes: string[]) =>
  `<Frame>\n${attributes.map((each) => `  <View ${each}/>\n`).join("")}</Frame>\n`;

export function androidModule(kind: "application" | "library", lint = "", rest = "", minSdk = 21) {
  return `plugins { id 'com.android.${kind}' }
android {
  namespace 'test.pkg'
  compileSdk 35
  defaultConfig { minSdk ${minSdk} }
  lint {
${lint}
  }
}
${rest}`;
}
