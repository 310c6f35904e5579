// Keeps Java and Groovy trees small and shallow enough for every recursive reader of them.
import { LimitExceeded, LIMITS } from "../../core/limits.js";
import { forEachChild } from "../code/children.js";
import type { Node } from "../code/nodes.js";

/** A chain of operators or calls is as deep as it is long without being nested, so it gets more room. */
const TREE_DEPTH = LIMITS.nestingDepth * 4;
const COPIED_CHARACTERS = 100_000;

export function checkNesting(depth: number): void {
  if (depth > LIMITS.nestingDepth)
    throw new LimitExceeded(`code is nested more than ${LIMITS.nestingDepth} levels deep`);
}

export function checkChain(length: number): void {
  if (length > TREE_DEPTH) throw new LimitExceeded(`code chains more than ${TREE_DEPTH} operations`);
}

/** Sets `parent` on `root` and all below it. `isLazy` tells the functions whose bodies are linked when they are read. */
export function link(root: Node, owner: Node | undefined, isLazy?: (node: Node) => boolean): void {
  let parent = owner;
  let depth = 0;
  for (let outer = owner; outer; outer = outer.parent) depth++;
  const visit = (child: Node): void => {
    const outer = parent;
    (child as { parent: Node | undefined }).parent = outer;
    parent = child;
    checkChain(++depth);
    forEachChild(child, visit, child.kind !== "function" || !isLazy?.(child));
    depth--;
    parent = outer;
  };
  visit(root);
}

/** Each variable of `int a, b` copies the annotations and type, so a small file could otherwise fill the memory. */
export function checkCopies(copies: number, headLength: number): void {
  if (copies * headLength > COPIED_CHARACTERS) throw new LimitExceeded("one declaration has too many variables");
}
