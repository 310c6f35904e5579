import {
  type CheckedFile,
  type Fact,
  type ModuleContext,
  type Node,
  type Place,
  type Resolver,
  walk,
} from "../../api/index.js";

/** The module's shipped Kotlin and Java files for which `fact` holds. */
export function codeFilesWhere(fact: Fact<boolean>, context: ModuleContext, module = context.module): CheckedFile[] {
  const files = module.files.filter(({ kind, role }) => role === "main" && (kind === "kotlin" || kind === "java"));
  const facts = context.facts(fact, files);
  return files.filter((_, index) => facts[index]);
}

/** The places of the calls and references in a file that `matches` accepts. */
export function usesIn(
  file: CheckedFile,
  context: ModuleContext,
  matches: (node: Node, name: string, symbols: Resolver) => boolean,
): Place[] {
  const places: Place[] = [];
  const code = context.code(file);
  if (!code) return places;
  walk(code.tree, (node) => {
    const isUse = node.kind === "call" || node.kind === "reference";
    if (isUse && matches(node, node.name.text, code.symbols)) places.push({ path: file.path, range: node.name });
  });
  return places;
}
