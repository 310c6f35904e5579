// The plugin `com.vanniktech.code.quality.tools`, which hands its `lint {}` to every subproject.
import { configured, NULL } from "../evaluator/values.js";
import { Facade } from "./facade.js";
import type { GradleProject } from "./project.js";

export function codeQualityTools(project: GradleProject): Facade {
  return new Facade(
    {},
    {
      lint(call) {
        for (const { lint } of project.descendants) configured(lint, call);
        return NULL;
      },
    },
  );
}
