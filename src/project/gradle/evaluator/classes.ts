// The classes, objects and enums of buildSrc and of convention plugins.
import { getOrCreate } from "../../../core/collections.js";
import type { ClassDeclaration, Declaration, VariableDeclaration } from "../../../syntax/code/nodes.js";
import { listOf } from "./collections.js";
import { callOf } from "./evaluate.js";
import { bindParameters, matchArguments } from "./functions.js";
import { readName } from "./names.js";
import type { Scope } from "./scope.js";
import { runBlock } from "./statements.js";
import {
  type Call,
  callAt,
  Callable,
  simpleNameOf,
  type Site,
  textOf,
  thingOf,
  type Truth,
  TypeName,
  UNKNOWN,
  type Value,
  valueOf,
} from "./values.js";
import { Instance } from "./instance.js";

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
    at.scope.flow.spend(this.node.members.length >> 4);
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
