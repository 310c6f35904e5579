import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { expect, test } from "vitest";

test("the demo shows a suggestion and an incident caused from another module, and not the old incident", async () => {
  const { stdout } = await promisify(execFile)(process.execPath, ["--import", "tsx", "scripts/demo/main.ts"]);
  expect(stdout).toContain('Check run "Lintel": failure. New: 1 error, 1 warning');
  expect(stdout).toMatch(/Comment on platform\/.*AndroidVersions\.kt:6[^]*`NewApi` in `app\/.*TimerActivity\.kt:12`/);
  expect(stdout).toMatch(/```suggestion\n +android:textSize="18sp"/);
  expect(stdout).not.toContain("HardcodedText");
});
