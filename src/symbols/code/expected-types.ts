import { wrapped } from "../../syntax/code/navigate.js";
import type { FunctionDeclaration, Lambda, Node } from "../../syntax/code/nodes.js";
import type { MaybeType } from "../types/known-type.js";
import type { Code } from "./code.js";
import { resultExpression, targetOf } from "./lambdas.js";

function resultType(code: Code, owner: Lambda | FunctionDeclaration | undefined): MaybeType {
  if (owner?.kind === "lambda") return code.signatureOf(owner)?.result;
  const property = owner?.form === "getter" && owner.parent?.kind === "variable" ? owner.parent : undefined;
  const written = owner?.returnType ?? property?.type;
  return written && code.declarations.resolveType(written);
}

/** The type that the code around an expression wants it to have. */
export function expectedType(code: Code, expression: Node): MaybeType {
  if (expression.kind === "type") return undefined;
  const node = wrapped(expression);
  const { parent } = node;
  const handedOn = (outer: Node | undefined): MaybeType => outer && code.expectedTypeOf(outer);
  switch (parent?.kind) {
    case "argument": {
      const outer = parent.parent;
      if (outer?.kind === "collection") return (code.typeOf(outer) ?? handedOn(outer))?.arguments[0];
      return outer && code.callOf(outer)?.expectedTypeOf(node);
    }
    case "variable":
      return parent.initializer === node && parent.type ? code.declarations.resolveType(parent.type) : undefined;
    case "assignment":
      if (parent.value !== node) return undefined;
      return (
        code.callOf(parent)?.expectedTypeOf(node) ?? (parent.operator === "=" ? code.typeOf(parent.target) : undefined)
      );
    case "function":
      return node.kind === "block" || parent.delegation === node ? undefined : resultType(code, parent);
    case "jump":
      return parent.keyword === "return" ? resultType(code, targetOf(parent)) : undefined;
    case "block":
      if (parent.parent?.kind !== "lambda") return parent.statements.at(-1) === node ? handedOn(parent) : undefined;
      return resultExpression(parent.parent) === node ? resultType(code, parent.parent) : undefined;
    case "if":
      return parent.condition === node ? code.classPath.type("boolean") : handedOn(parent);
    case "branch":
    case "catch":
      return parent.body === node ? handedOn(parent.parent) : undefined;
    case "try":
      return parent.body === node ? handedOn(parent) : undefined;
    case "binary":
      return parent.operator === "?:" ? handedOn(parent) : code.callOf(parent)?.expectedTypeOf(node);
    case "index":
      return code.callOf(parent)?.expectedTypeOf(node);
    case "cast":
      return node.kind === "lambda" || node.kind === "callableReference" ? code.typeOf(parent) : undefined;
    default:
      return undefined;
  }
}
