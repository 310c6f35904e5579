import { createRequire } from "node:module";
import Parser from "tree-sitter";

const require = createRequire(import.meta.url);

export function nativeParser(grammar: string): Parser {
  const parser = new Parser();
  parser.setLanguage(require(grammar) as Parser.Language);
  return parser;
}

/** A tree-sitter node, copied into JavaScript. */
export interface CopiedNode {
  readonly type: string;
  readonly start: number;
  readonly end: number;
  readonly children: CopiedNode[];
}

/** What the native and the WebAssembly cursor share. */
type Cursor = Pick<
  Parser.TreeCursor,
  "nodeType" | "startIndex" | "endIndex" | "gotoFirstChild" | "gotoNextSibling" | "gotoParent"
>;

export function copyTree(cursor: Cursor): CopiedNode {
  const node: CopiedNode = { type: cursor.nodeType, start: cursor.startIndex, end: cursor.endIndex, children: [] };
  if (!cursor.gotoFirstChild()) return node;
  do node.children.push(copyTree(cursor));
  while (cursor.gotoNextSibling());
  cursor.gotoParent();
  return node;
}
