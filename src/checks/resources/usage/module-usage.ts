import {
  append,
  type CheckedFile,
  extensionOf,
  type Fact,
  lazy,
  type ModuleContext,
  resourceNameOf,
} from "../../../api/index.js";
import { type Alias, codeUses, codeWords, usesThroughAliases } from "./code-uses.js";
import { possibleNames } from "./lookups.js";
import { BINDING, keyOf, pascalCase, referencesIn } from "./uses.js";
import { fileUses, pageUses, SELF, valuesUses, type XmlUses } from "./xml-uses.js";

const PAGE_EXTENSIONS = new Set(["html", "htm", "css", "js"]);

function factFor({ kind, folder, path }: CheckedFile): Fact<XmlUses> | undefined {
  if (kind === "manifest") return fileUses;
  if (kind === "resource") return folder?.type === "values" ? valuesUses : fileUses;
  return folder?.type === "raw" && PAGE_EXTENSIONS.has(extensionOf(path)) ? pageUses : undefined;
}

/** All that one module does with resources, in every source set: tests and other variants count. */
export class ModuleUsage {
  readonly edges = new Map<string, (readonly string[])[]>();
  readonly roots = new Set<string>();
  readonly keep = new Set<string>();
  readonly discard = new Set<string>();
  readonly excused = new Set<string>();
  readonly lookups = new Set<string>();
  readonly aliases: Alias[] = [];
  /** False when a file could not be read: it might have named anything. */
  isComplete = true;
  readonly possibleNames = lazy(() => new Set(this.#ofCode(possibleNames).flat()));
  /** Those of its code and binding expressions. */
  readonly words = lazy(
    () =>
      new Set(
        this.#ofCode(codeWords)
          .flatMap((words) => words.split(" "))
          .concat(this.#expressionWords.flat()),
      ),
  );
  readonly #expressionWords: (readonly string[])[] = [];
  readonly #context: ModuleContext;

  constructor(context: ModuleContext) {
    this.#context = context;
    const { files, android } = context.module;
    for (const fact of [valuesUses, fileUses, pageUses]) {
      const chosen = files.filter((file) => factFor(file) === fact);
      context.facts(fact, chosen).forEach((uses, index) => this.#addFile(chosen[index] as CheckedFile, uses));
    }
    for (const { uses, lookups = [], aliases = [] } of this.#ofCode(codeUses)) {
      for (const use of uses) this.roots.add(use);
      for (const lookup of lookups) this.lookups.add(lookup);
      for (const alias of aliases) this.aliases.push(alias);
    }
    // A convention plugin may have set these, from outside the module.
    for (const use of referencesIn(Object.values(android).join(" "))) this.roots.add(use);
  }

  usesThrough(aliases: readonly Alias[]): string[] {
    return aliases.length > 0 ? this.#ofCode(usesThroughAliases(aliases)).flat() : [];
  }

  #ofCode<T>(fact: Fact<T>): T[] {
    const files = this.#context.module.files.filter(
      ({ kind }) => kind === "kotlin" || kind === "java" || kind === "gradle",
    );
    const found = this.#context.facts(fact, files).filter((each) => each !== undefined);
    this.isComplete &&= found.length === files.length;
    return found;
  }

  #addFile({ folder, path }: CheckedFile, uses: XmlUses | undefined): void {
    if (!uses) {
      this.isComplete = false;
      return;
    }
    const name = resourceNameOf(path);
    const self = folder ? keyOf(folder.type, name) : "manifest";
    const named = (key: string): string => (key === SELF ? self : key);
    if (!folder) this.roots.add(self);
    if (folder?.type === "layout") append(this.edges, keyOf(BINDING, `${pascalCase(name)}Binding`), [self]);
    for (const [from, to] of uses.edges) append(this.edges, named(from), to);
    for (const list of ["roots", "keep", "discard", "excused"] as const) {
      for (const key of uses[list] ?? []) this[list].add(named(key));
    }
    if (uses.words) this.#expressionWords.push(uses.words);
  }
}
