// Some advice names an API that only newer releases of a library have.
import type { ModuleInfo } from "../../api/index.js";

/** The first Compose BOM that brings each release. */
const FIRST_BOM = {
  "1.0": "2022",
  "1.5": "2023.08",
  "1.8": "2025.04.01",
  "1.9": "2025.08",
  "1.10": "2025.12",
} as const;

export type ComposeRelease = keyof typeof FIRST_BOM;

/** False when the version is unknown. */
export function hasVersion(module: ModuleInfo, library: string, version: string): boolean {
  return module.dependsOn(`${library}>=${version}`);
}

export function hasCompose(module: ModuleInfo, release: ComposeRelease): boolean {
  return (
    hasVersion(module, "androidx.compose:compose-bom", FIRST_BOM[release]) ||
    ["runtime", "ui", "foundation"].some((group) => hasVersion(module, `androidx.compose.${group}`, release))
  );
}

/** False when the version is unknown. */
export function hasOlderCompose(module: ModuleInfo, release: ComposeRelease): boolean {
  return hasCompose(module, "1.0") && !hasCompose(module, release);
}
