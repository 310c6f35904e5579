import { expect, test } from "vitest";
import { parseCommands } from "../../src/github/commands/parse.js";

test.each([
  ["/lint ignore", { verb: "ignore", names: [] }],
  ["/lint ignore -- a test screen", { verb: "ignore", names: [], reason: "a test screen" }],
  ["/LINT Ignore A,B , `C`", { verb: "ignore", names: ["A", "B", "C"] }],
  [
    "/lint ignore A, B app/**/debug_*.xml -- old -- very",
    { verb: "ignore", names: ["A", "B"], glob: "app/**/debug_*.xml", reason: "old -- very" },
  ],
  ['/lint ignore A path "my app/*" — why', { verb: "ignore", names: ["A"], glob: "my app/*", reason: "why" }],
  ["/lint ignore A because it is old", { verb: "malformed", intended: "ignore" }],
  ["Thanks!\r\n/lint rerun\r\n---", { verb: "rerun" }],
  ["> What now?\n\n/lint explain A", { verb: "explain", names: ["A"] }],
  ["/lint", { verb: "help" }],
  ["/lint dance", { verb: "unknown", word: "dance" }],
])("%j is a command", (body, command) => {
  expect(parseCommands(body)).toEqual([command]);
});

test.each([
  "> /lint rerun",
  "```\n/lint rerun\n```",
  "~~~\n```\n/lint rerun",
  "    /lint rerun",
  "`/lint rerun`",
  "Type `this:\n/lint rerun\n` there",
  "<!--\n/lint rerun\n-->",
  "See <!-- this\n/lint rerun\n--> here",
  "<blockquote>\n\n/lint rerun\n\n</blockquote>",
  "<code>/lint rerun</code>",
  "Try /lint rerun",
  "/linter rerun",
])("%j is none", (body) => {
  expect(parseCommands(body)).toEqual([]);
});
