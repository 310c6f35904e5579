// Reading annotations, whichever way they were put on a declaration.
import type { AnnotationArgument, AnnotationUse, CodeSymbol, FieldSymbol, Node, Resolver } from "../../api/index.js";

export const ANDROIDX = "androidx.annotation.";

/** The key of a scanner's table for these annotations of `androidx.annotation`. */
export const androidx = (...names: readonly string[]): string => names.map((name) => ANDROIDX + name).join();

export const simpleNameOf = (name: string): string => name.slice(name.lastIndexOf(".") + 1);

export const isList = (
  argument: AnnotationArgument | undefined,
): argument is readonly (AnnotationArgument | undefined)[] => Array.isArray(argument);

export const isField = (argument: AnnotationArgument | undefined): argument is FieldSymbol =>
  typeof argument === "object" && "kind" in argument;

/** The values of an argument that takes several, however many were given. An unknown one is undefined. */
export function valuesOf(annotation: AnnotationUse, name = "value"): (AnnotationArgument | undefined)[] {
  const argument = annotation.argument(name);
  if (argument === undefined) return [];
  return isList(argument) ? argument.flatMap((one) => (isList(one) ? one : [one])) : [argument];
}

export function findAnnotation(
  annotated: { readonly annotations: readonly AnnotationUse[] } | undefined,
  simpleName: string,
): AnnotationUse | undefined {
  return annotated?.annotations.find(({ name }) => name === ANDROIDX + simpleName);
}

/** These, and those on their classes: `@IntDef` sits on a typedef, and the typedef on the parameter. */
export function withMarks(annotations: readonly AnnotationUse[], symbols: Resolver): AnnotationUse[] {
  return annotations.flatMap((annotation) =>
    /^(?:androidx\.annotation|java|kotlin)\./.test(annotation.name)
      ? annotation
      : [annotation, ...(symbols.findClass(annotation.name)?.annotations ?? [])],
  );
}

/** What the annotations of the variable, field or method that an expression reads say about its value. */
export function annotationsOnValue(expression: Node, symbols: Resolver): AnnotationUse[] {
  const call = symbols.callOf(expression);
  if (call && call.candidates.length > 1) return [];
  const symbol = call?.method ?? symbols.resolve(expression);
  if (!symbol || symbol.kind === "class") return [];
  const declarations = symbol.kind === "method" ? [symbol, ...symbol.overridden] : [symbol];
  return withMarks(
    declarations.flatMap(({ annotations }) => annotations),
    symbols,
  );
}

/** `View.GONE`, `Toast.show`, or the name alone for what no class holds. */
export function displayName(symbol: CodeSymbol): string {
  if (symbol.kind === "class") return symbol.simpleName;
  if (symbol.kind === "local" || !symbol.owner) return symbol.name;
  const owner = simpleNameOf(symbol.ownerName);
  return symbol.name === "<init>" ? owner : `${owner}.${symbol.name}`;
}
