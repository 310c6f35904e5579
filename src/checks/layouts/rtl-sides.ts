// The attributes that name a side, and where right-to-left layout is in play.
import type { ModuleInfo } from "../../api/index.js";

export const RTL_SINCE = 17;

export interface Side {
  /** Such as `android:paddingLeft`. */
  readonly fixed: string;
  /** Such as `android:paddingStart`. */
  readonly relative: string;
  readonly oppositeFixed: string;
  readonly oppositeRelative: string;
}

const PATTERNS = ["padding*", "drawable*", "layout_margin*", "layout_align*", "layout_alignParent*", "layout_to*Of"];

export const SIDES: readonly Side[] = PATTERNS.flatMap((pattern) => {
  const key = (side: string): string => `android:${pattern.replace("*", side)}`;
  return [
    { fixed: key("Left"), relative: key("Start"), oppositeFixed: key("Right"), oppositeRelative: key("End") },
    { fixed: key("Right"), relative: key("End"), oppositeFixed: key("Left"), oppositeRelative: key("Start") },
  ];
});

/** Android mirrors nothing for an app that targets an older level, or that opts out. */
export function mayMirror({ targetSdk, manifest }: ModuleInfo): boolean {
  if (targetSdk !== undefined && targetSdk < RTL_SINCE) return false;
  return manifest.application?.value("android:supportsRtl") !== "false";
}

export const GRAVITIES = ["android:gravity", "android:layout_gravity"];

export function gravityFlags(gravity: string): string[] {
  return gravity.split("|").map((flag) => flag.trim());
}
