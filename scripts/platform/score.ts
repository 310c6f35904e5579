// Usage: npm run score:platform -- FILE. Each row of FILE is a true level: class, member (or nothing) and level,
// separated by tabs and named as in api-versions.xml.
import { readFileSync } from "node:fs";
import { methodOfDescriptor, qualifiedName } from "../../src/symbols/platform/api-versions.js";
import { mayDescribe } from "../../src/symbols/platform/erasure.js";
import { openPlatform } from "../../src/symbols/platform/index.js";
import { ancestors } from "./model.js";

const platform = openPlatform();

/** As for a call on that class: the nearest declaration, but no earlier than the class. */
function levelOf(className: string, descriptor: string): number | undefined {
  const start = platform.findClass(className);
  if (!start || !descriptor) return start?.since;
  const wanted = descriptor.includes("(")
    ? methodOfDescriptor(descriptor)
    : ({ kind: "field", name: descriptor } as const);
  for (const owner of [start, ...ancestors(start, platform.findClass).values()]) {
    const found = owner.members?.find((member) => mayDescribe(member, wanted, owner.typeParameters));
    if (found) return Math.max(found.since ?? owner.since ?? 1, start.since ?? 1);
  }
  return undefined;
}

const [path] = process.argv.slice(2);
if (!path) throw new Error("Usage: npm run score:platform -- FILE");
const rows = readFileSync(path, "utf8")
  .split("\n")
  .filter((line) => line && !line.startsWith("#"));
let exact = 0;
for (const row of rows) {
  const [className = "", member = "", level] = row.split("\t");
  const ours = levelOf(qualifiedName(className), member);
  if (ours === Number(level)) exact++;
  else console.log(`${row}\twe say ${ours ?? "nothing"}`);
}
console.log(`${exact} of ${rows.length} exact (${((100 * exact) / rows.length).toFixed(1)}%)`);
