import { expect } from "vitest";
import { forEachChild } from "../../../src/syntax/code/children.js";
import type { Node } from "../../../src/syntax/code/nodes.js";

/** A tree on one line: each node is its most telling word, with its children in brackets. Checks parents and ranges too. */
export function shape(node: Node): string {
  const children: string[] = [];
  forEachChild(node, (child) => {
    expect(
      child.parent === node && child.start >= node.start && child.end <= node.end,
      `${child.kind} in ${node.kind}`,
    ).toBe(true);
    children.push(shape(child));
  });
  if (node.kind === "argument") return `${node.name ? `${node.name.text}:` : ""}${children.join()}`;
  return children.length > 0 || node.kind === "call" ? `${label(node)}(${children.join(" ")})` : label(node);
}

function label(node: Node): string {
  if (node.kind === "literal") return JSON.stringify(node.value);
  if (node.kind === "type") return `<${node.name}${"[]".repeat(node.dimensions)}>`;
  if (node.kind === "reference") return node.name.text;
  if (node.kind === "call") return node.form === "call" || node.form === "infix" ? node.name.text : node.form;
  if ("operator" in node) return node.operator;
  if ("keyword" in node) return "label" in node && node.label ? `${node.keyword}@${node.label}` : node.keyword;
  const word = "form" in node ? node.form : node.kind;
  return "name" in node && node.name?.text ? `${word}:${node.name.text}` : word;
}
