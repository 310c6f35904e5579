// `sourceSets {}`, for Android, Java and Kotlin alike.
import { flatten, ListValue } from "../evaluator/collections.js";
import {
  type Call,
  configured,
  IRRELEVANT,
  NULL,
  type Site,
  textOf,
  Thing,
  thingOf,
  UNKNOWN,
  type Value,
  valueOf,
} from "../evaluator/values.js";
import { Container } from "./container.js";
import { DependencyHandler } from "./dependencies.js";
import type { GradleProject } from "./project.js";

/** Also a manifest, as a list of one file. */
export class Folders extends Thing {
  override readonly types = /Source(DirectorySet|File)$/;
  readonly list: ListValue;
  isChanged = false;

  constructor(conventional: string) {
    super();
    this.list = new ListValue([valueOf(conventional)]);
  }

  override provided(): Value {
    return valueOf(this.list);
  }

  override get(name: string): Value | undefined {
    if (name !== "srcDirs" && name !== "directories") return undefined;
    this.isChanged = true;
    return valueOf(this.list);
  }

  override set(name: string, value: Value, at: Site): boolean {
    if (name !== "srcDirs" && name !== "srcFile") return false;
    this.isChanged = true;
    this.list.replace(flatten([value], at), at);
    return true;
  }

  override call(call: Call): Value | undefined {
    if (call.name === "srcFile") this.set(call.name, call.args[0] ?? UNKNOWN, call);
    else if (call.name === "srcDir" || call.name === "srcDirs") this.list.add(flatten(call.args, call), call);
    else return undefined;
    this.isChanged = true;
    return valueOf(this);
  }
}

const UNREAD_KINDS =
  /^(assets|resources|jniLibs|jni|aidl|renderscript|shaders|baselineProfiles|languageSettings|output)$/;

export class SourceSetBlock extends Thing {
  override readonly types = /SourceSet$/;
  readonly folders: ReadonlyMap<string, Folders>;
  /** The Kotlin source sets that it `dependsOn`. */
  readonly bases = new Set<string>();

  constructor(
    readonly name: string,
    readonly project: GradleProject,
  ) {
    super();
    this.folders = new Map(
      ["java", "kotlin", "res", "manifest"].map((kind) => [kind, new Folders(placeOf(`src/${name}`, kind))]),
    );
  }

  override get(name: string): Value | undefined {
    if (name === "name") return valueOf(this.name);
    const folders = this.folders.get(name);
    return folders ? valueOf(folders) : UNREAD_KINDS.test(name) ? IRRELEVANT : undefined;
  }

  override set(name: string, value: Value, at: Site): boolean {
    if (name !== "root") return false;
    const root = textOf(value);
    for (const [kind, folders] of this.folders)
      folders.set("srcDirs", valueOf(root === undefined ? undefined : placeOf(root, kind), at.origin), at);
    return true;
  }

  override call(call: Call): Value | undefined {
    const folders = this.folders.get(call.name);
    if (folders) return configured(folders, call);
    if (call.name === "dependencies") return configured(new DependencyHandler(this.project, this.name), call);
    if (call.name === "root") this.set("root", call.args[0] ?? UNKNOWN, call);
    else if (call.name === "dependsOn") this.bases.add(thingOf(call.args[0], SourceSetBlock)?.name ?? this.name);
    else return UNREAD_KINDS.test(call.name) ? IRRELEVANT : undefined;
    return NULL;
  }

  /** Kotlin's `commonMain { … }`. */
  override callAny(call: Call): Value | undefined {
    return call.name === "invoke" || call.name === "configure" ? configured(this, call) : undefined;
  }
}

function placeOf(root: string, kind: string): string {
  return `${root}/${kind === "manifest" ? "AndroidManifest.xml" : kind}`;
}

export class SourceSets extends Container<SourceSetBlock> {
  constructor(project: GradleProject) {
    super((name) => new SourceSetBlock(name, project), ["main"]);
  }

  override existsUnasked(name: string): boolean {
    return /^[a-z][a-zA-Z\d]*$/.test(name);
  }
}
