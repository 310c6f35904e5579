import { spawnSync } from "node:child_process";
import { resolve } from "node:path";

/** Runs the built command in a folder. */
export function lintel(cwd: string, args: string[], env: Record<string, string> = {}) {
  const guard = resolve("scripts/loopback-only.js");
  const { FORCE_COLOR, NO_COLOR, ...inherited } = process.env;
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    ["--import", guard, resolve("dist/lintel.js"), ...args],
    {
      cwd,
      encoding: "utf8",
      env: { ...inherited, ...env },
    },
  );
  return { status, stdout, stderr };
}

/** A layout whose text is hardcoded, one button a line from line 2. */
export function buttons(...texts: string[]) {
  const lines = texts.map((text) => `  <Button android:text="${text}" />\n`);
  return `<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android">\n${lines.join("")}</LinearLayout>\n`;
}
