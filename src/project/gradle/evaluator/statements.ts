// Declarations and control flow. A branch whose condition cannot be decided runs in doubt.
import { append } from "../../../core/collections.js";
import type {
  Branch,
  Expression,
  If,
  Jump,
  Loop,
  Statement,
  Try,
  VariableDeclaration,
  When,
} from "../../../syntax/code/nodes.js";
import { evaluateClass } from "./classes.js";
import { itemsOf, ListValue, visit } from "./collections.js";
import { evaluate } from "./evaluate.js";
import { bindVariable } from "./functions.js";
import { applyOperator, convert } from "./operators.js";
import type { Scope } from "./scope.js";
import { Pattern } from "./text-methods.js";
import { isInstance, typeNameOf } from "./types.js";
import {
  areEqual,
  either,
  not,
  NULL,
  some,
  Thing,
  type Truth,
  truthOf,
  TypeName,
  UNKNOWN,
  type Value,
} from "./values.js";

/** Functions and classes can be used before the line that declares them. */
function hoist(node: Statement, scope: Scope): void {
  if (node.kind === "function") append((scope.functions ??= new Map()), node.name.text, { node, scope });
  else if (node.kind === "class" && node.form !== "anonymous")
    scope.declare(node.name.text, evaluateClass(node, scope));
  else if (node.kind === "variable" && node.receiver) {
    const getter = node.accessors.find(({ form }) => form === "getter");
    if (getter)
      append((scope.functions ??= new Map()), `.${node.name.text}`, {
        node: { ...getter, body: getter.body, receiver: node.receiver },
        scope,
      });
  }
}

/** The value of the last statement. */
export function runBlock(statements: readonly Statement[], scope: Scope): Value {
  scope.flow.spend(statements.length >> 4);
  for (const statement of statements) hoist(statement, scope);
  let value = NULL;
  for (const statement of statements) value = evaluate(statement, scope);
  return value;
}

export function initialValueOf(node: VariableDeclaration, scope: Scope): Value {
  const at = scope.siteOf(node.name);
  if (node.delegate) {
    const value = evaluate(node.delegate, scope);
    const isLazy = node.delegate.kind === "call" && node.delegate.name.text === "lazy";
    return isLazy ? value : (value.data instanceof Thing && value.data.delegate?.(node.name.text, at)) || UNKNOWN;
  }
  const body = node.initializer ?? node.accessors.find(({ form }) => form === "getter")?.body;
  if (!body || (body.kind === "block" && !node.initializer)) return scope.isGroovy ? NULL : UNKNOWN;
  const value = evaluate(body, scope);
  return node.type ? convert(value, typeNameOf(node.type, scope), at) : value;
}

function declare(node: VariableDeclaration, scope: Scope): Value {
  if (node.receiver) return NULL;
  const value = initialValueOf(node, scope);
  // Kotlin's `val x: Int` gets its one value later.
  if (node.initializer ?? node.delegate) bindVariable(node, value, scope);
  else scope.declare(node.name.text, value);
  return value;
}

function runIf(node: If, scope: Scope): Value {
  const truth = truthOf(evaluate(node.condition, scope));
  const run = (branch: Statement | undefined): Value => (branch ? evaluate(branch, scope) : NULL);
  if (truth !== undefined) return run(truth ? node.then : node.otherwise);
  return either(
    [node.then, node.otherwise].map((branch) => scope.flow.doubt(() => run(branch))),
    scope.originOf(node),
  );
}

function matches(subject: Value | undefined, condition: Expression, scope: Scope): Truth {
  if (!subject) return truthOf(evaluate(condition, scope));
  const at = scope.siteOf(condition);
  if (condition.kind === "typeTest" && !condition.operand) {
    const truth = isInstance(subject, typeNameOf(condition.type, scope));
    return condition.isNegated ? not(truth) : truth;
  }
  if (condition.kind === "rangeTest")
    return truthOf(applyOperator(condition.isNegated ? "!in" : "in", subject, evaluate(condition.range, scope), at));
  const value = evaluate(condition, scope);
  const { data } = value;
  if (scope.isGroovy && data instanceof ListValue) return data.has(subject);
  if (scope.isGroovy && data instanceof TypeName) return isInstance(subject, data.simpleName);
  return data instanceof Pattern ? undefined : areEqual(subject, value);
}

function runWhen(node: When, outer: Scope): Value {
  const { flow } = outer;
  const scope = outer.child();
  const subject = node.subject && evaluate(node.subject, scope);
  const run = (branch: Branch): Value => {
    if (!branch.canFallThrough) return evaluate(branch.body, scope);
    return flow.exitable((target) => {
      const bodies = node.branches.slice(node.branches.indexOf(branch)).map(({ body }) => body);
      return runBlock(bodies, scope.leftBy({ keyword: "break", target }));
    });
  };
  const possible: Value[] = [];
  flow.spend(node.branches.length >> 4);
  for (const branch of node.branches.toSorted((a, b) => Number(a.isDefault) - Number(b.isDefault))) {
    let truth = branch.isDefault || some(branch.conditions.map((condition) => matches(subject, condition, scope)));
    if (truth !== false && branch.guard) truth = not(some([not(truth), not(truthOf(evaluate(branch.guard, scope)))]));
    if (truth && possible.length === 0) return run(branch);
    if (truth !== false) possible.push(flow.doubt(() => run(branch)));
    if (truth) return either(possible, scope.originOf(node));
  }
  return possible.length > 0 ? UNKNOWN : NULL;
}

function runLoop(node: Loop, outer: Scope): Value {
  const { flow } = outer;
  const label = node.parent?.kind === "decorated" ? node.parent.label : undefined;
  return flow.exitable((end) => {
    const scope = outer.leftBy({ keyword: "break", target: end, label });
    const round = (item?: Value): Value => {
      flow.exitable((target) => {
        const inner = scope.leftBy({ keyword: "continue", target, label });
        if (node.variable && item) bindVariable(node.variable, item, inner);
        return evaluate(node.body, inner);
      });
      return runBlock(node.updates, scope);
    };
    if (node.iterable) {
      const at = scope.siteOf(node);
      visit(itemsOf(evaluate(node.iterable, scope), at), at, round);
      return NULL;
    }
    runBlock(node.initializers, scope);
    if (node.form === "doWhile") round();
    for (;;) {
      const truth = node.condition ? truthOf(evaluate(node.condition, scope)) : true;
      if (truth === false) return NULL;
      if (truth && end.possibleResults.length === 0) round();
      // The second round spreads what the first made unknown.
      else return flow.doubt(() => (round(), round()));
    }
  });
}

/** Whether the body throws is not known, so each `catch` may run. */
function runTry(node: Try, outer: Scope): Value {
  const scope = outer.child();
  runBlock(node.resources, scope);
  const results = [evaluate(node.body, scope)];
  for (const { parameter, body } of node.catches) {
    const inner = outer.child();
    inner.declare(parameter.name.text, UNKNOWN);
    const last = body.statements.at(-1);
    const result = outer.flow.doubt(() => evaluate(body, inner));
    if (last?.kind !== "jump" || last.keyword !== "throw") results.push(result);
  }
  if (node.finally) evaluate(node.finally, outer);
  return either(results, outer.originOf(node));
}

function runJump({ keyword, label, value }: Jump, scope: Scope): Value {
  // The build is taken to succeed, so a `throw` that seems to be reached hangs on something outside the repository.
  if (keyword === "throw" || keyword === "yield") return UNKNOWN;
  const jump = scope.find(({ jump: each }) =>
    each?.keyword === keyword && (label ? each.label === label : !each.needsLabel) ? each : undefined,
  );
  return scope.flow.exit(jump?.target, value ? evaluate(value, scope) : NULL);
}

export function runStatement(node: Statement, scope: Scope): Value {
  switch (node.kind) {
    case "block":
      return runBlock(node.statements, scope.child());
    case "variable":
      return declare(node, scope);
    case "if":
      return runIf(node, scope);
    case "when":
      return runWhen(node, scope);
    case "loop":
      return runLoop(node, scope);
    case "try":
      return runTry(node, scope);
    case "jump":
      return runJump(node, scope);
    case "decorated":
      return evaluate(node.body, scope);
    default:
      return UNKNOWN;
  }
}

/** Runs a whole script on its project or settings, and returns its scope. */
export function runScript(file: Scope, target: Value): Scope {
  const scope = file.child(target);
  scope.flow.enter(scope.source, (exit) => {
    scope.jump = { keyword: "return", target: exit };
    return runBlock(scope.source.tree.statements, scope);
  });
  return scope;
}
