// Usage: npm run generate:docs
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { packagePath } from "../../src/core/package.js";
import { checkPages } from "./pages.js";

const folder = packagePath("docs/checks");
rmSync(folder, { recursive: true, force: true });
mkdirSync(folder);
for (const [name, text] of checkPages()) writeFileSync(join(folder, name), text);
