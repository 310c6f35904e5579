import { type ModuleInfo, parseResourceUrl, resourceNameOf } from "../../api/index.js";
import type { ImageFile } from "./bitmaps.js";

export type IconRole = "launcher" | "round launcher" | "notification" | "action";

/** Whether `<application>` names this file's resource in the attribute. */
export function isApplicationIcon(file: ImageFile, attribute: "icon" | "roundIcon", { manifest }: ModuleInfo): boolean {
  const url = parseResourceUrl(manifest.application?.value(`android:${attribute}`));
  return url?.type === file.folder.type && url.name === resourceNameOf(file.path) && !url.packageName;
}

/** By the manifest, and by the conventions for icons' names. */
export function roleOf(file: ImageFile, module: ModuleInfo): IconRole | undefined {
  const name = resourceNameOf(file.path);
  if (name.startsWith("ic_stat_")) return "notification";
  if (/^ic_(action|menu)_/.test(name)) return "action";
  if (name === "ic_launcher_round" || isApplicationIcon(file, "roundIcon", module)) return "round launcher";
  return name === "ic_launcher" || isApplicationIcon(file, "icon", module) ? "launcher" : undefined;
}
