// One quick pass over Java text, which finds what tree-sitter can be spared: comments, and bodies until they are read.
import type { Range } from "../../core/range.js";
import { checkNesting } from "./depth.js";

export interface Outline {
  readonly comments: readonly Range[];
  /** The insides of the outermost braces that follow a parameter list. Nearly all are the bodies of methods. */
  readonly bodies: readonly Range[];
}

export function outline(text: string): Outline {
  const comments: Range[] = [];
  const bodies: Range[] = [];
  const marks = /\/[/*]|["'{}();]/g;
  let braces = 0;
  let parentheses = 0;
  let afterParameters = -1;
  let body: { start: number; braces: number } | undefined;
  for (let mark = marks.exec(text); mark; mark = marks.exec(text)) {
    const at = mark.index;
    const sign = mark[0];
    if (sign === "//" || sign === "/*") {
      const end = commentEnd(text, at);
      // An unclosed comment stays in the text, where it is a syntax error.
      if (end < 0) break;
      comments.push({ start: at, end });
      marks.lastIndex = end;
      continue;
    }
    if (sign === '"' || sign === "'") marks.lastIndex = quotedEnd(text, at);
    else if (sign === "(") checkNesting(braces + ++parentheses);
    else if (sign === ")") parentheses = Math.max(0, parentheses - 1);
    else if (sign === "{") {
      if (!body && afterParameters >= 0 && /^\s*(?:throws\s|$)/.test(text.slice(afterParameters, at)))
        body = { start: at + 1, braces };
      checkNesting(++braces + parentheses);
    } else if (sign === "}") {
      braces = Math.max(0, braces - 1);
      if (body?.braces === braces) {
        bodies.push({ start: body.start, end: at });
        body = undefined;
      }
    }
    afterParameters = sign === ")" ? at + 1 : -1;
  }
  return { comments, bodies };
}

function commentEnd(text: string, start: number): number {
  if (text[start + 1] === "*") {
    const close = text.indexOf("*/", start + 2);
    return close < 0 ? -1 : close + 2;
  }
  let at = start;
  while (at < text.length && text[at] !== "\n" && text[at] !== "\r") at++;
  return at;
}

function quotedEnd(text: string, start: number): number {
  const isBlock = text.startsWith('"""', start);
  const quote = isBlock ? '"""' : text.charAt(start);
  for (let at = start + quote.length; at < text.length; at++) {
    const character = text[at];
    if (character === "\\") at++;
    else if (character === "\n" && !isBlock) return at;
    else if (character === quote[0] && text.startsWith(quote, at)) return at + quote.length;
  }
  return text.length;
}
