import { LimitExceeded, LIMITS } from "../../core/limits.js";
import { forEachChild } from "../code/children.js";
import type { Node } from "../code/nodes.js";
import type { Writable } from "./build.js";
import type { FunctionNode } from "./function-node.js";
import { nestedTooDeeply } from "./parser.js";

/** A chain of calls or operators is parsed in a loop, yet makes a tree as deep as it is long, and walks recurse. */
export const DEEPEST_TREE = 5 * LIMITS.nestingDepth;

/** Sets `parent` from `root` down, leaving deferred bodies unread, and refuses a tree too deep to walk. */
export function link<Root extends Node>(root: Root, owner: Node | undefined): Root {
  let parent = owner;
  let depth = 0;
  for (let outer = owner; outer; outer = outer.parent) depth++;
  const adopt = (node: Node): void => {
    if (++depth > DEEPEST_TREE) {
      throw new LimitExceeded(`A chain of calls or operators is more than ${DEEPEST_TREE} levels deep`);
    }
    const outer = parent;
    (node as Writable<Node>).parent = outer;
    parent = node;
    forEachChild(node, adopt, false);
    const body = node.kind === "function" ? (node as FunctionNode).parsedBody : undefined;
    if (body) adopt(body);
    parent = outer;
    depth--;
  };
  adopt(root);
  return root;
}

/** The limits fit the stack, unless the caller has used most of it already. */
export function withinStack<Result>(parse: () => Result): Result {
  try {
    return parse();
  } catch (error) {
    throw error instanceof RangeError ? nestedTooDeeply() : error;
  }
}
