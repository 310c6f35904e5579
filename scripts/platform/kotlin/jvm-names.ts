// The Kotlin types that are another type on the JVM.
const PRIMITIVES = ["Boolean", "Byte", "Char", "Short", "Int", "Long", "Float", "Double"];
const LANGUAGE_TYPES = ["String", "CharSequence", "Number", "Throwable", "Comparable", "Enum", "Cloneable"];
const COLLECTIONS = ["Iterator", "ListIterator", "Collection", "List", "Set", "Map"];

export const ARRAY = "kotlin.Array";

export const JVM_NAMES: ReadonlyMap<string, string> = new Map([
  ["kotlin.Any", "java.lang.Object"],
  ["kotlin.Unit", "void"],
  ["kotlin.Annotation", "java.lang.annotation.Annotation"],
  ["kotlin.collections.Iterable", "java.lang.Iterable"],
  ["kotlin.collections.MutableIterable", "java.lang.Iterable"],
  ["kotlin.collections.Map.Entry", "java.util.Map.Entry"],
  ["kotlin.collections.MutableMap.MutableEntry", "java.util.Map.Entry"],
  ...LANGUAGE_TYPES.map((name) => [`kotlin.${name}`, `java.lang.${name}`] as const),
  ...PRIMITIVES.flatMap((name) => [
    [`kotlin.${name}`, name.toLowerCase()] as const,
    [`kotlin.${name}Array`, `${name.toLowerCase()}[]`] as const,
  ]),
  ...COLLECTIONS.flatMap((name) => [
    [`kotlin.collections.${name}`, `java.util.${name}`] as const,
    [`kotlin.collections.Mutable${name}`, `java.util.${name}`] as const,
  ]),
]);

export const DEFAULT_IMPORTS = [
  "kotlin",
  ...["annotation", "collections", "comparisons", "io", "ranges", "sequences", "text", "jvm"].map(
    (name) => `kotlin.${name}`,
  ),
  "java.lang",
];

export function isBuiltIn(name: string): boolean {
  return name === ARRAY || JVM_NAMES.has(name);
}
