// Which variant of a module is checked.
import { compareText, groupBy } from "../../core/collections.js";
import type { AndroidBlock, VariantPart } from "./dsl/android.js";
import type { Block } from "./dsl/block.js";
import type { GradleProject } from "./dsl/project.js";
import { ListValue } from "./evaluator/collections.js";
import { capitalize, isUnknown, textOf, thingOf } from "./evaluator/values.js";

const MOST_VARIANTS = 2000;

export interface Variant {
  readonly name: string;
  /** "" without flavours. */
  readonly flavorName: string;
  /** One for each dimension, the highest priority first. */
  readonly flavors: readonly VariantPart[];
  readonly buildType: VariantPart;
}

export interface ChosenVariant extends Variant {
  /** What `beforeVariants` set. */
  readonly overrides?: Block;
  /** Another one may be the default. */
  readonly isUncertain: boolean;
}

export function joinNames(names: readonly string[]): string {
  return names
    .filter(Boolean)
    .map((name, index) => (index === 0 ? name : capitalize(name)))
    .join("");
}

const isDefault = ({ values }: VariantPart): boolean => values.get("default")?.data === true;

function dimensionsOf({ productFlavors, values }: AndroidBlock): VariantPart[][] {
  const order = thingOf(values.get("flavorDimensions"), ListValue)?.items.map(textOf) ?? [];
  const groups = groupBy(productFlavors.elements.values(), (flavor) =>
    order.length > 1 ? textOf(flavor.values.get("dimension")) : order[0],
  );
  return [...groups].sort(([a], [b]) => order.indexOf(a) - order.indexOf(b)).map(([, flavors]) => flavors);
}

/** In the order that Android Lint prefers them. */
export function variantsOf(android: AndroidBlock): Variant[] {
  const { flow } = android.project.build;
  const tested = textOf(android.values.get("testBuildType")) ?? "debug";
  const preferred = (parts: Iterable<VariantPart>, favourite?: string): VariantPart[] => {
    const rank = (part: VariantPart): number => (isDefault(part) ? 0 : part.name === favourite ? 1 : 2);
    return [...parts].sort((a, b) => rank(a) - rank(b) || compareText(a.name, b.name));
  };
  let combinations: VariantPart[][] = [[]];
  for (const dimension of dimensionsOf(android)) {
    const flavors = preferred(dimension).slice(0, MOST_VARIANTS);
    flow.spend(combinations.length * (1 + (combinations[0]?.length ?? 0)));
    combinations = combinations
      .slice(0, Math.ceil(MOST_VARIANTS / flavors.length))
      .flatMap((start) => flavors.map((flavor) => [...start, flavor]));
  }
  return preferred(android.buildTypes.elements.values(), tested)
    .slice(0, Math.max(2, Math.ceil((MOST_VARIANTS * 4) / combinations.length)))
    .flatMap((buildType) =>
      combinations.map((flavors) => {
        const flavorName = joinNames(flavors.map(({ name }) => name));
        flow.spend(flavorName.length);
        return { name: joinNames([flavorName, buildType.name]), flavorName, flavors, buildType };
      }),
    );
}

/** How much of the asked name a variant has. A module without that variant takes its nearest. */
function likeness({ name, flavors, buildType }: Variant, asked: string): number {
  if (name === asked) return Number.MAX_SAFE_INTEGER;
  const words = (text: string): string => ` ${capitalize(text).replace(/(?!^)[A-Z]/g, " $&")} `;
  const shared = flavors.filter((flavor) => words(asked).includes(words(flavor.name)));
  return (
    (words(asked).endsWith(words(buildType.name)) ? buildType.name.length * 1000 : 0) +
    joinNames(shared.map((each) => each.name)).length
  );
}

export function chooseVariant(project: GradleProject, asked: string | undefined): ChosenVariant | undefined {
  const { android, variantRules, build } = project;
  let variants: Variant[] = [];
  build.guard(project, () => (variants = variantsOf(android)));
  if (asked !== undefined) {
    const scores = new Map(variants.map((variant) => [variant, likeness(variant, asked)]));
    variants.sort((a, b) => (scores.get(b) ?? 0) - (scores.get(a) ?? 0));
  }
  const hasUnknown = (block: Block, ...names: string[]): boolean =>
    names.some((name) => isUnknown(block.values.get(name) ?? { data: null }));
  const isOrderUnknown =
    android.productFlavors.isUncertain ||
    [...android.productFlavors.elements.values()].some((flavor) => hasUnknown(flavor, "default", "dimension"));
  let chosen: ChosenVariant | undefined = variants[0] && { ...variants[0], isUncertain: isOrderUnknown };
  if (project.isCutShort) return chosen;
  build.guard(project, () => {
    for (const variant of variants) {
      const overrides = variantRules.judge(variant);
      if (!overrides) continue;
      const isUncertain =
        variant.name !== asked && (isOrderUnknown || hasUnknown(overrides, "ignore", "enable", "enabled"));
      chosen = { ...variant, overrides, isUncertain };
      return;
    }
  });
  return chosen;
}
