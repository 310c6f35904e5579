// What holds for a parser's result, whatever the input.
import type { Range } from "../../../src/core/range.js";
import { forEachChild } from "../../../src/syntax/code/children.js";
import { walk } from "../../../src/syntax/code/navigate.js";
import type { CodeFile } from "../../../src/syntax/code/nodes.js";

export function checkRanges(what: string, ranges: readonly Range[], text: string): void {
  for (const { start, end } of ranges) {
    if (!(start >= 0 && start <= end && end <= text.length)) {
      throw new Error(`${what} at ${start}..${end} is no range in a text of ${text.length}`);
    }
  }
}

export function checkCode(file: CodeFile): void {
  walk(file, (node) => {
    checkRanges(node.kind, [node], file.text);
    forEachChild(node, (child) => {
      if (child.parent !== node) throw new Error(`${child.kind} at ${child.start} is not linked to its ${node.kind}`);
    });
  });
  checkRanges("A problem", file.problems, file.text);
  checkRanges("A comment", file.comments, file.text);
  file.comments.forEach(({ start }, index) => {
    if (start < (file.comments[index - 1]?.end ?? 0)) throw new Error(`The comment at ${start} is out of order`);
  });
}
