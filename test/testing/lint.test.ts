import { describe, expect, it } from "vitest";
import { type CodeContext, defineDetector, defineIssue, replace } from "../../src/api/index.js";
import type { NodeOfKind } from "../../src/syntax/code/nodes.js";
import { base64gzip, java, kotlin, lint, project, toBase64gzip, xml } from "../../src/testing/index.js";

function checkOf(
  onLiteral: (node: NodeOfKind<"literal">, report: (text?: string) => void, context: CodeContext) => void,
) {
  const issue = defineIssue({
    id: "Sample",
    brief: "A sample",
    explanation: "For tests.",
    category: "Correctness",
    severity: "warning",
  });
  const literal = (node: NodeOfKind<"literal">, context: CodeContext) =>
    onLiteral(
      node,
      (text) => context.report(issue, node, "Says `bad`", text ? { fix: replace(node, text) } : {}),
      context,
    );
  defineDetector({ issues: [issue], code: { nodes: { literal } } });
  return issue;
}

const fixingTo = (text: string) => checkOf((node, report) => node.value === "bad" && report(text));
const source = kotlin('package shop\n\nclass Cart { val label = listOf("bad") }\n');

describe("a test case", () => {
  const run = () => lint().files(source).issues(fixingTo('"good"')).run();

  it("gives Android Lint's text format, with the path inferred", () => {
    run().expect(`
      src/shop/Cart.kt:3: Warning: Says bad [Sample]
      class Cart { val label = listOf("bad") }
                                      ~~~~~
      0 errors, 1 warnings
    `);
    expect(() => run().expectClean()).toThrow("Expected 0 incidents, but found 1");
    expect(() => run().expectMarked()).toThrow('[|"bad"|]');
  });

  it("shows fixes as diffs", () => {
    expect(() => run().expectFixDiffs("")).toThrow('+ class Cart { val label = listOf("good") }');
  });

  it("can span modules", () => {
    const library = project("library", java('class Shared { String label = [|"bad"|]; }'));
    const result = lint().projects(project("app").dependsOn(library)).issues(fixingTo('"good"')).run();
    expect(result.expectMarked().incidents[0]?.module).toBe(":library");
  });
});

describe("a test case fails", () => {
  const running =
    (issue: ReturnType<typeof checkOf>, file = source) =>
    () =>
      lint().files(file).issues(issue).run();

  it("for input that does not parse, unless that is allowed", () => {
    const broken = xml("res/layout/a.xml", "<a>");
    expect(running(fixingTo('"good"'), broken)).toThrow("res/layout/a.xml");
    expect(lint().files(broken).issues(fixingTo('"good"')).allowSyntaxErrors().run().incidents).toEqual([]);
  });

  it("for a fix that does not parse, or that leaves its incident", () => {
    expect(running(fixingTo('"good'))).toThrow("breaks the syntax");
    expect(running(fixingTo('("bad")'))).toThrow(/fix/i);
  });

  it("for a check that parentheses or CRLF throw off", () => {
    expect(running(checkOf((node, report) => node.parent?.kind !== "parenthesized" && report()))).toThrow(/parenthes/i);
    expect(running(checkOf((_, report, { source }) => !source.content.includes("\r") && report()))).toThrow(/crlf/i);
  });

  it("for a check that throws", () => {
    const throwing = checkOf(() => {
      throw new Error("as asked");
    });
    expect(running(throwing)).toThrow("as asked");
  });
});

it("prints a binary file as text that gives it back", () => {
  const bytes = Uint8Array.from({ length: 300 }, (_, index) => index * 7);
  const [, encoded = ""] = toBase64gzip("a.bin", bytes).split("`");
  expect(Uint8Array.from(base64gzip("a.bin", encoded).content as Uint8Array)).toEqual(bytes);
});
