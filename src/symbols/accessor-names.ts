// How Kotlin properties and JVM accessors name each other.

const capitalized = (name: string): string => name.charAt(0).toUpperCase() + name.slice(1);
const isBooleanName = (name: string): boolean => /^is[^a-z]/.test(name);

/** `url` stands for `getUrl` and for `getURL`, and `urlPath` for `getURLPath`. */
function spellings(property: string): string[] {
  const word = /^[a-z]{2,}/.exec(property)?.[0];
  return word ? [capitalized(property), word.toUpperCase() + property.slice(word.length)] : [capitalized(property)];
}

export function getterNames(property: string): string[] {
  if (isBooleanName(property)) return [property];
  return /^[A-Z]/.test(property) ? [] : spellings(property).map((name) => `get${name}`);
}

export function setterNames(property: string): string[] {
  if (isBooleanName(property)) return [`set${property.slice(2)}`];
  return /^[A-Z]/.test(property) ? [] : spellings(property).map((name) => `set${name}`);
}

const known = { get: new Map<string, string[]>(), set: new Map<string, string[]>() };
const MAX_REMEMBERED_NAMES = 50_000;

/** The Java methods that Kotlin may reach through a property of this name. */
export function accessorNames(property: string, access: "get" | "set"): readonly string[] {
  const byProperty = known[access];
  let names = byProperty.get(property);
  if (!names) {
    if (byProperty.size >= MAX_REMEMBERED_NAMES) byProperty.clear();
    byProperty.set(property, (names = access === "get" ? getterNames(property) : setterNames(property)));
  }
  return names;
}

/** The Kotlin properties that Java may reach through a method of this name. */
export function propertyNames(accessor: string): string[] {
  if (isBooleanName(accessor)) return [accessor];
  if (!/^[gs]et[^a-z]/.test(accessor)) return [];
  const rest = accessor.slice(3);
  const names = [rest.charAt(0).toLowerCase() + rest.slice(1), rest];
  return accessor.startsWith("set") ? [...names, `is${rest}`] : names;
}
