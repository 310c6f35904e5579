import { forEachChild } from "../../../src/syntax/code/children.js";
import { fileOf, walk } from "../../../src/syntax/code/navigate.js";
import { parseKotlin, parseKotlinFragment } from "../../../src/syntax/kotlin/index.js";

export function sourceOf(node, range = node) {
  return fileOf(node).text.slice(range.start, range.end);
}

function headOf(node) {
  if (node.kind === "call") return `${node.form}:${node.name.text}`;
  if (node.kind === "reference") return `${node.isSafe ? "?." : "."}${node.name.text}`;
  if (node.name?.text !== undefined) return `${node.form ?? node.kind}:${node.name.text}`;
  return node.operator ?? node.keyword ?? node.form ?? node.kind;
}

/** A tree on one line, as `(head child child)`. */
export function outline(node) {
  if (node.kind === "argument") return outline(node.value);
  if (["literal", "type", "self"].includes(node.kind)) return sourceOf(node);
  if (node.kind === "reference" && !node.receiver) return node.name.text;
  const parts = [headOf(node)];
  forEachChild(node, (child) => parts.push(outline(child)));
  return `(${parts.join(" ")})`;
}

export function outlineOfFragment(text) {
  const fragment = parseKotlinFragment(text);
  return fragment && outline(fragment);
}

/** Parses, and reads every body so that the problems are complete. */
export function parseWhole(text, options = {}) {
  const file = parseKotlin(text, options);
  walk(file, () => true);
  return file;
}
