import { walk, wrapped } from "../../syntax/code/navigate.js";
import type { FunctionDeclaration, Jump, Lambda, Node } from "../../syntax/code/nodes.js";
import type { MaybeType } from "../types/known-type.js";
import { commonType } from "../types/subtyping.js";
import type { Code } from "./code.js";

/** What `return@` and `this@` call a lambda: its own label, or the function that it is passed to. */
export function labelOf(lambda: Lambda): string | undefined {
  if (lambda.parent?.kind === "decorated" && lambda.parent.label) return lambda.parent.label;
  const call = wrapped(lambda).parent?.parent;
  return call?.kind === "call" ? call.name.text : undefined;
}

/** The function or lambda that a `return` leaves. */
export function targetOf(jump: Jump): Lambda | FunctionDeclaration | undefined {
  for (let outer = jump.parent; outer; outer = outer.parent) {
    if (outer.kind === "function") return outer;
    if (outer.kind === "lambda" && (jump.label ? labelOf(outer) === jump.label : outer.ownsReturn)) return outer;
  }
  return undefined;
}

/** The last statement, where that is the lambda's value. In Java only an expression body has one. */
export function resultExpression({ body, ownsReturn }: Lambda): Node | undefined {
  const last = body.statements.at(-1);
  return !ownsReturn || last?.start === body.start ? last : undefined;
}

export function lambdaResultType(code: Code, lambda: Lambda): MaybeType {
  const unit = code.classPath.type("void");
  const types: MaybeType[] = resultExpression(lambda) ? [code.typeOf(lambda.body)] : [];
  if (code.tree.text.slice(lambda.start, lambda.end).includes("return")) {
    walk(lambda.body, (node) => {
      if (node.kind !== "jump" || node.keyword !== "return" || targetOf(node) !== lambda) return;
      types.push(node.value ? code.typeOf(node.value) : unit);
    });
  }
  return types.length === 0 ? unit : types.reduce(commonType);
}
