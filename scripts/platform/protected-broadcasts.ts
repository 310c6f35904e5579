import { writeFileSync } from "node:fs";
import { SaxesParser } from "saxes";
import { packagePath } from "../../src/core/package.js";

/** The actions that the framework's manifest reserves for the system, one a line. */
export function writeProtectedBroadcasts(manifest: string): void {
  const actions = new Set<string>();
  const parser = new SaxesParser();
  parser.on("opentag", ({ name, attributes }) => {
    const action = name === "protected-broadcast" ? attributes["android:name"] : undefined;
    if (action) actions.add(action);
  });
  parser.write(manifest).close();
  writeFileSync(packagePath("data/protected-broadcasts.txt"), `${[...actions].sort().join("\n")}\n`);
}
