import { memorySnapshot } from "../../src/files/memory.js";
import { loadProject } from "../../src/project/load.js";
import type { Module, ProjectOptions } from "../../src/project/model.js";

export type Files = Record<string, string>;

export const load = (files: Files, options?: ProjectOptions) => loadProject(memorySnapshot(files), options);

/** A build with the one module `:app`, whose script is among `files`. */
export function app(files: Files, options?: ProjectOptions) {
  const hasSettings = "settings.gradle.kts" in files;
  const project = load({ ...(!hasSettings && { "settings.gradle": "include ':app'" }), ...files }, options);
  const module = project.module(":app");
  if (!module) throw new Error(`no :app among ${project.modules.map(({ name }) => name).join()}`);
  return { ...module, notices: project.notices };
}

/** The script starts on line 2. */
export const groovy = (script: string) => ({
  "app/build.gradle": `apply plugin: 'com.android.application'\n${script}`,
});
export const kts = (script: string) => ({
  "app/build.gradle.kts": `plugins { id("com.android.application") }\n${script}`,
});

/** `21 app/build.gradle:2`. */
export function described(setting: { value: unknown; origin?: { path: string; line?: number } } | undefined) {
  if (!setting) return "unknown";
  return setting.origin ? `${setting.value} ${setting.origin.path}:${setting.origin.line}` : `${setting.value}`;
}

export const settingsOf = ({ android }: Module) =>
  Object.fromEntries(Object.entries(android).map(([name, { value }]) => [name, value]));

export const librariesOf = ({ libraries }: Module) =>
  libraries.map(
    ({ configuration, group, artifact, version }) => `${configuration} ${group}:${artifact}:${version ?? "?"}`,
  );

export const dependenciesOf = ({ dependencies }: Module) =>
  dependencies.map(({ configuration, module }) => `${configuration} ${module}`);

export const setsOf = ({ sourceSets }: Module, wanted: string) =>
  sourceSets.filter(({ role }) => role === wanted).map(({ name }) => name);
