// `variantFilter {}` and `androidComponents {}`, which can remove a variant or change its levels.
import { ListValue } from "../evaluator/collections.js";
import {
  areEqual,
  type Call,
  configured,
  IRRELEVANT,
  not,
  NULL,
  some,
  Thing,
  thingOf,
  type Truth,
  truthOf,
  UNKNOWN,
  type Value,
  valueOf,
} from "../evaluator/values.js";
import type { Variant } from "../variant.js";
import { Block } from "./block.js";
import { type Callback, callbackOf } from "./callbacks.js";
import type { GradleProject } from "./project.js";

class Selector extends Thing {
  constructor(readonly tests: readonly ((variant: Variant) => Truth)[] = []) {
    super();
  }

  selects(variant: Variant): Truth {
    return not(some(this.tests.map((test) => not(test(variant)))));
  }

  override call({ name, args }: Call): Value | undefined {
    const last = args.at(-1) ?? UNKNOWN;
    const wanted = thingOf(last, ListValue)?.at(1) ?? last;
    const is = (text: string): Truth => (wanted.data instanceof Thing ? undefined : areEqual(valueOf(text), wanted));
    const narrowed = (test: (variant: Variant) => Truth): Value => valueOf(new Selector([...this.tests, test]));
    if (name === "withBuildType") return narrowed(({ buildType }) => is(buildType.name));
    if (name === "withFlavor") return narrowed(({ flavors }) => some(flavors.map((flavor) => is(flavor.name))));
    if (name === "withName") return narrowed((variant) => is(variant.name));
    return name === "all" ? valueOf(this) : undefined;
  }
}

const BUILDER = { values: ["minSdk", "targetSdk"], switches: ["enable", "enabled", "ignore"] };

function builderFor({ name, buildType, flavors }: Variant, flavorName: string): Block {
  const builder = new Block(BUILDER);
  const pairs = flavors.map((flavor) =>
    valueOf(new ListValue([flavor.values.get("dimension") ?? UNKNOWN, valueOf(flavor.name)])),
  );
  builder.values
    .set("name", valueOf(name))
    .set("flavorName", valueOf(flavorName))
    .set("buildType", valueOf(buildType))
    .set("flavors", valueOf(new ListValue(flavors.map((flavor) => valueOf(flavor)))))
    .set("productFlavors", valueOf(new ListValue(pairs)));
  return builder;
}

export class VariantRules extends Thing {
  override readonly types = /AndroidComponentsExtension$/;
  readonly #filters: Callback[] = [];
  readonly #rules: { selector: Selector; callback: Callback }[] = [];

  constructor(readonly project: GradleProject) {
    super();
  }

  addFilter(call: Call): Value {
    this.#filters.push(callbackOf(call));
    return NULL;
  }

  /** What the rules set for a variant. Undefined when they surely remove it. */
  judge(variant: Variant): Block | undefined {
    const builder = builderFor(variant, variant.flavorName);
    for (const filter of this.#filters) filter(valueOf(builder));
    builder.values.set("buildType", valueOf(variant.buildType.name));
    for (const { selector, callback } of this.#rules) {
      const truth = selector.selects(variant);
      if (truth !== false) this.project.build.flow.doubtIf(!truth, () => void callback(valueOf(builder)));
    }
    const truth = (name: string): Truth => truthOf(builder.values.get(name) ?? UNKNOWN);
    return truth("ignore") || truth("enable") === false || truth("enabled") === false ? undefined : builder;
  }

  override call(call: Call): Value | undefined {
    if (call.name === "selector") return valueOf(new Selector());
    if (call.name === "onVariants") return IRRELEVANT;
    if (call.name === "finalizeDsl") {
      const callback = callbackOf(call);
      this.project.finalizers.push(() => callback(valueOf(this.project.android)));
    } else if (call.name === "beforeVariants") {
      const given = call.args.length > 1 ? call.args[0] : call.named.get("selector");
      const selector = given ? (thingOf(given, Selector) ?? new Selector([() => undefined])) : new Selector();
      this.#rules.push({ selector, callback: callbackOf(call) });
    } else return call.name === "androidComponents" ? configured(this, call) : undefined;
    return NULL;
  }
}
