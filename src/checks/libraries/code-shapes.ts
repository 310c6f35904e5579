// Small questions about code that the checks of several libraries ask.
import {
  type Call,
  type CallExpression,
  type ClassSymbol,
  type CodeContext,
  enclosing,
  type Expression,
  type Lambda,
  type Node,
  type Resolver,
  unwrap,
  walk,
  wrapped,
} from "../../api/index.js";

export function someNode(root: Node, matches: (node: Node) => boolean): boolean {
  let isFound = false;
  walk(root, (node) => !(isFound ||= matches(node)));
  return isFound;
}

export function ancestorsOf(node: Node): Node[] {
  const ancestors: Node[] = [];
  for (let outer = node.parent; outer; outer = outer.parent) ancestors.push(outer);
  return ancestors;
}

/** The call that a value is an argument of. */
export function callTaking(value: Node): CallExpression | undefined {
  const { parent } = wrapped(value);
  return parent?.kind === "argument" && parent.parent?.kind === "call" ? parent.parent : undefined;
}

/** The call that a value is the receiver of. */
export function callOn(value: Node): CallExpression | undefined {
  const node = wrapped(value);
  return node.parent?.kind === "call" && node.parent.receiver === node ? node.parent : undefined;
}

export function argumentNamed(call: Call, name: string): Expression | undefined {
  const value = call.arguments.find((_, index) => call.parameterAt(index)?.name === name);
  return value && unwrap(value);
}

export function lambdaNamed(call: Call, name: string): Lambda | undefined {
  const value = argumentNamed(call, name);
  return value?.kind === "lambda" ? value : undefined;
}

/** Whether a node calls, reads or writes a member such as `kotlinx.coroutines.flow.StateFlow#value`. */
export function usesMember(node: Node, member: string, symbols: Resolver): boolean {
  const [owner = "", name] = member.split("#");
  const call = symbols.callOf(node);
  if (call && call.method.name === name) return symbols.isCallOn(call, owner);
  const field = unwrap(node).kind === "reference" ? symbols.resolve(node) : undefined;
  if (field?.kind !== "field" || field.name !== name) return false;
  return field.ownerName === owner || (field.owner?.isSubclassOf(owner) ?? false);
}

export function isAssigned(node: Node): boolean {
  const target = wrapped(node);
  const { parent } = target;
  if (parent?.kind === "unary") return parent.operator === "++" || parent.operator === "--";
  return parent?.kind === "assignment" && parent.target === target;
}

/** The expression, or what a local `val` that it names was set to. */
export function valueOf(expression: Expression, symbols: Resolver): Expression {
  const node = unwrap(expression);
  const symbol = node.kind === "reference" ? symbols.resolve(node) : undefined;
  const declaration = symbol?.kind === "local" ? symbol.declaration : undefined;
  const isFixed = declaration?.form === "local" && declaration.modifiers.includes("val");
  return isFixed && declaration.initializer ? unwrap(declaration.initializer) : node;
}

export function classAround(node: Node, { symbols }: CodeContext): ClassSymbol | undefined {
  const declaration = enclosing(node, "class");
  return declaration && symbols.symbolOf(declaration);
}

/** A call without its receiver, which in a chain may start many lines earlier. */
export function fromName({ name, node }: Call): { start: number; end: number } {
  return { start: name.start, end: node.end };
}
