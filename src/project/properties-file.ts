import { parseProperties } from "../syntax/formats/properties.js";
import type { Setting } from "./model.js";
import type { ProjectReader } from "./reader.js";

/** The entries of a `.properties` file, each with its line. Empty for an absent file. */
export function readProperties(reader: ProjectReader, path: string): Map<string, Setting<string>> {
  const text = reader.text(path);
  if (!text) return new Map();
  return new Map(
    parseProperties(text.content).entries.map(({ key, value, start }) => [
      key,
      { value: value.trim(), origin: { path, line: text.lineAt(start) } },
    ]),
  );
}
