import type { CodeContext, Node } from "../../api/index.js";
import { atLeast, both, lowestLevel } from "../shared/versions/devices.js";
import { devicesAt } from "../shared/versions/index.js";

/** False when a version check keeps the code to devices below the level, or might. */
export function mayRunFrom(level: number, node: Node, context: CodeContext): boolean {
  const devices = devicesAt(node, context);
  // Without a minSdk nothing is known of the devices, but any app may meet a new one.
  if (!devices) return context.module.minSdk === undefined;
  return lowestLevel(both(devices, atLeast(level))) !== Infinity;
}

export function mayRunBelow(level: number, node: Node, context: CodeContext): boolean {
  const devices = devicesAt(node, context);
  return devices !== undefined && lowestLevel(devices) < level;
}
