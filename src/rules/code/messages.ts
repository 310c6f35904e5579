// Reads the messages of a detector's `report(…)` calls from its source, so that loading can judge them unreported.
import { type AnyNode, parse } from "acorn";
import { simple as walk } from "acorn-walk";
import { getOrCreate } from "../../core/collections.js";
import type { Notice } from "../../core/notice.js";
import { complaintAboutMessage } from "../bare-code.js";

const UNKNOWN_PART = " … ";

/** The texts that an expression may have, as far as its literals tell. */
function textsOf(node: AnyNode | null | undefined, valueOf: (name: string) => AnyNode | undefined): string[] {
  switch (node?.type) {
    case "Literal":
      return [String(node.value)];
    case "TemplateLiteral":
      return [node.quasis.map(({ value }) => value.cooked).join(UNKNOWN_PART)];
    case "BinaryExpression":
      return [[node.left, node.right].map((side) => textsOf(side, valueOf)[0]).join("")];
    case "ConditionalExpression":
      return [node.consequent, node.alternate].flatMap((branch) => textsOf(branch, valueOf));
    case "Identifier":
      return textsOf(valueOf(node.name), () => undefined);
    default:
      return [UNKNOWN_PART];
  }
}

/** `script` is JavaScript on the lines of the file at `path`. */
export function messageNotices(path: string, script: string): Notice[] {
  if (!script.includes("report")) return [];
  const tree = parse(script, { ecmaVersion: "latest", locations: true, allowReturnOutsideFunction: true });
  const variables = new Map<string, AnyNode[]>();
  const messages: AnyNode[] = [];
  walk(tree, {
    VariableDeclarator({ id, init }) {
      if (id.type === "Identifier" && init) getOrCreate(variables, id.name, () => []).push(init);
    },
    CallExpression({ callee, arguments: [, , message] }) {
      const name = callee.type === "MemberExpression" ? callee.property : callee;
      if (message && name.type === "Identifier" && name.name === "report") messages.push(message);
    },
  });
  // Scopes are not followed, so a name means the nearest variable above its use.
  const valueBefore = (offset: number) => (name: string) =>
    variables.get(name)?.findLast(({ start }) => start < offset);
  return messages.flatMap((node): Notice[] => {
    const message = textsOf(node, valueBefore(node.start))
      .map((text) => complaintAboutMessage(text))
      .find(Boolean);
    return message ? [{ id: "LintWarning", path, line: node.loc?.start.line, message }] : [];
  });
}
