import { Thing, type Value, valueOf } from "../evaluator/values.js";
import type { GradleProject } from "./project.js";

const camelCase = (name: string): string => name.replace(/[-_.]+(.)/g, (_, letter: string) => letter.toUpperCase());

/** `projects.core.dataTest`, for `:core:data-test`. */
class ProjectAccessor extends Thing {
  override readonly types = /Dependency$/;

  constructor(readonly project: GradleProject) {
    super();
  }

  override provided(): Value {
    return valueOf(this.project);
  }

  override get(name: string): Value | undefined {
    const { project } = this;
    const isNamed = (each: GradleProject): boolean => camelCase(each.name).toLowerCase() === name.toLowerCase();
    const found = project.children.find(isNamed) ?? (!project.parent && isNamed(project) ? project : undefined);
    return found && projectAccessor(found);
  }
}

export function projectAccessor(project: GradleProject): Value {
  return valueOf(new ProjectAccessor(project));
}
