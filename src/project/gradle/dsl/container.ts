// Gradle's containers of named things: build types, flavours, source sets.
import { callOnList } from "../evaluator/collection-methods.js";
import { listOf, ListValue } from "../evaluator/collections.js";
import { STEPS_A_RECORD } from "../evaluator/flow.js";
import { callOnUnknown } from "../evaluator/members.js";
import {
  blockOf,
  type Call,
  callAt,
  configured,
  NULL,
  type Site,
  textOf,
  Thing,
  UNKNOWN,
  UNKNOWN_MORE,
  type Value,
  valueOf,
} from "../evaluator/values.js";
import { type Callback, callbackOf } from "./callbacks.js";

/** `val free by creating { … }`. */
class NamedByVariable extends Thing {
  constructor(override readonly delegate: (name: string) => Value) {
    super();
  }
}

export class Container<T extends Thing> extends Thing {
  override readonly types = /^NamedDomainObject(Container|Collection|Set)$|Container$/;
  readonly elements = new Map<string, T>();
  /** It may hold others, or lack some of these. */
  isUncertain = false;
  readonly #callbacks: Callback[] = [];

  constructor(
    readonly create: (name: string) => T,
    builtIn: readonly string[] = [],
  ) {
    super();
    for (const name of builtIn) this.elements.set(name, create(name));
  }

  element(name: string, at: Site): T {
    let element = this.elements.get(name);
    if (element) return element;
    at.scope.flow.spend(STEPS_A_RECORD * (1 + name.length));
    this.elements.set(name, (element = this.create(name)));
    this.isUncertain ||= at.scope.flow.isInDoubt;
    for (const callback of [...this.#callbacks]) callback(valueOf(element));
    return element;
  }

  override provided(): Value {
    const items = [...this.elements.values()].map((element) => valueOf(element));
    return valueOf(new ListValue(this.isUncertain ? [...items, UNKNOWN_MORE] : items));
  }

  override get(name: string, at: Site): Value | undefined {
    if (name === "getting" || name === "creating" || name === "registering") return this.call(callAt(at, name));
    if (name === "names")
      return listOf(
        [...this.elements.keys()].map((key) => valueOf(key)),
        at,
      );
    const element = this.elements.get(name);
    return element && valueOf(element);
  }

  /** Only source sets exist before they are named. */
  override getAny(name: string, at: Site): Value | undefined {
    return this.existsUnasked(name) ? valueOf(this.element(name, at)) : undefined;
  }

  existsUnasked(_name: string): boolean {
    return false;
  }

  override call(call: Call): Value | undefined {
    switch (call.name) {
      case "create":
      case "register":
      case "maybeCreate":
      case "getByName":
      case "named":
      case "get":
      case "getAt":
        return this.#configure(textOf(call.args[0] ?? call.named.get("name")), call);
      case "findByName": {
        const name = textOf(call.args[0]);
        if (name === undefined) return UNKNOWN;
        return this.elements.has(name) || this.existsUnasked(name) ? this.#configure(name, call) : NULL;
      }
      case "getting":
      case "creating":
      case "registering":
        return valueOf(new NamedByVariable((name) => this.#configure(name, call)));
      case "all":
      case "configureEach":
      case "whenObjectAdded": {
        const callback = callbackOf(call);
        this.#callbacks.push(callback);
        if (call.name !== "whenObjectAdded")
          for (const element of [...this.elements.values()]) callback(valueOf(element));
        return NULL;
      }
      case "each":
      case "forEach":
      case "joinToString":
        return callOnList(this.provided().data as ListValue, call);
      default:
        return this.elements.has(call.name) && blockOf(call) ? this.#configure(call.name, call) : undefined;
    }
  }

  /** Groovy's `free { … }`. */
  override callAny(call: Call): Value | undefined {
    return call.args.length === 1 && blockOf(call) ? this.#configure(call.name || undefined, call) : undefined;
  }

  #configure(name: string | undefined, call: Call): Value {
    if (name !== undefined) return configured(this.element(name, call), call);
    this.isUncertain ||= !/^(get|named)/.test(call.name);
    return callOnUnknown({ ...call, name: "create" });
  }
}
