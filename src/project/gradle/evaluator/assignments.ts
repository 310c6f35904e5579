import { unwrap } from "../../../syntax/code/navigate.js";
import type { Assignment, Expression } from "../../../syntax/code/nodes.js";
import { ListValue } from "./collections.js";
import { callMember, callOwnMember, writeMember } from "./members.js";
import { writeName } from "./names.js";
import { applyOperator } from "./operators.js";
import type { Scope } from "./scope.js";
import { callAt, isUnknown, NULL, textOf, Thing, thingOf, UNKNOWN, type Value } from "./values.js";
import { evaluate, onReceiver } from "./evaluate.js";

export function assign(target: Expression, value: Value, scope: Scope): void {
  const node = unwrap(target);
  const at = scope.siteOf(node.kind === "reference" ? node.name : node);
  if (node.kind === "reference" && !node.receiver) writeName(node.name.text, value, at);
  else if (node.kind === "reference" && node.receiver) {
    onReceiver(
      node.receiver,
      node.isSafe,
      scope,
      (receiver) => (writeMember(receiver, node.name.text, value, at), NULL),
    );
  } else if (node.kind === "index") {
    const receiver = evaluate(node.receiver, scope);
    callMember(receiver, callAt(at, "set", ...node.indices.map((index) => evaluate(index, scope)), value));
  } else if (node.kind === "other" && node.keyword === "member") {
    const [receiver = UNKNOWN, name = UNKNOWN] = node.children.map((child) => evaluate(child, scope));
    const text = textOf(name);
    if (text === undefined) callMember(receiver, callAt(at, "setProperty", name, value));
    else writeMember(receiver, text, value, at);
  } else if (node.kind === "other") {
    const list = thingOf(value, ListValue);
    node.children.forEach((part, index) => assign(part as Expression, list?.at(index) ?? UNKNOWN, scope));
  }
}

export function evaluateAssignment({ operator, target, value: right }: Assignment, scope: Scope): Value {
  const value = evaluate(right, scope);
  if (operator === "=") assign(target, value, scope);
  else {
    const at = scope.siteOf(target);
    const old = evaluate(target, scope);
    const change = callAt(at, operator === "+=" ? "plusAssign" : operator === "-=" ? "minusAssign" : "", value);
    const variable = target.kind === "reference" && !target.receiver ? scope.variable(target.name.text) : undefined;
    // A `var` gets a new collection, so that others who hold the old one do not see the change.
    const isInPlace = old.data instanceof Thing && !isUnknown(old) && !(variable && !variable.isFinal);
    if (isInPlace) callMember(old, change);
    else if (!callOwnMember(old, change)) assign(target, applyOperator(operator.slice(0, -1), old, value, at), scope);
  }
  return value;
}
