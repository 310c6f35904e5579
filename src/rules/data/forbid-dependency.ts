import { type Fix, type Library, type ModuleContext, replace } from "../../api/index.js";
import type { Report } from "./compile.js";

/** Only coordinates that stand whole in the module's own script are rewritten: a catalog's entry serves others too. */
function fixOf({ group, artifact, origin }: Library, replacement: string, context: ModuleContext): Fix | undefined {
  const file = context.module.files.find(({ path, kind }) => path === origin?.path && kind === "gradle");
  const source = file && context.source(file);
  if (!source || origin?.line === undefined) return undefined;
  for (const { 2: text = "", index } of source.lineText(origin.line).matchAll(/(["'])([^"']*)\1/g)) {
    if (!`${text}:`.startsWith(`${group}:${artifact}:`)) continue;
    const start = source.lineStart(origin.line) + index + 1;
    const keepsVersion = replacement.split(":").length === 2;
    return replace({ start, end: start + (keepsVersion ? `${group}:${artifact}` : text).length }, replacement);
  }
  return undefined;
}

export function forbidDependency(
  names: readonly string[],
  replacement: string | undefined,
  report: Report,
): (context: ModuleContext) => void {
  return (context) => {
    const { libraries, buildFile, folder } = context.module.build;
    for (const library of libraries) {
      const { group, artifact, origin = { path: buildFile ?? folder } } = library;
      if (!names.includes(group) && !names.includes(`${group}:${artifact}`)) continue;
      // A convention plugin may declare it for many modules, so the globs go by the module's own script.
      report(context, buildFile ?? origin.path, origin, replacement ? fixOf(library, replacement, context) : undefined);
    }
  };
}
