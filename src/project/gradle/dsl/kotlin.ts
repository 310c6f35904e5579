// `kotlin {}`: its source sets, and the targets of Kotlin Multiplatform.
import { ListValue } from "../evaluator/collections.js";
import {
  blockOf,
  type Call,
  configured,
  IRRELEVANT,
  NULL,
  textOf,
  Thing,
  typeNamedBy,
  type Value,
  valueOf,
} from "../evaluator/values.js";
import { FlatAndroidBlock } from "./android.js";
import type { GradleProject } from "./project.js";

const ANDROID_TARGET = /^android(Target|Library)?$/;

/** A `group("name") { withAndroidTarget() }` of the hierarchy template. */
class Group extends Thing {
  constructor(
    readonly kotlin: KotlinBlock,
    readonly names: readonly string[],
  ) {
    super();
  }

  override call(call: Call): Value | undefined {
    const { name } = call;
    const group = name === "group" ? textOf(call.args[0]) : name === "common" ? name : undefined;
    if (group) return configured(new Group(this.kotlin, [...this.names, group]), call);
    const target = /^withAndroid(Target)?$/.test(name) ? "android" : name === "withJvm" ? "jvm" : undefined;
    if (target) this.kotlin.groups[target].push(...this.names);
    return name.startsWith("with") ? NULL : undefined;
  }
}

class Targets extends Thing {
  constructor(readonly kotlin: KotlinBlock) {
    super();
  }

  override call(call: Call): Value {
    const { android } = this.kotlin;
    if (call.name !== "withType" || !android.isA(typeNamedBy(call) ?? "")) return IRRELEVANT;
    return valueOf(new ListValue([configured(android, call)]));
  }
}

export class KotlinBlock extends Thing {
  override readonly types = /^Kotlin(Multiplatform|\w*Project|Base|TopLevel|Android|Jvm)Extension$|^ExtensionAware$/;
  readonly android: FlatAndroidBlock;
  /** The name of the first JVM target. */
  jvmTarget: string | undefined;
  /** The shared source sets that each target is given by the hierarchy template. */
  readonly groups = { android: [] as string[], jvm: [] as string[] };

  constructor(readonly project: GradleProject) {
    super();
    this.android = new FlatAndroidBlock(project.android);
  }

  override get(name: string): Value | undefined {
    if (name === "sourceSets") return valueOf(this.project.sourceSets);
    if (name === "targets") return valueOf(new Targets(this));
    return name === "androidLibrary" ? valueOf(this.android) : name === "compilerOptions" ? IRRELEVANT : undefined;
  }

  override call(call: Call): Value | undefined {
    const { name } = call;
    if (name === "sourceSets") return configured(this.project.sourceSets, call);
    if (ANDROID_TARGET.test(name) && this.project.plugins.isMultiplatform) return configured(this.android, call);
    if (/^apply(Default)?HierarchyTemplate$/.test(name)) return configured(new Group(this, []), call);
    if (name !== "jvm") return undefined;
    this.jvmTarget ??= (call.args.length > (blockOf(call) ? 1 : 0) ? textOf(call.args[0]) : undefined) ?? "jvm";
    return IRRELEVANT;
  }
}
