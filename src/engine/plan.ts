import type { Detector } from "../api/detector.js";
import type { Issue, OptionValue } from "../api/issue.js";
import type { FileConfiguration } from "../config/model.js";
import { getOrCreate } from "../core/collections.js";
import { digest } from "../core/hash.js";
import { fileNameOf, joinPath } from "../core/paths.js";
import type { Module, ProjectFile, SourceRole } from "../project/model.js";
import type { Workspace, WorkspaceParts } from "./workspace.js";

/** What runs on a file, or concludes on a module. */
export interface Plan {
  /** Covers the issues that are on, and their options. */
  readonly key: string;
  readonly enabled: ReadonlySet<string>;
  /** The same list for the same detectors, so that what is built from it can be remembered by it. */
  readonly detectors: readonly Detector[];
  option(issue: Issue, name: string): OptionValue | undefined;
}

export function covers(configuration: FileConfiguration, role: SourceRole, issue: Issue): boolean {
  const coverage = role === "inactive" ? "none" : configuration.coverageOf(role);
  return coverage === "all" || (coverage === "test-checks" && issue.checksTests);
}

export class Planner {
  readonly #plans = new Map<string, Plan>();
  readonly #lists = new Map<string, readonly Detector[]>();
  readonly #numbers = new Map<Detector, number>();

  constructor(
    readonly workspace: Workspace,
    readonly otherSide: WorkspaceParts["otherSide"],
  ) {}

  forFile({ module, path, role }: ProjectFile): Plan {
    return this.#plan(module, role, this.#configurationsAt(module, path));
  }

  /** A conclusion runs when any folder of the module wants it. Each of its incidents is then judged where it lies. */
  forModule(module: Module): Plan {
    const nested = this.workspace.project.filesOf(module).filter(({ path }) => fileNameOf(path) === "lint.xml");
    const paths = [joinPath(module.folder, "lint.xml"), ...nested.map(({ path }) => path)];
    return this.#plan(module, "main", [...new Set(paths.flatMap((path) => this.#configurationsAt(module, path)))]);
  }

  #configurationsAt(module: Module, path: string): FileConfiguration[] {
    const own = this.workspace.configuration.at(module, path);
    const twin = this.otherSide?.project.module(module.name);
    const other = twin && this.otherSide?.configuration.at(twin, path);
    return other && other.key !== own.key ? [own, other] : [own];
  }

  #plan(module: Module, role: SourceRole, configurations: readonly FileConfiguration[]): Plan {
    const planName = `${module.name} ${role} ${configurations.map(({ key }) => key).join()}`;
    return getOrCreate(this.#plans, planName, () => {
      const { rules, issues: loaded } = this.workspace;
      const view = this.workspace.view(module);
      const isOn = (issue: Issue): boolean =>
        (view.settings.isAndroid || !issue.androidSpecific) &&
        configurations.some((each) => covers(each, role, issue) && each.severityOf(issue) !== undefined) &&
        (issue.libraries?.some((library) => view.dependsOn(library)) ?? true);
      const available = rules.detectorsFor(module);
      const issues = available.flatMap((detector) => detector.issues.map((issue) => loaded.get(issue.id) ?? issue)).filter(isOn);
      const enabled = new Set(issues.map(({ id }) => id));
      const option = (issue: Issue, name: string): OptionValue | undefined =>
        configurations[0]?.option(loaded.get(issue.id) ?? issue, name) ?? issue.options[name]?.default;
      const options = issues.map((issue) => [issue.id, ...Object.keys(issue.options).map((name) => option(issue, name))]);
      const detectors = available.filter((detector) => detector.issues.some(({ id }) => enabled.has(id)));
      return { key: digest(JSON.stringify(options)), enabled, detectors: this.#shared(detectors), option };
    });
  }

  #shared(detectors: readonly Detector[]): readonly Detector[] {
    const numbers = detectors.map((detector) => getOrCreate(this.#numbers, detector, () => this.#numbers.size));
    return getOrCreate(this.#lists, numbers.join(), () => detectors);
  }
}
