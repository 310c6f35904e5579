// Works out what the code of a build would compute. Nothing is executed: only Lintel's own objects are ever called.
import { dottedName } from "../../../syntax/code/navigate.js";
import type {
  Argument,
  CallableReference,
  CallExpression,
  Collection,
  Expression,
  Reference,
  SelfReference,
  Statement,
} from "../../../syntax/code/nodes.js";
import { builtinClass, callBuiltin } from "./builtins.js";
import { DeclaredClass, evaluateClass } from "./classes.js";
import { Instance } from "./instance.js";
import { itemsOf, listOf, MapValue, visit } from "./collections.js";
import { EVALUATION_LIMITS } from "./flow.js";
import { Closure } from "./functions.js";
import { callMember, readMember } from "./members.js";
import { asTypeName, callName, readName } from "./names.js";
import { evaluateBinary, evaluateCast, evaluateUnary, rangeOf } from "./operators.js";
import type { Scope } from "./scope.js";
import { runStatement } from "./statements.js";
import { joinTexts } from "./text-methods.js";
import { expectedTypeOf, isInstance, typeNameOf } from "./types.js";
import {
  type Call,
  Callable,
  callAt,
  isUnknown,
  NO_NAMES,
  not,
  NULL,
  simpleNameOf,
  type Site,
  textOf,
  thingOf,
  TypeName,
  UNKNOWN,
  type Value,
  valueOf,
} from "./values.js";
import { evaluateAssignment } from "./assignments.js";

const USES_A_RESULT = new Set<string | undefined>([
  "argument",
  "assignment",
  "variable",
  "binary",
  "template",
  "reference",
]);
const LIBRARY_PACKAGES =
  /^(java|groovy|kotlin)\.(util|io|nio|lang|json|math)\b[a-z.]*$|^org\.(gradle\.api|jetbrains\.kotlin\.gradle\.dsl)$/;
const LIBRARY_ROOTS = new Set(["java", "groovy", "kotlin", "org"]);

function readArguments(nodes: readonly Argument[], at: Site): Pick<Call, "args" | "named"> {
  let args: Value[] = [];
  let named: Map<string, Value> | undefined;
  for (const { name, value: node, isSpread } of nodes) {
    const value = evaluate(node, at.scope);
    if (name) (named ??= new Map()).set(name.text, value);
    else if (isSpread) args = args.concat(itemsOf(value, at));
    else args.push(value);
  }
  return { args, named: named ?? NO_NAMES };
}

export function callOf(node: CallExpression, scope: Scope): Call {
  const at = scope.siteOf(node.name);
  const { args, named } = readArguments(node.arguments, at);
  const written =
    node.typeArguments.length > 0 || node.arguments.length > 0 ? node.typeArguments : expectedTypeOf(node);
  const types = written.map((type) => typeNameOf(type, scope));
  const isOperand = USES_A_RESULT.has(node.parent?.kind);
  return { origin: at.origin, scope, name: node.name.text, args, named, types, isOperand };
}

/** Runs `use` on a receiver as `.`, `?.` or Groovy's `*.` would. */
export function onReceiver(node: Expression, isSafe: boolean, scope: Scope, use: (receiver: Value) => Value): Value {
  if (node.kind === "other" && node.keyword === "spread" && node.children[0]) {
    const at = scope.siteOf(node);
    return listOf(visit(itemsOf(evaluate(node.children[0], scope), at), at, use), at);
  }
  const receiver = evaluate(node, scope);
  if (isSafe && receiver.data === null) return NULL;
  return scope.flow.doubtIf(isSafe && isUnknown(receiver), () => use(receiver));
}

/** `java.io.File` and the like: a class of the library by its qualified name. */
function isLibraryPackage(node: Expression | undefined): boolean {
  let root = node;
  while (root?.kind === "reference" && root.receiver) root = root.receiver;
  if (!node || root?.kind !== "reference" || !LIBRARY_ROOTS.has(root.name.text)) return false;
  return LIBRARY_PACKAGES.test(dottedName(node) ?? "");
}

function evaluateInvoke(callee: Expression, node: CallExpression, scope: Scope): Value {
  // Groovy's `receiver."$name"(…)`.
  if (callee.kind === "other" && callee.keyword === "member") {
    const [receiver = UNKNOWN, name] = callee.children.map((child) => evaluate(child, scope));
    return callMember(receiver, { ...callOf(node, scope), name: textOf(name) ?? "" });
  }
  const value = evaluate(callee, scope);
  const call = callOf(node, scope);
  const isName = typeof value.data === "string" || callee.kind === "template";
  return isName ? callName({ ...call, name: textOf(value) ?? "" }) : callMember(value, call);
}

function evaluateCall(node: CallExpression, scope: Scope): Value {
  const { form, receiver } = node;
  if (form === "this" || form === "super") return UNKNOWN;
  if (form === "new") {
    const call = callOf(node, scope);
    const type = thingOf(
      scope.runtime.declarations.qualified(node.type?.name ?? "", call) ?? readName(call.name, call),
      DeclaredClass,
    );
    return type ? valueOf(type.instantiate(call)) : (callBuiltin(call) ?? UNKNOWN);
  }
  if (!receiver) {
    const call = callOf(node, scope);
    // Kotlin's `configuration(dependency)`, where the variable holds a configuration's name.
    const held = scope.isGroovy ? undefined : scope.variable(call.name)?.value.data;
    return callName(
      typeof held === "string" && scope.receivers.some((each) => isInstance(each, "DependencyHandler"))
        ? { ...call, name: held }
        : call,
    );
  }
  if (form === "invoke") return evaluateInvoke(receiver, node, scope);
  if (isLibraryPackage(receiver)) return callBuiltin(callOf(node, scope)) ?? UNKNOWN;
  return onReceiver(receiver, node.isSafe, scope, (value) => {
    const call = callOf(node, scope);
    return call.name === "until" ? rangeOf(value, call.args[0] ?? UNKNOWN, false, call) : callMember(value, call);
  });
}

function evaluateReference(node: Reference, scope: Scope): Value {
  const { receiver, name } = node;
  const at = scope.siteOf(name);
  if (isLibraryPackage(receiver)) return builtinClass(name.text) ?? UNKNOWN;
  const value = receiver
    ? onReceiver(receiver, node.isSafe, scope, (owner) => readMember(owner, name.text, at))
    : readName(name.text, at);
  return (scope.isGroovy && isUnknown(value) && asTypeName(dottedName(node))) || value;
}

function evaluateCollection(node: Collection, scope: Scope): Value {
  const at = scope.siteOf(node);
  const isEntry = ({ name, value }: Argument): boolean =>
    name !== undefined || (value.kind === "other" && value.keyword === "entry");
  const isEmptyMap = node.elements.length === 0 && scope.source.text.content.slice(node.start, node.end).includes(":");
  if (!isEmptyMap && !node.elements.some(isEntry)) return listOf(readArguments(node.elements, at).args, at);
  const map = new MapValue(scope.flow.region);
  for (const { name, value } of node.elements) {
    if (name) map.put(valueOf(name.text), evaluate(value, scope), at);
    else if (value.kind !== "other") map.putAll(evaluate(value, scope), at);
    else {
      const [key = UNKNOWN, entry = UNKNOWN] = value.children.map((child) => evaluate(child, scope));
      map.put(key, entry, at);
    }
  }
  return valueOf(map, at.origin);
}

function evaluateSelf({ keyword, label }: SelfReference, scope: Scope): Value {
  const { receivers } = scope;
  if (keyword === "super") {
    const owner = scope.find((each) => each.owner);
    return valueOf(owner?.base);
  }
  if (label)
    return scope.find((each) => (each.label === label ? each.receivers[0] : undefined)) ?? receivers.at(-1) ?? UNKNOWN;
  // In Groovy a closure has no `this` of its own.
  const own = scope.isGroovy
    ? (receivers.find(({ data }) => data instanceof Instance) ?? receivers.at(-1))
    : receivers[0];
  return own ?? UNKNOWN;
}

/** `::configure`, `Lint::configure` and `list::add`. */
class FunctionReference extends Callable {
  constructor(
    readonly node: CallableReference,
    readonly scope: Scope,
  ) {
    super();
  }

  invoke(given: readonly Value[], _at: Site, receiver?: Value): Value {
    const { node, scope } = this;
    const args = given.length === 0 && receiver ? [receiver] : given;
    const at = scope.siteOf(node);
    if (!node.receiver) return callName(callAt(at, node.name.text, ...args));
    const bound = evaluate(node.receiver, scope);
    const isType =
      /^[A-Z]/.test(simpleNameOf(dottedName(node.receiver) ?? "")) && !(bound.data instanceof DeclaredClass);
    const [first = UNKNOWN, ...rest] = isType ? args : [bound, ...args];
    return callMember(first, callAt(at, node.name.text, ...rest));
  }
}

function evaluateNode(node: Statement, scope: Scope): Value {
  switch (node.kind) {
    case "literal":
      if (node.end - node.start > EVALUATION_LIMITS.textLength) return UNKNOWN;
      return { data: node.value, origin: scope.originOf(node) };
    case "template":
      return joinTexts(
        node.parts.map((part) => evaluate(part, scope)),
        scope.siteOf(node),
      );
    case "reference":
      return evaluateReference(node, scope);
    case "call":
      return evaluateCall(node, scope);
    case "assignment":
      return evaluateAssignment(node, scope);
    case "lambda":
      return valueOf(new Closure(node, scope));
    case "callableReference":
      return valueOf(new FunctionReference(node, scope));
    case "classLiteral": {
      const [type, name = ""] = [evaluate(node.receiver, scope), dottedName(node.receiver)];
      if (type.data instanceof DeclaredClass) return type;
      if (!/^[A-Z]/.test(simpleNameOf(name))) return readMember(type, "javaClass", scope.siteOf(node));
      const bound = scope.find((each) => each.typeArguments?.get(name));
      return valueOf(new TypeName(bound ?? scope.runtime.declarations.unalias(simpleNameOf(name), scope.source)));
    }
    case "self":
      return evaluateSelf(node, scope);
    case "binary":
      return evaluateBinary(node, scope);
    case "unary":
      return evaluateUnary(node, scope);
    case "cast":
      return evaluateCast(node, scope);
    case "typeTest": {
      const truth = isInstance(node.operand ? evaluate(node.operand, scope) : UNKNOWN, typeNameOf(node.type, scope));
      return valueOf(node.isNegated ? not(truth) : truth);
    }
    case "index": {
      const receiver = evaluate(node.receiver, scope);
      return callMember(
        receiver,
        callAt(scope.siteOf(node), "get", ...node.indices.map((index) => evaluate(index, scope))),
      );
    }
    case "parenthesized":
      return evaluate(node.expression, scope);
    case "collection":
      return evaluateCollection(node, scope);
    case "class":
      return node.form === "anonymous" ? evaluateClass(node, scope) : NULL;
    case "other": {
      const [receiver = UNKNOWN, member] = node.children.map((child) => evaluate(child, scope));
      const name = node.keyword === "member" ? textOf(member) : undefined;
      return name === undefined ? UNKNOWN : readMember(receiver, name, scope.siteOf(node));
    }
    default:
      return runStatement(node, scope);
  }
}

/** @throws LimitExceeded */
export function evaluate(node: Statement, scope: Scope): Value {
  const { flow } = scope;
  flow.descend();
  try {
    return evaluateNode(node, scope);
  } finally {
    flow.ascend();
  }
}
