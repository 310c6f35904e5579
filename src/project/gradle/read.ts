import { folderOf } from "../../core/paths.js";
import type { Layout } from "../layout.js";
import type { Module, ProjectOptions } from "../model.js";
import { readPlainModule } from "../plain-module.js";
import type { ProjectReader } from "../reader.js";

/** A module for each build file, with conventional source sets and a literal minSdk. */
export function readGradleModules(reader: ProjectReader, layout: Layout, _options: ProjectOptions): Module[] {
  return [...new Map(layout.buildFiles.map((path) => [folderOf(path), path]))].map(([folder, buildFile]) => {
    const plain = readPlainModule(reader, layout, folder);
    const level = /minSdk(?:Version)?[\s=(]+(\d+)/.exec(reader.text(buildFile)?.content ?? "")?.[1];
    return {
      ...plain,
      name: `:${folder.replaceAll("/", ":")}`,
      gradleRoot: "",
      buildFile,
      minSdk: level ? { value: Number(level) } : plain.minSdk?.origin && plain.minSdk,
      hasUnknownDependencies: true,
    };
  });
}
