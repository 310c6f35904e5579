import { execFileSync } from "node:child_process";

/** Tests that start the command, a thread or a child process run the bundle, so it must be current. */
export default function build() {
  execFileSync(process.execPath, ["scripts/build.js"], { stdio: "inherit" });
}
