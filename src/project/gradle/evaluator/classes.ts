// The classes, objects and enums of buildSrc and of convention plugins.
import { getOrCreate } from "../../../core/collections.js";
import type {
  ClassDeclaration,
  Declaration,
  FunctionDeclaration,
  VariableDeclaration,
} from "../../../syntax/code/nodes.js";
import { listOf, ListValue, MapValue } from "./collections.js";
import { callOf } from "./evaluate.js";
import type { Region } from "./flow.js";
import { bindParameters, callOverload, fitReceiver, matchArguments, runFunction } from "./functions.js";
import { readName } from "./names.js";
import { Property } from "./providers.js";
import type { Scope } from "./scope.js";
import { initialValueOf, runBlock } from "./statements.js";
import {
  type Call,
  callAt,
  Callable,
  capitalize,
  NULL,
  simpleNameOf,
  type Site,
  textOf,
  Thing,
  thingOf,
  type Truth,
  TypeName,
  UNKNOWN,
  type Value,
  valueOf,
} from "./values.js";

/** Gradle implements an extension's abstract properties. */
function managedValue(type: string | undefined, region: Region): Value | undefined {
  if (type === "Property") return valueOf(new Property(region));
  if (type === "ListProperty" || type === "SetProperty") return valueOf(new ListValue([], region));
  return type === "MapProperty" ? valueOf(new MapValue(region)) : undefined;
}

/** Runs a property's getter or initializer. `receiver` is that of an extension property. */
export function readProperty(node: VariableDeclaration, scope: Scope, receiver?: Value): Value {
  const getter = node.accessors.find(({ form }) => form === "getter");
  if (getter) return runFunction({ node: getter, scope }, [], undefined, receiver);
  return scope.flow.enter(node, () => initialValueOf(node, scope.child(receiver)));
}

const hasGetter = ({ accessors }: VariableDeclaration): boolean => accessors.some(({ form }) => form === "getter");

/** The members of one class: of an instance, or its static ones. Fields are computed when first read. */
export class Instance extends Thing {
  readonly scope: Scope;
  readonly fields = new Map<string, Value>();
  base?: Instance;
  readonly #region: Region;

  constructor(
    readonly type: DeclaredClass,
    readonly members: readonly Declaration[],
    outer: Scope,
    /** The instance of the subclass, which its methods see as `this`. */
    self?: Instance,
    region?: Region,
  ) {
    super();
    this.scope = outer.child(valueOf(self ?? this), type.node.name.text);
    this.scope.owner = this;
    this.#region = region;
  }

  override isA(type: string): Truth {
    const { name, supertypes } = this.type.node;
    const names = [name.text, ...supertypes.map((supertype) => simpleNameOf(supertype.type.name))];
    return names.includes(type) || (this.base?.isA(type) ?? false);
  }

  override text(): string | undefined {
    const written = this.scope.flow.attempt(() => this.call(callAt(this.scope.siteOf(this.type.node), "toString")));
    if (written) return typeof written.data === "string" ? written.data : undefined;
    if (this.type.node.form === "object") return this.type.node.name.text;
    return this.type.node.form === "enum" ? textOf(this.fields.get("name")) : undefined;
  }

  override get(name: string, at: Site): Value | undefined {
    const known = this.fields.get(name);
    if (known) return known;
    const field = this.#field(name);
    if (!field) return this.#getter(name, at) ?? this.base?.get(name, at);
    if (field.receiver) {
      const taken = fitReceiver(field.receiver, this.scope, at.scope.receivers);
      return taken && readProperty(field, this.scope, taken.receiver);
    }
    if (hasGetter(field)) return readProperty(field, this.scope);
    const isWritten = field.initializer ?? field.delegate;
    const value = isWritten
      ? readProperty(field, this.scope)
      : (managedValue(field.type?.name, this.#region) ?? UNKNOWN);
    this.fields.set(name, value);
    return value;
  }

  override set(name: string, value: Value, at: Site): boolean {
    if (!this.fields.has(name) && !this.#field(name)) return this.base?.set(name, value, at) ?? false;
    const old = this.get(name, at);
    const setter = this.#field(name)?.accessors.find(({ form, body }) => form === "setter" && body);
    if (setter) runFunction({ node: setter, scope: this.scope }, [value]);
    if (old?.data instanceof Property) old.data.assign(value, at);
    else this.fields.set(name, setter ? UNKNOWN : at.scope.flow.written(this.#region, old, value, at.origin));
    return true;
  }

  override call(call: Call, receivers = call.scope.receivers): Value | undefined {
    const methods = this.#methods(call.name);
    const [first] = methods;
    if (first && !first.body && managedValue(first.returnType?.name, undefined))
      return getOrCreate(this.fields, call.name, () => managedValue(first.returnType?.name, this.#region) ?? UNKNOWN);
    const candidates = methods.filter(({ body }) => body).map((node) => ({ node, scope: this.scope }));
    const stored = this.fields.has(call.name) || this.#field(call.name) ? this.get(call.name, call) : undefined;
    return (
      callOverload(candidates, call, receivers) ??
      thingOf(stored, Callable)?.invoke(call.args, call) ??
      this.base?.call(call, receivers) ??
      (call.name === "copy" && this.type.node.modifiers.includes("data") ? this.#copy(call) : undefined)
    );
  }

  /** Groovy's `minSdk 21` on an extension. */
  override callAny(call: Call): Value | undefined {
    const [value] = call.args;
    return value && call.args.length === 1 && this.set(call.name, value, call) ? NULL : undefined;
  }

  /** Its own and its base class's extension functions of this name. */
  extensions(name: string): { node: FunctionDeclaration; scope: Scope }[] {
    const own = this.#methods(name).filter(({ receiver }) => receiver);
    if (own.length === 0 && !this.base) return [];
    return [...own.map((node) => ({ node, scope: this.scope })), ...(this.base?.extensions(name) ?? [])];
  }

  extensionProperty(name: string): VariableDeclaration | undefined {
    const field = this.#field(name);
    return field?.receiver && field;
  }

  runInitializers(): void {
    for (const member of this.members) {
      if (member.kind === "function" && member.form === "initializer")
        runFunction({ node: member, scope: this.scope }, []);
    }
  }

  #copy(call: Call): Value {
    const names = this.type.node.primaryConstructor?.parameters.map(({ name }) => name.text) ?? [];
    const args = names.map(
      (name, index) => call.named.get(name) ?? call.args[index] ?? this.fields.get(name) ?? UNKNOWN,
    );
    return valueOf(this.type.instantiate(callAt(call, call.name, ...args)));
  }

  #field(name: string): VariableDeclaration | undefined {
    return this.members.find(
      (member): member is VariableDeclaration => member.kind === "variable" && member.name.text === name,
    );
  }

  #methods(name: string): FunctionDeclaration[] {
    return this.members.filter(
      (member): member is FunctionDeclaration =>
        member.kind === "function" && member.form === "function" && member.name.text === name,
    );
  }

  #getter(name: string, at: Site): Value | undefined {
    const getter = `get${capitalize(name)}`;
    return this.#methods(getter).length > 0 ? this.call(callAt(at, getter)) : undefined;
  }
}

/** A class as a value: its static members, nested classes and enum entries, and for an object all its members. */
export class DeclaredClass extends TypeName {
  readonly #scope: Scope;
  readonly #nested = new Map<string, Value>();
  #statics: Instance | undefined;

  constructor(
    readonly node: ClassDeclaration,
    outer: Scope,
  ) {
    super(node.name.text);
    this.#scope = outer.child(valueOf(this));
  }

  get #isObject(): boolean {
    return this.node.form === "object" || this.node.form === "companion";
  }

  get statics(): Instance {
    if (this.#statics) return this.#statics;
    const isStatic = (member: Declaration): boolean =>
      member.modifiers.includes("static") ||
      (this.node.form === "interface" && member.kind === "variable" && !!member.initializer);
    this.#statics = new Instance(
      this,
      this.#isObject ? this.node.members : this.node.members.filter(isStatic),
      this.#scope,
    );
    if (this.#isObject) this.#construct(this.#statics, callAt(this.#scope.siteOf(this.node), ""), this.#statics);
    else if (this.#scope.source.tree.language !== "kotlin") this.#statics.runInitializers();
    return this.#statics;
  }

  override isA(type: string): Truth {
    return this.#isObject && this.statics.isA(type);
  }

  override text(): string | undefined {
    return this.#isObject ? this.#scope.flow.attempt(() => this.statics.text()) : undefined;
  }

  override get(name: string, at?: Site): Value | undefined {
    if (!at) return undefined;
    const member = this.node.members.find((each) => each.name.text === name);
    if (member?.kind === "class")
      return getOrCreate(this.#nested, name, () => valueOf(new DeclaredClass(member, this.#scope)));
    if (member?.kind === "variable" && member.form === "enumEntry")
      return this.#nested.get(name) ?? this.#entry(member, at);
    if (name === "entries" && this.node.form === "enum") return this.#entries(at);
    if (name === "INSTANCE" && this.#isObject) return valueOf(this);
    return this.statics.get(name, at) ?? this.#companion(at)?.get(name, at);
  }

  override getAny(name: string): Value | undefined {
    return name === "java" ? valueOf(this) : undefined;
  }

  override set(name: string, value: Value, at: Site): boolean {
    return this.statics.set(name, value, at) || (this.#companion(at)?.set(name, value, at) ?? false);
  }

  override call(call: Call): Value | undefined {
    if (this.node.form === "enum" && call.name === "values") return this.#entries(call);
    if (this.node.form === "enum" && call.name === "valueOf")
      return this.get(textOf(call.args[0]) ?? "", call) ?? UNKNOWN;
    const isNested = this.node.members.some(({ kind, name }) => kind === "class" && name.text === call.name);
    if (isNested) return valueOf(thingOf(this.get(call.name, call), DeclaredClass)?.instantiate(call));
    return this.statics.call(call) ?? this.#companion(call)?.call(call);
  }

  instantiate(call: Call, self?: Instance): Instance {
    const { flow } = call.scope;
    const members = this.node.members.filter(({ modifiers }) => !modifiers.includes("static"));
    const instance = new Instance(this, members, this.#scope, self, flow.region);
    flow.descend();
    try {
      this.#construct(instance, call, self ?? instance);
    } finally {
      flow.ascend();
    }
    return instance;
  }

  #construct(instance: Instance, call: Call, self: Instance): void {
    const { primaryConstructor, supertypes, members } = this.node;
    const { scope } = instance;
    if (primaryConstructor) {
      const parameters = scope.child();
      bindParameters(
        primaryConstructor,
        matchArguments({ node: primaryConstructor, scope }, call) ??
          primaryConstructor.parameters.map((_, index) => call.args[index] ?? UNKNOWN),
        parameters,
      );
      for (const [name, { value }] of parameters.variables ?? []) instance.fields.set(name, value);
    }
    for (const { type, call: header } of supertypes) {
      const at = this.#scope.siteOf(type);
      const base = thingOf(readName(simpleNameOf(type.name), at), DeclaredClass);
      if (base && (!instance.base || header))
        instance.base = base.instantiate(header ? callOf(header, scope) : callAt(at, ""), self);
    }
    instance.runInitializers();
    for (const node of members) {
      const matched = node.kind === "function" && node.form === "constructor" && matchArguments({ node, scope }, call);
      if (!matched || node.body?.kind !== "block") continue;
      const inner = scope.child();
      bindParameters(node, matched, inner);
      runBlock(node.body.statements, inner);
      break;
    }
  }

  #companion(at: Site): DeclaredClass | undefined {
    const node = this.node.members.find((member) => member.kind === "class" && member.form === "companion");
    return node && thingOf(this.get(node.name.text, at), DeclaredClass);
  }

  #entry(node: VariableDeclaration, at: Site): Value {
    const { name, initializer } = node;
    this.#nested.set(name.text, UNKNOWN);
    if (initializer && initializer.kind !== "call") return UNKNOWN;
    const instance = this.instantiate(initializer ? callOf(initializer, this.#scope) : callAt(at, ""));
    if (!instance.fields.has("name")) instance.fields.set("name", valueOf(name.text, this.#scope.originOf(name)));
    instance.fields.set("ordinal", valueOf(this.node.members.indexOf(node)));
    this.#nested.set(name.text, valueOf(instance));
    return valueOf(instance);
  }

  #entries(at: Site): Value {
    const entries = this.node.members.filter((member) => member.kind === "variable" && member.form === "enumEntry");
    return listOf(
      entries.map(({ name }) => this.get(name.text, at) ?? UNKNOWN),
      at,
    );
  }
}

/** `object : Action<T> { … }`, or a named class inside a script. */
export function evaluateClass(node: ClassDeclaration, scope: Scope): Value {
  const type = new DeclaredClass(node, scope);
  if (node.form !== "anonymous") return valueOf(type);
  const instance = type.instantiate(callAt(scope.siteOf(node), ""));
  return valueOf(instance.isA("Action") ? new ActionObject(instance) : instance);
}

class ActionObject extends Callable {
  constructor(readonly instance: Instance) {
    super();
  }

  invoke(args: readonly Value[], at: Site): Value {
    return this.instance.call(callAt(at, "execute", ...args)) ?? UNKNOWN;
  }
}
