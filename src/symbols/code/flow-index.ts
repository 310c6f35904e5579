// What one walk over a tree tells about its variables: where they are tested, cast and assigned.
import { append } from "../../core/collections.js";
import type { Range } from "../../core/range.js";
import { forEachChild } from "../../syntax/code/children.js";
import { unwrap, wrapped } from "../../syntax/code/navigate.js";
import type { Branch, Cast, CodeFile, Node, TypeTest, VariableDeclaration } from "../../syntax/code/nodes.js";

/** `subject` has `check.type` within `ranges`. */
export interface Narrowing {
  readonly subject: Node;
  readonly check: TypeTest | Cast;
  readonly ranges: readonly Range[];
}

export interface PatternVariable {
  readonly declaration: VariableDeclaration;
  readonly ranges: readonly Range[];
}

/** All by simple name, which is `this` for a receiver. */
export interface FlowIndex {
  readonly narrowings: Map<string, Narrowing[]>;
  readonly patternVariables: Map<string, PatternVariable[]>;
  /** The references that are assigned, incremented or decremented. */
  readonly writes: Map<string, Node[]>;
  readonly localExtensions: Set<string>;
}

const ASSERTIONS = new Set(["require", "check"]);
const NEVER_RETURNS = new Set(["error", "TODO"]);

function nameOf(node: Node): string | undefined {
  if (node.kind === "self") return "this";
  return node.kind === "reference" || node.kind === "variable" ? node.name.text : undefined;
}

function leaves(node: Node | undefined): boolean {
  if (node?.kind === "block") return leaves(node.statements.at(-1));
  return node?.kind === "jump" || (node?.kind === "call" && !node.receiver && NEVER_RETURNS.has(node.name.text));
}

/** The code that can run only after `node` has. */
function after(node: Node): Range {
  let last = node;
  for (let { parent } = last; parent; last = parent, parent = parent.parent) {
    const isConditional =
      (parent.kind === "if" && parent.condition !== last) ||
      (parent.kind === "binary" && parent.right === last && ["&&", "||", "?:"].includes(parent.operator)) ||
      ["branch", "loop", "function", "class", "file"].includes(parent.kind);
    if (parent.kind === "block") return { start: node.end, end: parent.end };
    if (isConditional) break;
  }
  return { start: node.end, end: last.end };
}

function inBranch(branch: Branch, test: Node, outcome: boolean): Range[] {
  const isOnly = branch.conditions.length === 1;
  if (outcome) return isOnly || branch.guard === test ? [{ start: test.end, end: branch.end }] : [];
  const when = branch.parent;
  if (branch.guard || when?.kind !== "when") return [];
  const later = { start: branch.end, end: when.end };
  return when.branches[0] === branch && leaves(branch.body) ? [later, after(when)] : [later];
}

/** The code that runs only when `test` had this outcome. */
function whereHolds(test: Node, outcome: boolean): Range[] {
  const node = wrapped(test);
  const { parent } = node;
  switch (parent?.kind) {
    case "unary":
      return parent.operator === "!" ? whereHolds(parent, !outcome) : [];
    case "binary":
      if (parent.operator !== (outcome ? "&&" : "||")) return [];
      return [...(parent.left === node ? [parent.right] : []), ...whereHolds(parent, outcome)];
    case "if": {
      if (parent.condition !== node) return [];
      const [taken, other] = outcome ? [parent.then, parent.otherwise] : [parent.otherwise, parent.then];
      return [...(taken ? [taken] : []), ...(leaves(other) ? [after(parent)] : [])];
    }
    case "loop":
      return outcome && parent.condition === node && parent.form !== "doWhile" ? [parent.body] : [];
    case "branch":
      return parent.body === node ? [] : inBranch(parent, node, outcome);
    case "argument": {
      const call = parent.parent;
      return outcome && call?.kind === "call" && !call.receiver && ASSERTIONS.has(call.name.text) ? [after(call)] : [];
    }
    default:
      return [];
  }
}

function whereCast(cast: Cast): Range[] {
  if (!cast.isSafe) return [after(cast)];
  const { parent } = wrapped(cast);
  return parent?.kind === "binary" && parent.operator === "?:" && leaves(parent.right) ? [after(parent)] : [];
}

function subjectOf(check: TypeTest | Cast): Node | undefined {
  const when = check.parent?.parent;
  const subject = check.operand ?? (when?.kind === "when" ? when.subject : undefined);
  return subject && unwrap(subject);
}

export function indexFlow(tree: CodeFile): FlowIndex {
  const index: FlowIndex = {
    narrowings: new Map(),
    patternVariables: new Map(),
    writes: new Map(),
    localExtensions: new Set(),
  };
  const rangesOf = (check: TypeTest | Cast): Range[] =>
    check.kind === "cast" ? whereCast(check) : whereHolds(check, !check.isNegated);
  const addPattern = (declaration: VariableDeclaration, ranges: Range[]): void => {
    append(index.patternVariables, declaration.name.text, { declaration, ranges });
    for (const component of declaration.components ?? []) addPattern(component, ranges);
  };
  const addWrite = (target: Node): void => {
    if (target.kind === "reference") append(index.writes, target.name.text, target);
  };
  const visit = (node: Node): void => {
    if (node.kind === "assignment") addWrite(unwrap(node.target));
    else if (node.kind === "unary" && (node.operator === "++" || node.operator === "--"))
      addWrite(unwrap(node.operand));
    else if (node.kind === "function" && node.receiver && node.parent?.kind === "block")
      index.localExtensions.add(node.name.text);
    else if (node.kind === "typeTest" && node.binding) addPattern(node.binding, rangesOf(node));
    else if ((node.kind === "typeTest" || node.kind === "cast") && tree.language === "kotlin") {
      const subject = subjectOf(node);
      const name = subject && nameOf(subject);
      if (subject && name) append(index.narrowings, name, { subject, check: node, ranges: rangesOf(node) });
    }
    forEachChild(node, visit);
  };
  visit(tree);
  return index;
}

export const isWithin = (ranges: readonly Range[], { start, end }: Range): boolean =>
  ranges.some((range) => range.start <= start && end <= range.end);
