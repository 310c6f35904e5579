import { defineRegistry } from "lintel";
import { compiledLog } from "./compiled-log.js";
import { serializableFields } from "./serializable-fields.js";

export default defineRegistry({
  vendor: { name: "House rules" },
  api: 1,
  detectors: [compiledLog, serializableFields],
});
