import { type Call, type CodeContext, type CodeScanner, type CodeSymbol, type Fix, type Node, replace, unwrap } from "../../api/index.js";
import { classesAround, dotted, type ReportInCode, spellingIn } from "./names.js";
import type { DataRule } from "./schema.js";

const CONSTRUCTOR = "<init>";

/** `apply`, `com.example.LogUtils`, and `com.example.LogUtils#debug` with a `#` or a dot. */
function parseReplacement(replacement: string): { owner?: string; method?: string } {
  const [, owner, method] = /^(?:(.+)[.#])?([a-z_]\w*)$/.exec(replacement) ?? /^(.+)#(\w+)$/.exec(replacement) ?? [];
  return method === undefined ? { owner: replacement } : { owner, method };
}

/** The call goes to a class or a package, and not to an object, so another can take its place. */
function isStatic({ receiver, method }: Call, { symbols }: CodeContext): boolean {
  if (receiver) return symbols.resolve(unwrap(receiver))?.kind === "class";
  return method.modifiers.includes("static") || (!method.owner && !method.receiverType);
}

function fixOf(call: Call, replacement: string, context: CodeContext): Fix | undefined {
  const { node } = call;
  const { owner, method } = parseReplacement(replacement);
  if (node.kind !== "call" || node.form === "this" || node.form === "super") return undefined;
  const isConstructor = call.method.name === CONSTRUCTOR;
  if (owner === undefined) return isConstructor ? undefined : replace(node.name, replacement);
  const spelt = spellingIn(context.tree, owner);
  if (isConstructor && method === undefined) return replace({ start: (node.type ?? node).start, end: node.name.end }, spelt);
  if (!isConstructor && !isStatic(call, context)) return undefined;
  return replace({ start: node.start, end: node.name.end }, `${spelt}.${method ?? call.method.name}`);
}

export function forbidCall(
  targets: NonNullable<DataRule["forbid-call"]>,
  replacement: string | undefined,
  report: ReportInCode,
): CodeScanner {
  const owners = targets.map((target) => dotted(target.class));
  const members = targets.flatMap(({ methods = ["*", CONSTRUCTOR] }, index) =>
    methods.map((name) => ({ owner: owners[index], name })),
  );
  const methods = members.filter(({ name }) => name !== CONSTRUCTOR).map(({ owner, name }) => `${owner}#${name}`).join();
  const constructors = members.filter(({ name }) => name === CONSTRUCTOR).map(({ owner }) => owner).join();
  // A class may use its own methods.
  const isInOwner = (node: Node, owner: string, context: CodeContext): boolean =>
    owners.includes(owner) && classesAround(node, context).includes(owner);
  const onCall = (call: Call, context: CodeContext): void => {
    if (isInOwner(call.node, call.method.ownerName, context)) return;
    report(context, call.node, replacement === undefined ? undefined : fixOf(call, replacement, context));
  };
  const onReference = (node: Node, symbol: CodeSymbol, context: CodeContext): void => {
    if (symbol.kind === "method" && !isInOwner(node, symbol.ownerName, context)) report(context, node);
  };
  return { calls: { [methods]: onCall }, constructors: { [constructors]: onCall }, references: { [methods]: onReference } };
}
