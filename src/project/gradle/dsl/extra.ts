// `ext`, `extra` and gradle.properties.
import type { Setting } from "../../model.js";
import { MapValue } from "../evaluator/collections.js";
import {
  blockOf,
  type Call,
  Callable,
  thingOf,
  configured,
  NULL,
  type Site,
  textOf,
  Thing,
  type Truth,
  UNKNOWN,
  type Value,
  valueOf,
} from "../evaluator/values.js";

/** `val minSdk by extra(21)`. */
class InitialValue extends Thing {
  constructor(override readonly delegate: (name: string, at: Site) => Value) {
    super();
  }
}

export class Extra extends Thing {
  override readonly types = /^ExtraPropertiesExtension$/;
  readonly #map = new MapValue();

  constructor(readonly properties: ReadonlyMap<string, Setting<string>> = new Map()) {
    super();
  }

  /** Code that could not be read may have added to it. */
  get isOpen(): boolean {
    return this.#map.isOpen;
  }

  open(): void {
    this.#map.isOpen = true;
  }

  find(name: string): Value | undefined {
    const property = this.properties.get(name);
    return this.#map.entries.get(name) ?? (property && valueOf(property.value, property.origin));
  }

  has(name: string | undefined): Truth {
    return name !== undefined && this.properties.has(name) ? true : this.#map.has(name);
  }

  read(name: string | undefined): Value {
    return name === undefined || this.#map.entries.has(name)
      ? this.#map.read(name)
      : (this.find(name) ?? this.#map.read(name));
  }

  override get(name: string): Value | undefined {
    return this.find(name) && this.read(name);
  }

  override getAny(name: string): Value | undefined {
    return name === "properties" ? valueOf(this) : undefined;
  }

  override set(name: string, value: Value, at: Site): boolean {
    this.#map.put(valueOf(name), value, at);
    return true;
  }

  override delegate(name: string): Value {
    return this.read(name);
  }

  override call(call: Call): Value | undefined {
    const [key = UNKNOWN, value] = call.args;
    if (/^(set|putAt|setProperty)$/.test(call.name) && value) this.#map.put(key, value, call);
    else if (/^(get|getAt|getProperty|find)$/.test(call.name) && call.args.length === 1) return this.read(textOf(key));
    else if (/^(has|hasProperty|containsKey)$/.test(call.name)) return valueOf(this.has(textOf(key)));
    else return undefined;
    return NULL;
  }

  override callAny(call: Call): Value | undefined {
    return thingOf(this.find(call.name), Callable)?.invoke(call.args, call);
  }

  /** `ext { … }`, `extra(21)` and `extra { 21 }`. */
  invoke(call: Call): Value {
    if (call.name === "ext" || call.scope.isGroovy) return configured(this, call);
    const value = blockOf(call)?.invoke([], call) ?? call.args[0] ?? UNKNOWN;
    return valueOf(new InitialValue((name, at) => (this.set(name, value, at), value)));
  }
}
