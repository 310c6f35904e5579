// Checks on checks: what a registry must be before it runs. Lintel's own is held to the same, by a test.
import type { Detector } from "../api/detector.js";
import { CATEGORIES, type Issue } from "../api/issue.js";
import { API_VERSION, OLDEST_API_VERSION, type Registry } from "../api/registry.js";
import { categoryNames, idsOf } from "../config/issue-names.js";
import type { Origin } from "../core/location.js";
import type { Notice } from "../core/notice.js";
import { SEVERITIES } from "../core/severity.js";
import type { Pack } from "./model.js";

export const ID_PATTERN = /^[A-Z][A-Za-z0-9_]{0,79}$/;
export const ID_ADVICE = "an id is a capital and then letters, digits or `_`, such as `LogUtilsNotUsed`";

const RESERVED = new Set(["all", ...CATEGORIES.flatMap(categoryNames)].map((name) => name.toLowerCase()));

function incompatibility({ api, minApi = api }: Registry): string | undefined {
  if (minApi > API_VERSION)
    return `they need version ${minApi} of the detector API, and this Lintel has ${API_VERSION}. Update Lintel`;
  if (api >= OLDEST_API_VERSION) return undefined;
  return `they were written for version ${api} of the detector API, and this Lintel runs ${OLDEST_API_VERSION} and later. Update the pack`;
}

/** A pack in JavaScript has had no compiler to tell it. */
function flawOf(issue: Issue): string | undefined {
  const { id, aliases, links, options, severity, category, brief, priority } = issue;
  if (!aliases || !links || !options) return "it was not made by `defineIssue`";
  if (typeof id !== "string" || !ID_PATTERN.test(id)) return ID_ADVICE;
  if (!SEVERITIES.includes(severity)) return `its severity is none of ${SEVERITIES.join(", ")}`;
  if (typeof category !== "string" || category === "") return "it has no category";
  if (category === "Lint") return "the category `Lint` is for Lintel's notices";
  if (typeof brief !== "string" || brief.trim() === "") return "it has no brief";
  return priority >= 1 && priority <= 10 ? undefined : "its priority is not from 1 to 10";
}

/** Admits packs one after another, so that the first to use an id keeps it. */
export class Admissions {
  /** By id or alias in lower case, as a suppression reads them. */
  readonly #owners = new Map<string, { readonly issue: Issue; readonly pack?: Pack }>();

  constructor(builtIn: readonly Issue[]) {
    for (const issue of builtIn) this.#claim(issue);
  }

  /** The pack's registries, less what cannot run, and all that is wrong with it. */
  admit(pack: Pack): Pick<Pack, "registries" | "notices"> {
    const notices: Notice[] = [...pack.notices];
    const registries = pack.registries.flatMap((registry) => {
      const why = incompatibility(registry);
      if (why === undefined) return { ...registry, detectors: this.#soundDetectors(registry, pack, notices) };
      const message = `The rules of ${registry.vendor.name} were skipped: ${why}`;
      notices.push({ id: "ObsoleteLintCustomCheck", ...pack.originOf(), message });
      return [];
    });
    return { registries, notices };
  }

  #soundDetectors({ detectors }: Registry, pack: Pack, notices: Notice[]): Detector[] {
    const refused = new Set<Issue>();
    for (const issue of new Set(detectors.flatMap(({ issues }) => issues))) {
      const origin = pack.originOf(issue);
      const flaw = flawOf(issue) ?? this.#clashOf(issue, pack);
      if (flaw !== undefined) {
        refused.add(issue);
        notices.push({ id: "LintError", ...origin, message: `The rule \`${issue.id}\` was skipped: ${flaw}` });
        continue;
      }
      this.#claim(issue, pack);
      if (issue.explanation.trim() === "") {
        notices.push({ id: "LintWarning", ...origin, message: `The rule \`${issue.id}\` has an empty explanation` });
      }
    }
    return detectors.filter(({ issues }) => !issues.some((issue) => refused.has(issue)));
  }

  #clashOf(issue: Issue, pack: Pack): string | undefined {
    for (const name of idsOf(issue)) {
      if (RESERVED.has(name.toLowerCase())) return `in settings, \`${name}\` stands for a group of issues`;
      const owner = this.#owners.get(name.toLowerCase());
      if (!owner || owner.issue === issue) continue;
      // One definition may come by two ways, as when two modules export the same npm package.
      if (owner.pack && owner.pack !== pack && isSamePlace(owner.pack.originOf(owner.issue), pack.originOf(issue)))
        continue;
      const where = owner.pack === pack ? "this pack" : owner.pack && `\`${owner.pack.originOf().path}\``;
      return `\`${name}\` is already the id of ${where ? `another rule in ${where}` : "a built-in check"}`;
    }
    return undefined;
  }

  #claim(issue: Issue, pack?: Pack): void {
    for (const name of idsOf(issue)) this.#owners.set(name.toLowerCase(), { issue, pack });
  }
}

const isSamePlace = (a: Origin, b: Origin): boolean => a.path === b.path && a.line === b.line;
