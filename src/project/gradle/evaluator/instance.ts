import { getOrCreate, groupBy } from "../../../core/collections.js";
import type { Declaration, FunctionDeclaration, VariableDeclaration } from "../../../syntax/code/nodes.js";
import { ListValue, MapValue } from "./collections.js";
import type { Region } from "./flow.js";
import { callOverload, fitReceiver, runFunction } from "./functions.js";
import { Property } from "./providers.js";
import type { Scope } from "./scope.js";
import { initialValueOf } from "./statements.js";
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
  UNKNOWN,
  type Value,
  valueOf,
} from "./values.js";
import type { DeclaredClass } from "./classes.js";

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
  readonly #byName: ReadonlyMap<string, readonly Declaration[]>;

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
    outer.flow.spend(members.length);
    this.#byName = groupBy(members, ({ name }) => name.text);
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
    return this.#byName.get(name)?.find((member) => member.kind === "variable");
  }

  #methods(name: string): FunctionDeclaration[] {
    const members = this.#byName.get(name) ?? [];
    return members.filter(
      (member): member is FunctionDeclaration => member.kind === "function" && member.form === "function",
    );
  }

  #getter(name: string, at: Site): Value | undefined {
    const getter = `get${capitalize(name)}`;
    return this.#methods(getter).length > 0 ? this.call(callAt(at, getter)) : undefined;
  }
}
