// The top-level declarations of the build logic that one Gradle build can see.
import { append, getOrCreate } from "../../../core/collections.js";
import type { Declaration, VariableDeclaration } from "../../../syntax/code/nodes.js";
import { DeclaredClass } from "./classes.js";
import { readProperty } from "./instance.js";
import { fitReceiver } from "./functions.js";
import { type DeclaredFunction, type Runtime, Scope, type Source } from "./scope.js";
import { capitalize, simpleNameOf, type Site, Thing, type Value, valueOf } from "./values.js";

interface Entry {
  readonly node: Declaration;
  readonly source: Source;
}

const NONE: readonly never[] = [];

const qualify = (packageName: string, name: string): string => (packageName ? `${packageName}.${name}` : name);

/** The start of a qualified name. */
class Package extends Thing {
  constructor(
    readonly name: string,
    readonly declarations: Declarations,
  ) {
    super();
  }

  override get(name: string, at: Site): Value | undefined {
    return this.declarations.qualified(qualify(this.name, name), at);
  }
}

export class Declarations {
  readonly #byName = new Map<string, Entry[]>();
  readonly #packages = new Set<string>();
  readonly #fileClasses = new Map<string, string>();
  readonly #values = new Map<Declaration, Value>();
  readonly #imports = new Map<Source, Map<string, string>>();
  readonly #visibleFrom = new Map<Source, Map<string, Entry[]>>();
  readonly #pending: (() => readonly Source[])[] = [];

  /** The sources are parsed when a name is first looked for. */
  add(sources: () => readonly Source[]): void {
    this.#pending.push(sources);
    this.#visibleFrom.clear();
  }

  /** A class, an object or a property, by the name that `at` calls it. An extension property takes one of `receivers`. */
  value(name: string, at: Site, receivers: readonly Value[], onlyExtensions = false): Value | undefined {
    const { runtime, source } = at.scope;
    const entries = this.#visible(name, source);
    let best: { entry: Entry; receiver: Value; fit: number } | undefined;
    for (const entry of entries) {
      const type = entry.node.kind === "variable" ? entry.node.receiver : undefined;
      const taken = type && fitReceiver(type, new Scope(runtime, entry.source), receivers);
      if (taken && (!best || taken.fit > best.fit)) best = { entry, ...taken };
    }
    if (best)
      return readProperty(best.entry.node as VariableDeclaration, new Scope(runtime, best.entry.source), best.receiver);
    return onlyExtensions
      ? undefined
      : (this.#plainValue(entries, runtime) ?? this.#package(this.#importsOf(source).get(name) ?? name));
  }

  functions(name: string, { scope }: Site): readonly DeclaredFunction[] {
    const entries = this.#visible(name, scope.source);
    if (entries.length === 0) return NONE;
    return entries.flatMap(({ node, source }) =>
      node.kind === "function" ? [{ node, scope: new Scope(scope.runtime, source) }] : [],
    );
  }

  /** A package, a top-level declaration, or a member of a class. */
  qualified(name: string, at: Site): Value | undefined {
    const simpleName = simpleNameOf(name);
    const entries = this.#named(simpleName).filter(
      ({ source }) => qualify(source.tree.packageName, simpleName) === name,
    );
    const found = this.#plainValue(entries, at.scope.runtime) ?? this.#package(name);
    if (found || simpleName === name) return found;
    const owner = this.qualified(name.slice(0, -simpleName.length - 1), at)?.data;
    return owner instanceof DeclaredClass ? owner.get(simpleName, at) : undefined;
  }

  /** The classes whose member `name` the file may import, each with the member's own name. */
  importedOwners(name: string, at: Site): { owner: DeclaredClass; name: string }[] {
    const { source } = at.scope;
    if (source.tree.imports.length === 0) return [];
    at.scope.flow.spend(source.tree.imports.length >> 4);
    const imported = this.#importsOf(source).get(name);
    const wildcards = source.tree.imports
      .filter(({ isWildcard }) => isWildcard)
      .map((each) => `${each.name.text}.${name}`);
    return (imported ? [imported] : wildcards).flatMap((path) => {
      const owner = this.qualified(path.slice(0, Math.max(0, path.lastIndexOf("."))), at)?.data;
      return owner instanceof DeclaredClass ? [{ owner, name: simpleNameOf(path) }] : [];
    });
  }

  /** The simple name of the type that a type alias or an import alias stands for. */
  unalias(name: string, source: Source): string {
    const alias = this.#visible(name, source).find(({ node }) => node.kind === "typeAlias")?.node;
    return simpleNameOf(alias?.kind === "typeAlias" ? alias.type.name : (this.#importsOf(source).get(name) ?? name));
  }

  #package(name: string): Value | undefined {
    const packageName = this.#packages.has(name) ? name : this.#fileClasses.get(name);
    return packageName === undefined ? undefined : valueOf(new Package(packageName, this));
  }

  #plainValue(entries: readonly Entry[], runtime: Runtime): Value | undefined {
    for (const { node, source } of entries) {
      const scope = new Scope(runtime, source);
      if (node.kind === "class") return getOrCreate(this.#values, node, () => valueOf(new DeclaredClass(node, scope)));
      if (node.kind !== "variable" || node.receiver) continue;
      // A script may have assigned to it.
      if (node.modifiers.includes("var")) return valueOf(undefined, scope.originOf(node));
      return getOrCreate(this.#values, node, () => readProperty(node, scope));
    }
    return undefined;
  }

  #importsOf(source: Source): Map<string, string> {
    return getOrCreate(this.#imports, source, () => {
      const single = source.tree.imports.filter(({ isWildcard }) => !isWildcard);
      return new Map(single.map(({ name, alias }) => [alias ?? simpleNameOf(name.text), name.text]));
    });
  }

  #visible(name: string, from: Source): readonly Entry[] {
    const known = getOrCreate(this.#visibleFrom, from, () => new Map<string, Entry[]>());
    return known.get(name) ?? getOrCreate(known, name, () => this.#findVisible(name, from));
  }

  #findVisible(name: string, from: Source): Entry[] {
    const imported = this.#importsOf(from).get(name);
    const entries = this.#named(imported ? simpleNameOf(imported) : name);
    if (entries.length === 0) return entries;
    const { packageName, imports } = from.tree;
    const visible = entries.filter(({ node, source }) => {
      if (node.modifiers.includes("private")) return source === from;
      const home = source.tree.packageName;
      if (qualify(home, node.name.text) === imported) return true;
      if (imported && (node.kind !== "function" || node.name.text !== name)) return false;
      // Scripts import Gradle's packages unasked, and helpers are put there for that.
      const isImplicit = home === packageName || home === "" || home.startsWith("org.gradle.");
      return isImplicit || imports.some((each) => each.isWildcard && each.name.text === home);
    });
    const distance = ({ source }: Entry): number =>
      source === from ? 0 : source.tree.packageName === packageName ? 1 : 2;
    return visible.sort((a, b) => distance(a) - distance(b));
  }

  #named(name: string): Entry[] {
    while (this.#pending.length > 0) for (const source of this.#pending.shift()?.() ?? []) this.#index(source);
    return this.#byName.get(name) ?? [];
  }

  #index(source: Source): void {
    const parts = source.tree.packageName.split(".").filter(Boolean);
    // Groovy and Java see the top level of `Levels.kt` as the class `LevelsKt`.
    const fileClass = /(\w+)\.kt$/.exec(source.path)?.[1];
    if (fileClass)
      this.#fileClasses.set(qualify(source.tree.packageName, `${capitalize(fileClass)}Kt`), source.tree.packageName);
    parts.forEach((_, index) => this.#packages.add(parts.slice(0, index + 1).join(".")));
    for (const node of source.tree.statements) {
      if (node.kind === "class" || node.kind === "function" || node.kind === "variable" || node.kind === "typeAlias")
        append(this.#byName, node.name.text, { node, source });
    }
  }
}
