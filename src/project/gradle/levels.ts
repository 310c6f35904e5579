// A module's minSdk, targetSdk and compileSdk.
import type { Origin } from "../../core/location.js";
import { apiLevelOf } from "../api-level.js";
import type { ManifestSettings } from "../manifest-settings.js";
import type { Module, Setting } from "../model.js";
import { MIN_SDK_WORD } from "./conventions.js";
import { isToolPlugin } from "./dsl/plugin-ids.js";
import type { GradleProject } from "./dsl/project.js";
import { plain, textOf, type Value } from "./evaluator/values.js";

type LevelName = "minSdk" | "targetSdk" | "compileSdk";

function levelOf(value: Value | undefined): number | undefined {
  const text = textOf(value);
  return text === undefined ? undefined : apiLevelOf(text);
}

/** The Android plugin's default holds only if nothing could have set the level unseen. */
function isSurelyUnset({ lineage, build, unread, plugins }: GradleProject): boolean {
  const sources = [...lineage, build.settings].flatMap((target) => [...target.sources]);
  const usesLogic = build.conventions.isAlwaysVisible || [...plugins.applied.keys()].some((id) => !isToolPlugin(id));
  const isMentioned =
    sources.some(({ text }) => MIN_SDK_WORD.test(text.content)) || (usesLogic && build.conventions.mentionsMinSdk());
  return !unread && !isMentioned && !lineage.some((each) => each.unread);
}

export function readLevels(
  project: GradleProject,
  values: ReadonlyMap<string, Value>,
  manifest: () => ManifestSettings,
): Pick<Module, LevelName> {
  const { build, buildFile, folder } = project;
  const giveUp = (name: LevelName, origin: Origin | undefined): undefined => {
    const place = origin ?? { path: buildFile ?? build.settingsFile ?? folder };
    const message = `\`${name}\` cannot be told without running Gradle, so the checks that need it are skipped`;
    project.noteUnknown(name, place);
    build.repository.reader.notice({ id: "LintWarning", ...place, message });
    return undefined;
  };

  const read = (name: LevelName, written: Value | undefined): Setting<number> | undefined => {
    if (project.isCutShort) return void project.noteUnknown(name, undefined);
    const value = written ?? build.settings.android.values.get(name);
    const level = levelOf(value);
    const lost = project.lostLevels.find(
      (each) => each.name === name && (level === undefined || levelOf(each.value) !== level),
    );
    if (lost) return giveUp(name, lost.origin);
    if (value)
      return level === undefined
        ? giveUp(name, value.origin)
        : { value: level, origin: plain(value).origin ?? value.origin };
    if (name !== "minSdk") {
      if (project.unread) return void project.noteUnknown(name, undefined);
      return name === "targetSdk" ? manifest().targetSdk : undefined;
    }
    const { minSdk, hasUnreadableMinSdk } = manifest();
    if (minSdk && !project.unread) return minSdk;
    return !hasUnreadableMinSdk && isSurelyUnset(project) ? { value: 1 } : giveUp(name, undefined);
  };

  const forLint = project.plugins.androidKind === "library" ? project.lint.targetSdk : undefined;
  return {
    minSdk: read("minSdk", values.get("defaultConfig.minSdk")),
    targetSdk: read("targetSdk", forLint ?? values.get("defaultConfig.targetSdk")),
    compileSdk: read("compileSdk", values.get("compileSdk")),
  };
}
