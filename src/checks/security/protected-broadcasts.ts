import { readFileSync } from "node:fs";
import { lazy, packagePath } from "../../api/index.js";

const declared = lazy(
  () => new Set(readFileSync(packagePath("data/protected-broadcasts.txt"), "utf8").trim().split(/\s+/)),
);

/** Sent by system apps, which the framework's manifest does not protect. */
const OPEN_SYSTEM_ACTIONS =
  /^android\.intent\.action\.(?:DOWNLOAD_COMPLETE|DOWNLOAD_NOTIFICATION_CLICKED|MEDIA_BUTTON)$/;

export const isSystemAction = (action: string): boolean => /^(?:com\.)?android\./.test(action);

/** Whether only the system may send it. System apps protect actions too, so one of theirs that is not listed is unknown. */
export function isProtectedBroadcast(action: string): boolean | undefined {
  if (declared().has(action)) return true;
  return isSystemAction(action) && !OPEN_SYSTEM_ACTIONS.test(action) ? undefined : false;
}
