import { getOrCreate } from "../../core/collections.js";
import { trackedBy } from "../../core/reads.js";
import type { ClassInfo, CompiledDeclarations } from "../../summaries/declarations.js";
import { lastSegment } from "../call-names.js";
import { NONE } from "../remember.js";
import type { SymbolScope, VisibleSource } from "../scope.js";
import { KnownType, type MaybeType } from "../types/known-type.js";
import { KOTLIN_DEFAULT_PACKAGES, mappedKotlinType } from "../types/names.js";
import { ClassEntity } from "./class-entity.js";
import { CompiledCode, packageOf, type TopLevel } from "./compiled-code.js";
import { Alias, Frame, type NamedType } from "./frame.js";
import { bindingInfo, generatedClassInfo, resourceClassOf, VIEW_BINDING } from "./generated.js";
import { createMember, type Member, MethodEntity } from "./members.js";
import type { SourceFile } from "./source-file.js";
import { hasModifier, qualifierOf } from "./unit.js";

interface ProjectPart {
  readonly scope: SymbolScope;
  readonly platform: ClassPath;
  readonly open: (source: VisibleSource) => SourceFile;
}

/** No real name has this many segments. */
const MAX_NAME = /^(?:[^.]*\.){40}/;

/** All that one scope can see, by qualified name. Without a project, it is the platform alone. */
export class ClassPath {
  readonly kind = "classPath";
  readonly #compiled: CompiledCode;
  readonly #project: ProjectPart | undefined;
  readonly #types = new Map<string, KnownType>();
  readonly #presumed = new Map<string, ClassEntity>();
  readonly #presumedMembers = new Map<string, Member>();
  readonly #invokeMethods = new Map<number, MethodEntity>();
  readonly #defaults = new Map<string, readonly TopLevel[]>();
  readonly #external = new Frame({ classPath: this, origin: "external", isKotlin: false });
  readonly #generated = new Frame({ classPath: this, origin: "generated", isKotlin: false });
  readonly #find = trackedBy((name: string) => this.#search(name));
  readonly #packages = new Map<string, (name: string) => readonly TopLevel[]>();

  constructor(compiled: CompiledDeclarations, project?: ProjectPart) {
    this.#compiled = new CompiledCode(compiled, this);
    this.#project = project;
  }

  get namespace(): string | undefined {
    return this.#project?.scope.namespace;
  }

  get compileSdk(): number | undefined {
    return this.#project?.scope.compileSdk;
  }

  /** Undefined when there is no declaration to read. */
  find(qualifiedName: string): ClassEntity | undefined {
    return this.#project ? this.#find(qualifiedName) : this.#compiled.findClass(qualifiedName);
  }

  findCompiled(qualifiedName: string): ClassEntity | undefined {
    const bundled = this.#project?.platform.findCompiled(qualifiedName);
    return bundled?.origin === "platform" ? bundled : (this.#compiled.findClass(qualifiedName) ?? bundled);
  }

  /** The class, or else one that is known by this name alone. */
  named(qualifiedName: string): ClassEntity {
    return this.find(qualifiedName) ?? getOrCreate(this.#presumed, qualifiedName, () => this.#presume(qualifiedName));
  }

  /** A type by its JVM name. Its class is looked up only when something needs it. */
  type(name: string): KnownType {
    let type = this.#types.get(name);
    if (!type) {
      const jvmName = mappedKotlinType(name) ?? name;
      type = jvmName.endsWith("[]") ? this.arrayOf(this.type(jvmName.slice(0, -2))) : new KnownType(jvmName, this);
      this.#types.set(name, type);
    }
    return type;
  }

  arrayOf(element: MaybeType): KnownType {
    return new KnownType("array", this, [element]);
  }

  /** A class or an alias that has a declaration. */
  findType(qualifiedName: string): NamedType | undefined {
    if (mappedKotlinType(qualifiedName)) return this.type(qualifiedName);
    return (
      this.find(qualifiedName)?.rawType ??
      this.findTopLevel(qualifierOf(qualifiedName), lastSegment(qualifiedName)).find((found) => found instanceof Alias)
    );
  }

  /** What a qualified name means where only a type can stand. */
  qualifiedType(qualifiedName: string): NamedType {
    return this.findType(qualifiedName) ?? this.named(qualifiedName).rawType;
  }

  findTopLevel(packageName: string, name: string): readonly TopLevel[] {
    let find = this.#packages.get(packageName);
    if (!find)
      this.#packages.set(packageName, (find = trackedBy((key: string) => this.#searchTopLevel(packageName, key))));
    return find(name);
  }

  /** What every Kotlin file sees without an import. */
  findDefaults(name: string): readonly TopLevel[] {
    if (this.#project) return this.#project.platform.findDefaults(name);
    return getOrCreate(this.#defaults, name, () =>
      KOTLIN_DEFAULT_PACKAGES.flatMap((packageName) => {
        const symbol = /^[A-Z]/.test(name) ? this.findCompiled(`${packageName}.${name}`) : undefined;
        const members = this.#compiled.findTopLevel(packageName, name);
        return symbol ? [...members, symbol] : members;
      }),
    );
  }

  /** A member that code names, of a class or a package that is not listed in full. */
  presumedMember(owner: ClassEntity | string, name: string, kind: "function" | "field"): Member {
    const [declarer, packageName] = typeof owner === "string" ? [undefined, owner] : [owner, owner.packageName];
    return getOrCreate(this.#presumedMembers, `${kind} ${declarer?.name ?? packageName}#${name}`, () => {
      const resource = declarer?.origin === "generated" ? resourceClassOf(declarer.name) : undefined;
      if (!resource) return createMember({ kind, name }, { frame: this.#external, declarer, packageName });
      const type = resource.type !== "styleable" ? "int" : name.includes("_") ? undefined : "int[]";
      const place = { frame: this.#generated, declarer, packageName };
      return createMember({ kind, name, type, modifiers: ["public", "static"] }, place);
    });
  }

  /** The `invoke` of a function with so many parameters. Its type arguments are theirs, then the result. */
  invokeMethod(arity: number): MethodEntity {
    return getOrCreate(this.#invokeMethods, arity, () => {
      const names = Array.from({ length: arity }, (_, index) => `P${index}`);
      const parameters = names.map((type) => ({ type }));
      const place = { frame: this.#generated, declarer: this.#presume("kotlin.Function"), packageName: "kotlin" };
      return new MethodEntity(
        { kind: "function", name: "invoke", typeParameters: [...names, "R"], parameters, type: "R" },
        place,
      );
    });
  }

  #presume(name: string): ClassEntity {
    const packageName = packageOf(name);
    const qualifier = qualifierOf(name);
    const generated =
      name === "androidx.viewbinding.ViewBinding" ? VIEW_BINDING : generatedClassInfo(name, lastSegment(name));
    const info: ClassInfo = generated ?? { kind: "class", name: lastSegment(name), form: "class", isPartial: true };
    const declarer = qualifier === packageName || MAX_NAME.test(name) ? undefined : this.named(qualifier);
    return new ClassEntity(name, info, { frame: generated ? this.#generated : this.#external, declarer, packageName });
  }

  #sources(packageName: string, name: string): readonly SourceFile[] {
    const project = this.#project;
    return project?.scope.findSources(packageName, name).map(project.open) ?? NONE;
  }

  #search(qualifiedName: string): ClassEntity | undefined {
    const compiled = this.findCompiled(qualifiedName);
    if (compiled?.origin === "platform" || MAX_NAME.test(qualifiedName)) return compiled;
    const [qualifier, name] = [qualifierOf(qualifiedName), lastSegment(qualifiedName)];
    const files = this.#sources(qualifier, name);
    const classes = files.flatMap((file) => file.topLevel(name)).filter((found) => found.kind === "class");
    const declared = classes.find(({ info }) => !hasModifier(info, "expect")) ?? classes[0];
    if (declared ?? compiled) return declared ?? compiled;
    const facade = files.find((file) => file.facadeName === name)?.facade(files);
    if (facade) return facade;
    const layout = name.endsWith("Binding") ? this.#project?.scope.findBinding(qualifiedName) : undefined;
    if (layout) {
      const info = bindingInfo(name, layout, (candidate) => this.findCompiled(candidate) !== undefined);
      return new ClassEntity(qualifiedName, info, {
        frame: this.#generated,
        declarer: undefined,
        packageName: qualifier,
      });
    }
    return /[A-Z]/.test(qualifier) ? this.find(qualifier)?.ownNested(name) : undefined;
  }

  #searchTopLevel(packageName: string, name: string): readonly TopLevel[] {
    const files = this.#sources(packageName, name);
    if (files.length === 0) return this.#compiledTopLevel(packageName, name);
    const declared = files
      .flatMap((file) => file.topLevel(name))
      .filter((found) => found.kind === "typeAlias" || !hasModifier(found.info, "private"));
    const actual = declared.filter((found) => found.kind === "typeAlias" || !hasModifier(found.info, "expect"));
    return [...(actual.length > 0 ? actual : declared), ...this.#compiledTopLevel(packageName, name)];
  }

  #compiledTopLevel(packageName: string, name: string): readonly TopLevel[] {
    const own = this.#compiled.findTopLevel(packageName, name);
    const platform = this.#project?.platform;
    return own.length > 0 || !platform ? own : platform.#compiled.findTopLevel(packageName, name);
  }
}
