import { joinPath } from "../core/paths.js";
import type { Snapshot } from "../files/snapshot.js";
import { MANIFEST_NAME } from "./file-kind.js";
import type { SourceRole, SourceSet } from "./model.js";

/** The set that Gradle keeps in `src/<name>`. */
export function conventionalSourceSet(snapshot: Snapshot, folder: string, name: string, role: SourceRole): SourceSet {
  const root = joinPath(folder, `src/${name}`);
  const manifest = `${root}/${MANIFEST_NAME}`;
  return {
    name,
    role,
    codeFolders: [`${root}/java`, `${root}/kotlin`],
    resourceFolders: [`${root}/res`],
    ...(snapshot.has(manifest) && { manifest }),
  };
}

/** Adds the layout from before Gradle: `src`, `res` and the manifest side by side. */
export function withFlatFolders(snapshot: Snapshot, folder: string, main: SourceSet): SourceSet {
  const places = [MANIFEST_NAME, `src/${MANIFEST_NAME}`].map((place) => joinPath(folder, place));
  const manifest = main.manifest ?? places.find((place) => snapshot.has(place));
  const under = (...names: string[]): string[] => names.map((name) => joinPath(folder, name));
  return {
    ...main,
    codeFolders: [...main.codeFolders, ...under("src")],
    resourceFolders: [...main.resourceFolders, ...under("res", "src/res")],
    ...(manifest !== undefined && { manifest }),
  };
}
