import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** Tests that start the command, a thread or a child process run the bundle, so it must be current. */
export default function build() {
  execFileSync(process.execPath, ["scripts/build.js"], { stdio: "inherit" });
  const folder = mkdtempSync(join(tmpdir(), "lintel-tests-"));
  process.env.LINTEL_TEST_FOLDER = folder;
  process.env.XDG_CACHE_HOME = join(folder, "cache");
  return () => rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
}
