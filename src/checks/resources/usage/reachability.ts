import { append, compareText, lazy } from "../../../api/index.js";
import { isReadByLibrary } from "../library-resources.js";
import type { ModuleUsage } from "./module-usage.js";
import { bindingFieldOf, keyOf, matcherFor } from "./uses.js";

/** A lookup whose name comes from elsewhere may be given any string in the code. */
function lookedUp(modules: readonly ModuleUsage[]): string[] {
  const names = lazy(() => modules.flatMap((module) => [...module.possibleNames()]));
  const lookups = new Set(modules.flatMap((module) => [...module.lookups]));
  return [...lookups].flatMap((lookup) =>
    lookup.endsWith("/*") ? names().map((name) => keyOf(lookup.slice(0, -"/*".length), name)) : lookup,
  );
}

/** The keys that some of the patterns stand for. */
function expand(patterns: Iterable<string>, keys: ReadonlySet<string>): string[] {
  const matchers: ((key: string) => boolean)[] = [];
  const exact = new Set<string>();
  for (const pattern of new Set(patterns)) {
    if (pattern.includes("*", pattern.indexOf("/"))) matchers.push(matcherFor(pattern));
    else exact.add(pattern);
  }
  if (matchers.length + exact.size === 0) return [];
  const isNamed = (key: string): boolean => exact.has(key) || exact.has(key.replace(/^\w+/, "*"));
  return [...keys].filter((key) => isNamed(key) || matchers.some((matches) => matches(key)));
}

/** Which of `wanted` are in use when these modules are built together, and so share one set of resources. */
export function usedAmong(wanted: ReadonlySet<string>, modules: readonly ModuleUsage[]): string[] {
  const all = (list: "roots" | "keep" | "discard" | "excused"): string[] =>
    modules.flatMap((module) => [...module[list]]);
  const edges = new Map<string, (readonly string[])[]>();
  for (const module of modules)
    for (const [key, lists] of module.edges) for (const list of lists) append(edges, key, list);
  const keys = new Set([...wanted, ...edges.keys()]);
  const usesOf = (key: string): string[] => edges.get(key)?.flat() ?? [];

  const aliases = modules.flatMap((module) => module.aliases).sort((a, b) => compareText(a.join(), b.join()));
  const discarded = new Set(expand(all("discard"), keys));
  const presumed = [...expand([...all("keep"), ...lookedUp(modules)], keys), ...[...keys].filter(isReadByLibrary)];
  const reached = new Set([
    ...all("roots"),
    ...all("excused").flatMap(usesOf),
    ...modules.flatMap((module) => module.usesThrough(aliases)),
    // What is named outright cannot be deleted, so `tools:discard` overrules only what is presumed.
    ...presumed.filter((key) => !discarded.has(key)),
  ]);
  for (const key of reached) {
    for (const next of key.includes("*") ? expand([key], keys) : usesOf(key)) reached.add(next);
  }

  const isField = (id: string): boolean =>
    modules.some(({ words }) => words().has(id) || words().has(bindingFieldOf(id)));
  const used = [...wanted].filter(
    (key) => reached.has(key) || (key.startsWith("id/") && isField(key.slice("id/".length))),
  );
  return modules.every(({ isComplete }) => isComplete) ? used : [...wanted];
}
