// Which modules take lint rules from which, as Gradle's `lintChecks` and `lintPublish` have it.
import { append } from "../core/collections.js";
import type { Module, Project } from "../project/model.js";

export const isLintConfiguration = (name: string): boolean => name === "lintChecks" || name === "lintPublish";

/** The names of the modules that each module of checks covers. A library's `lintPublish` is for its users alone. */
export function coverageByChecks(project: Project): Map<Module, string[]> {
  const covered = new Map<Module, string[]>();
  const usersOf = (library: Module): Module[] =>
    project
      .dependentsOf(library)
      .filter(
        (user) => project.dependenciesOf(user).includes(library) || project.visibleFrom(user, true).includes(library),
      );
  for (const module of project.modules) {
    for (const { configuration, module: name } of module.dependencies) {
      const checks = isLintConfiguration(configuration) ? project.module(name) : undefined;
      if (!checks) continue;
      for (const user of configuration === "lintChecks" ? [module] : usersOf(module))
        append(covered, checks, user.name);
    }
  }
  return covered;
}
