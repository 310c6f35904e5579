// Finds the classes that bytecode scanners see: those that are checked in, and those of `--classpath`.
import type { Detector } from "../api/detector.js";
import { groupBy, lazy } from "../core/collections.js";
import { messageOf } from "../core/errors.js";
import { LimitExceeded } from "../core/limits.js";
import { fileNameOf, folderOf, isInside } from "../core/paths.js";
import { UnreadableFile } from "../files/snapshot.js";
import type { ProjectFile } from "../project/model.js";
import { type ClassFile, MalformedBinary, parseClassFile } from "../syntax/bytecode/index.js";
import { bytecodeContext } from "./bytecode-context.js";
import { checkedInFile, type CompiledFile, filesOnDisk } from "./compiled-file.js";
import type { Finding } from "./findings.js";
import type { Plan } from "./plan.js";
import { Run } from "./run.js";
import { scanClass } from "./scan-class.js";
import { codeSummary, isCode } from "./summaries.js";
import type { Workspace } from "./workspace.js";

/** Gradle's wrapper is in nearly every repository, and is no part of what it builds. */
export function isScannedBytecode({ kind, path }: ProjectFile): boolean {
  return kind === "bytecode" && fileNameOf(path) !== "gradle-wrapper.jar";
}

const scansBytecode = (detectors: readonly Detector[]): boolean => detectors.some(({ bytecode }) => bytecode);

/** Returns the names of the classes that are damaged. */
function forEachClass(file: CompiledFile, visit: (classFile: ClassFile) => void): string[] {
  return file.open().classes.flatMap(({ name, read }) => {
    try {
      visit(parseClassFile(read()));
      return [];
    } catch (error) {
      if (error instanceof MalformedBinary) return name;
      throw error;
    }
  });
}

/** @throws UnreadableFile, LimitExceeded */
export function scanCheckedInBytecode(run: Run, { path, module }: ProjectFile, plan: Plan): void {
  if (!scansBytecode(plan.detectors)) return;
  const { snapshot } = run.workspace.project;
  const file = checkedInFile(snapshot, path);
  const damaged = forEachClass(file, (classFile) =>
    scanClass(run, plan.detectors, bytecodeContext(run, plan, { classFile, path, module })),
  );
  const { fault } = file.open();
  // A blob that the clone lacks must throw as such, so that nothing is cached.
  if (fault !== undefined) snapshot.bytes(path);
  // The class path tells of its own damage.
  if (module.classpath.some((entry) => isInside(entry, path))) return;
  if (fault !== undefined) throw new UnreadableFile(fault);
  if (damaged.length > 0) {
    const message = `\`${damaged[0]}\`${damaged.length > 1 ? ` and ${damaged.length - 1} more` : ""} could not be read`;
    run.notice({ id: "LintError", path, message }, module);
  }
}

function sourceFinder({ project, facts }: Workspace): (classFile: ClassFile) => ProjectFile | undefined {
  const byName = lazy(() => {
    const files = project.modules.flatMap((module) => project.filesOf(module));
    return groupBy(
      files.filter((file) => isCode(file) && file.role !== "inactive"),
      ({ path }) => fileNameOf(path),
    );
  });
  return ({ name, sourceFile }) => {
    const named = byName().get(sourceFile ?? "") ?? [];
    const packageName = folderOf(name).replaceAll("/", ".");
    const summaries = facts.of(codeSummary, named);
    const found = named.filter((_, index) => summaries[index]?.packageName === packageName);
    return new Set(found.map(({ path }) => path)).size === 1 ? found[0] : undefined;
  };
}

/** Each class is checked by the rules of the module that has its source, else by those of the application. */
export function scanClasspath(workspace: Workspace, classpath: readonly string[] = []): Finding[] {
  const { project, planner, rules } = workspace;
  const fallback = project.modules.find(({ kind }) => kind === "application") ?? project.modules[0];
  if (!fallback || classpath.length === 0) return [];
  if (!project.modules.some((module) => scansBytecode(rules.detectorsFor(module)))) return [];
  const sourceOf = sourceFinder(workspace);
  const fallbackPlan = lazy(() => planner.forModule(fallback));
  return classpath.flatMap(filesOnDisk).flatMap((file) => {
    const { path } = file;
    const run = new Run(workspace, path);
    try {
      forEachClass(file, (classFile) => {
        const source = sourceOf(classFile);
        const plan = source ? planner.forFile(source) : fallbackPlan();
        const scanned = { classFile, path, module: source?.module ?? fallback, sourcePath: source?.path };
        scanClass(run, plan.detectors, bytecodeContext(run, plan, scanned));
      });
    } catch (error) {
      if (!(error instanceof LimitExceeded)) throw error;
      run.notice({ id: "LintError", path, message: `This file was not checked in full: ${messageOf(error)}` });
    }
    return run.findings;
  });
}
