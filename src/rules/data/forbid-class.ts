import { type CodeContext, type CodeScanner, type Node, type Range, replace, unwrap } from "../../api/index.js";
import { dotted, isUnder, isWithinAny, type ReportInCode, simpleNameOf, spellingIn } from "./names.js";

/** The class that a node names: a type, a reference, or in Kotlin the call of a constructor. */
function classNamedBy(node: Node, { symbols }: CodeContext): string | undefined {
  if (node.kind === "call") {
    const method = node.form === "call" ? symbols.callOf(node)?.method : undefined;
    return method?.name === "<init>" ? method.ownerName : undefined;
  }
  const symbol = symbols.resolve(node);
  return symbol?.kind === "class" ? symbol.name : undefined;
}

/** The name as written, with its qualifier and without arguments. */
function nameRangeOf(node: Node, { tree }: CodeContext): Range | undefined {
  if (node.kind === "call" || node.kind === "reference") return { start: node.start, end: node.name.end };
  if (node.kind !== "type") return undefined;
  const start = tree.text.indexOf(node.name, node.annotations.at(-1)?.end ?? node.start);
  return start >= 0 && start < node.end ? { start, end: start + node.name.length } : undefined;
}

export function forbidClass(written: readonly string[], replacement: string | undefined, report: ReportInCode): CodeScanner {
  const names = written.map(dotted);
  const isForbidden = (name: string | undefined): boolean => names.some((outer) => isUnder(name ?? "", outer));
  const onUse = (node: Node, context: CodeContext): void => {
    const name = classNamedBy(node, context);
    if (name === undefined || !isForbidden(name) || isWithinAny(node, names, context)) return;
    // `Outer.Inner` is one use.
    const receiver = node.kind === "reference" || node.kind === "call" ? node.receiver : undefined;
    if (receiver && isForbidden(classNamedBy(unwrap(receiver), context))) return;
    const isReplaced = names.includes(name) || names.includes(name.replace(/\.Companion$/, ""));
    const range = isReplaced ? nameRangeOf(node, context) : undefined;
    report(context, node, range && replacement ? replace(range, spellingIn(context.tree, replacement)) : undefined);
  };
  return {
    mentions: names.map(simpleNameOf),
    nodes: {
      type: onUse,
      reference: onUse,
      call: onUse,
      // The uses of an imported member never name its class.
      import(node, context) {
        const { text } = node.name;
        if (!isForbidden(text) || isWithinAny(node, names, context)) return;
        const isMember = node.isStatic || (!node.isWildcard && /^[a-z]|^[A-Z\d_]+$/.test(simpleNameOf(text)));
        if (isMember && (node.isWildcard || (!names.includes(text) && !context.symbols.findClass(text)))) report(context, node);
      },
    },
  };
}
