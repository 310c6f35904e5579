// Finds where Kotlin and Java name a resource, for conclusions about layouts.
import {
  type CheckedFile,
  defineFact,
  descendants,
  type Expression,
  type ModuleContext,
  type Resolver,
  wrapped,
} from "../../api/index.js";

/** By text alone, to narrow the files that must be resolved. */
const mentionedResources = defineFact("layouts.mentionedResources", ({ source }) => [
  ...new Set(source.content.match(/\b(?:id|layout|style)\.\w+/g)),
]);

export interface CodeUse {
  readonly name: string;
  readonly node: Expression;
  readonly symbols: Resolver;
}

/** Whether the resource is the only argument of a method of that name. */
export function isPassedTo({ node, symbols }: CodeUse, methodName: string): boolean {
  const user = wrapped(node).parent?.parent;
  const call = user && symbols.callOf(user);
  return call?.method.name === methodName && call.arguments.length === 1;
}

export function codeFilesOf({ module }: ModuleContext): CheckedFile[] {
  return module.files.filter(({ kind, role }) => role === "main" && (kind === "kotlin" || kind === "java"));
}

/** The references in `files` to those resources of a type whose names are wanted. */
export function usesInCode(
  context: ModuleContext,
  files: readonly CheckedFile[],
  type: "id" | "layout" | "style",
  isWanted: (name: string) => boolean,
): CodeUse[] {
  const prefix = `${type}.`;
  const mentions = context.facts(mentionedResources, files);
  return files.flatMap((file, index) => {
    const mayUse = mentions[index]?.some((word) => word.startsWith(prefix) && isWanted(word.slice(prefix.length)));
    const code = mayUse ? context.code(file) : undefined;
    if (!code) return [];
    return descendants(code.tree, "reference").flatMap((node) => {
      const resource = isWanted(node.name.text) ? code.symbols.resourceOf(node) : undefined;
      const isOurs = resource?.type === type && resource.packageName !== "android";
      return isOurs ? [{ name: resource.name, node, symbols: code.symbols }] : [];
    });
  });
}
