import { type Call, type Site, Thing, type Value } from "../evaluator/values.js";

/** A small object of Gradle's, given by its members. */
export class Facade extends Thing {
  constructor(
    readonly properties: Readonly<Record<string, (at: Site) => Value | undefined>>,
    readonly methods: Readonly<Record<string, (call: Call) => Value | undefined>> = {},
  ) {
    super();
  }

  override get(name: string, at: Site): Value | undefined {
    return Object.hasOwn(this.properties, name) ? this.properties[name]?.(at) : undefined;
  }

  override call(call: Call): Value | undefined {
    return Object.hasOwn(this.methods, call.name) ? this.methods[call.name]?.(call) : undefined;
  }
}
