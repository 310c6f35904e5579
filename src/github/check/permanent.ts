// How to turn a pull request's ignores into settings that outlast it.
import { append } from "../../core/collections.js";
import type { Incident } from "../../core/incident.js";
import { extensionOf } from "../../core/paths.js";
import { printable } from "../../reports/printable.js";
import { blocks, bulletList, code, fenced } from "../text/markdown.js";
import type { Order } from "../text/marker.js";

const MOST_XML_BYTES = 3000;

const SUPPRESSIONS: Readonly<Record<string, (id: string) => string>> = {
  kt: (id) => `@Suppress("${id}")`,
  java: (id) => `@SuppressLint("${id}")`,
  xml: (id) => `tools:ignore="${id}"`,
  gradle: (id) => `//noinspection ${id}`,
  kts: (id) => `//noinspection ${id}`,
  toml: (id) => `#noinspection ${id}`,
  properties: (id) => `#noinspection ${id}`,
};

const quoted = (value: string) =>
  `"${printable(value).replace(/[&<>"]/g, (special) => `&#${special.charCodeAt(0)};`)}"`;

/** lint.xml counts a path from the module, which a path from `src/` on satisfies in any module. */
const fromModule = (path: string) => path.replace(/^.*?\/src\//, "src/");

function lintXml(pathsById: ReadonlyMap<string, readonly (string | undefined)[]>): string {
  const issues = [...pathsById].map(([id, paths]) => {
    if (paths.includes(undefined)) return `  <issue id=${quoted(id)} severity="ignore" />`;
    const ignores = [...new Set(paths)].map((path) => `    <ignore path=${quoted(fromModule(path ?? ""))} />`);
    return [`  <issue id=${quoted(id)}>`, ...ignores, "  </issue>"].join("\n");
  });
  let bytes = 0;
  const fitting = issues.filter((issue) => (bytes += Buffer.byteLength(issue)) <= MOST_XML_BYTES);
  return ["<lint>", ...fitting, "</lint>"].join("\n");
}

export function permanentForm(ignored: ReadonlyMap<Order, readonly Incident[]>): string {
  const pathsById = new Map<string, (string | undefined)[]>();
  const suppressions: string[] = [];
  for (const [order, hidden] of ignored) {
    if (!order.topic) for (const id of order.ids) append(pathsById, id, order.glob);
    for (const { id, location } of order.topic ? hidden : []) {
      const suppression = location.start && SUPPRESSIONS[extensionOf(location.path)];
      if (suppression)
        suppressions.push(`${code(suppression(id))} at ${code(`${location.path}:${location.start?.line}`)}`);
      else append(pathsById, id, location.path);
    }
  }
  return blocks(
    pathsById.size > 0 && blocks("To make that permanent, add to lint.xml:", fenced("xml", lintXml(pathsById))),
    suppressions.length > 0 &&
      blocks(
        "To make that permanent, write:",
        bulletList(suppressions, 2000, (line) => line),
      ),
  );
}
