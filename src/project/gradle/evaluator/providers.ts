// Gradle's providers and Java's optionals. One that cannot change is held as its value, and as null when absent.
import type { Region } from "./flow.js";
import {
  areEqual,
  blockOf,
  type Call,
  isUnknown,
  not,
  NULL,
  plain,
  type Site,
  Thing,
  UNKNOWN,
  type Value,
  valueOf,
} from "./values.js";

/** A `Property` of a convention plugin's own extension. */
export class Property extends Thing {
  override readonly types = /(Property|Provider)$/;
  #value: Value | undefined;
  #convention: Value = NULL;

  constructor(readonly region: Region) {
    super();
  }

  override provided(): Value {
    return this.#value ?? this.#convention;
  }

  assign(value: Value, { scope, origin }: Site): void {
    this.#value = scope.flow.written(this.region, this.provided(), plain(value), origin);
  }

  override call(call: Call): Value | undefined {
    const [value = UNKNOWN] = call.args;
    if (call.name === "set" || call.name === "value") this.assign(value, call);
    else if (call.name === "convention")
      this.#convention = call.scope.flow.written(this.region, this.#convention, plain(value), call.origin);
    else if (!/^(finalizeValue(OnRead)?|disallowChanges)$/.test(call.name)) return undefined;
    return valueOf(this);
  }
}

export function callOnProvider(provider: Value, call: Call): Value | undefined {
  const value = plain(provider);
  const block = blockOf(call);
  // Eager evaluation would miss a value that is set after the provider was derived.
  const isLive = provider.data instanceof Property && value.data === null;
  switch (call.name) {
    case "get":
    case "orNull":
    case "getOrNull":
    case "asProvider":
    case "orElseThrow":
    case "forUseAtConfigurationTime":
      return call.args.length === (block ? 1 : 0) ? value : undefined;
    case "isPresent":
    case "present":
      return valueOf(not(areEqual(value, NULL)));
    case "orElse":
    case "getOrElse":
    case "orElseGet":
      if (isLive && call.name === "orElse") return UNKNOWN;
      return value.data === null ? (block?.invoke([], call) ?? call.args[0]) : value;
    case "map":
    case "flatMap":
    case "ifPresent":
      if (isLive || isUnknown(value)) return UNKNOWN;
      return value.data === null ? NULL : block?.invoke([value], call);
    default:
      return undefined;
  }
}
