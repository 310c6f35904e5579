// The declarations around a place in code.
import type { AnnotationUse, Node, Resolver } from "../../api/index.js";

export function* ancestorsOf(node: Node): Generator<Node> {
  for (let outer = node.parent; outer; outer = outer.parent) yield outer;
}

/** The annotations of the functions, variables and classes around a node, nearest first. */
export function annotationsAround(node: Node, symbols: Resolver): AnnotationUse[] {
  return [...ancestorsOf(node)]
    .flatMap((outer) => ("annotations" in outer ? outer.annotations : []))
    .flatMap((annotation) => symbols.annotationOf(annotation) ?? []);
}

/** Whether a node may be inside that class or a subclass. A class of unknown ancestry may be one. */
export function mayBeInSubclass(node: Node, className: string, symbols: Resolver): boolean {
  return [...ancestorsOf(node)].some((outer) => {
    const symbol = outer.kind === "class" ? symbols.symbolOf(outer) : undefined;
    return symbol !== undefined && (symbol.isSubclassOf(className) || !symbol.isHierarchyKnown);
  });
}
