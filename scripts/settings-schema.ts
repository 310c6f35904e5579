// Writes the JSON schema of .github/lintel.yml. A test fails while the written one is stale.
import { writeFileSync } from "node:fs";
import { z } from "zod";
import { appSettingsSchema } from "../src/config/app-settings.js";

const schema = z.toJSONSchema(appSettingsSchema, { io: "input", target: "draft-7" });
writeFileSync("schemas/lintel.schema.json", `${JSON.stringify(schema, undefined, 2)}\n`);
