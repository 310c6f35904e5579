import { expect, test } from "vitest";
import { anchorOf, hunksOf } from "../../src/github/threads/anchors.js";

const diff = new Map([
  ["a.xml", hunksOf("@@ -1,3 +1,4 @@\n a\n+@@ -9 +9,90 @@\n b\n c\n@@ -20,2 +21 @@\n-d\n e")],
  ["icon.png", []],
]);

function anchor(path, line?, fix?, cause?) {
  const incident = { location: { path, start: line && { line } }, fix };
  const found = anchorOf({ incidents: [incident], cause } as never, diff);
  return found && [found.side, found.startLine, found.line, !!found.suggestion];
}

const fix = (first, last, safe = true) => ({ safe, lines: { first, last, text: "" } });

test("a comment goes only where GitHub's patch shows a line", () => {
  expect(anchor("a.xml", 4)).toEqual(["RIGHT", undefined, 4, false]);
  expect(anchor("a.xml", 10)).toBeUndefined();
  expect(anchor("other.xml", 1)).toBeUndefined();
  expect(anchor("icon.png")).toEqual([undefined, undefined, undefined, false]);
  expect(anchor("other.xml", 1, undefined, { path: "a.xml", side: "base", line: 20 })).toEqual([
    "LEFT",
    undefined,
    20,
    false,
  ]);
});

test("a suggestion is anchored on its edit, if that is safe and within one hunk", () => {
  expect(anchor("a.xml", 2, fix(3, 4))).toEqual(["RIGHT", 3, 4, true]);
  expect(anchor("a.xml", 2, fix(2, 21))).toEqual(["RIGHT", undefined, 2, false]);
  expect(anchor("a.xml", 2, fix(3, 4, false))).toEqual(["RIGHT", undefined, 2, false]);
});
