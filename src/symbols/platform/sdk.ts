// The user's Android SDK, whose levels outrank ours.
import { existsSync, readdirSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import { groupBy } from "../../core/collections.js";
import { UsageError } from "../../core/errors.js";
import type { ClassInfo, MemberInfo } from "../../summaries/declarations.js";
import { erasedSignature, mayDescribe, rawType } from "./erasure.js";

/** Newest first: `android-36.1`, `android-35-ext15`, `android-35`. Previews, named by a code name, are left out. */
function platformFolders(platforms: string): string[] {
  if (!statSync(platforms, { throwIfNoEntry: false })?.isDirectory()) return [];
  return readdirSync(platforms)
    .flatMap((name) => {
      const [, level, extension = "0"] = /^android-(\d+(?:\.\d+)?)(?:-ext(\d+))?$/.exec(name) ?? [];
      return level ? [{ name, level: Number(level), extension: Number(extension) }] : [];
    })
    .sort((a, b) => b.level - a.level || b.extension - a.extension)
    .map(({ name }) => join(platforms, name));
}

export function findApiVersionsFile(sdkHome: string): string {
  const found = [
    ...platformFolders(resolve(sdkHome, "platforms")).map((folder) => join(folder, "data/api-versions.xml")),
    resolve(sdkHome, "platform-tools/api/api-versions.xml"),
  ].find((path) => existsSync(path));
  if (!found)
    throw new UsageError(`${sdkHome} is not an Android SDK: it has no platforms/android-N/data/api-versions.xml`);
  return found;
}

/** Our class with the SDK's levels, and with the members and supertypes that only the SDK knows. */
export function withSdkLevels(ours: ClassInfo | undefined, sdk: ClassInfo): ClassInfo {
  if (!ours) return sdk;
  const levelOf = (member: MemberInfo): number => member.since ?? sdk.since ?? 1;
  const sdkMembers = groupBy(sdk.members ?? [], (member) => member.name);
  const described = new Set<string>();
  const members = (ours.members ?? []).map((member): MemberInfo => {
    const [oldest] = (sdkMembers.get(member.name) ?? [])
      .filter((candidate) => mayDescribe(member, candidate, ours.typeParameters))
      .sort((a, b) => levelOf(a) - levelOf(b));
    if (!oldest) return member;
    described.add(erasedSignature(oldest));
    const extensions = oldest.extensions ?? (oldest.since === undefined ? sdk.extensions : undefined);
    return { ...member, since: oldest.since, extensions };
  });
  const ourSupertypes = new Set(ours.supertypes?.map(rawType));
  const theirSupertypes = sdk.supertypes ?? [];
  const onlyOurLevels = Object.entries(ours.supertypesSince ?? {}).filter(([name]) => !theirSupertypes.includes(name));
  return {
    ...ours,
    since: sdk.since,
    extensions: sdk.extensions,
    supertypes: [...(ours.supertypes ?? []), ...theirSupertypes.filter((name) => !ourSupertypes.has(name))],
    supertypesSince: { ...Object.fromEntries(onlyOurLevels), ...sdk.supertypesSince },
    members: [...members, ...(sdk.members ?? []).filter((member) => !described.has(erasedSignature(member)))],
  };
}
