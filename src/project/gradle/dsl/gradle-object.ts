import type { GradleBuild } from "../build.js";
import { type Call, NULL, type Site, Thing, type Value, valueOf } from "../evaluator/values.js";
import { type Callback, callbackOf } from "./callbacks.js";
import { Extra } from "./extra.js";

/** What scripts call `gradle`. */
export class GradleObject extends Thing {
  override readonly types = /^(Gradle|ExtensionAware)$/;
  readonly beforeProject: Callback[] = [];
  readonly afterProject: Callback[] = [];
  readonly #extra = new Extra();

  constructor(readonly build: GradleBuild) {
    super();
  }

  override get(name: string): Value | undefined {
    if (name === "ext" || name === "extra") return valueOf(this.#extra);
    if (name === "rootProject") return valueOf(this.build.projects.get(":"));
    return name === "lifecycle" ? valueOf(this) : this.#extra.get(name);
  }

  override setAny(name: string, value: Value, at: Site): boolean {
    return this.#extra.set(name, value, at);
  }

  override call(call: Call): Value | undefined {
    if (call.name === "ext") return this.#extra.invoke(call);
    if (call.name === "beforeProject" || call.name === "allprojects") this.beforeProject.push(callbackOf(call));
    else if (call.name === "afterProject") this.afterProject.push(callbackOf(call));
    else if (call.name === "rootProject") {
      const callback = callbackOf(call);
      this.beforeProject.push((project) => project.data === this.build.projects.get(":") && callback(project));
    } else return undefined;
    return NULL;
  }
}
