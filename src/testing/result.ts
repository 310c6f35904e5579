import { deepStrictEqual, strictEqual } from "node:assert";
import { structuredPatch } from "diff";
import { dedent, type Issue } from "../api/issue.js";
import type { Incident } from "../core/incident.js";
import type { Range } from "../core/range.js";
import { isError } from "../core/severity.js";
import { textReport } from "../reports/text.js";
import { writeMarks } from "./marks.js";
import { type Contents, fail, fixedText } from "./verify.js";

const tidy = (text: string): string =>
  dedent(text)
    .replace(/[ \t]+$/gm, "")
    .trim();

/** Each `expect…` throws an `AssertionError` or returns the result, so they chain, under any test runner. */
export class TestResult {
  readonly #issues: ReadonlyMap<string, Issue>;
  readonly #contents: Contents;
  readonly #marks: ReadonlyMap<string, readonly Range[]>;

  constructor(
    readonly incidents: readonly Incident[],
    issues: ReadonlyMap<string, Issue>,
    contents: Contents,
    marks: ReadonlyMap<string, readonly Range[]>,
  ) {
    this.#issues = issues;
    this.#contents = contents;
    this.#marks = marks;
  }

  /** In Android Lint's text format. */
  get report(): string {
    return textReport(this.incidents, this.#issues);
  }

  /** The whole text report. */
  expect(report: string): this {
    strictEqual(tidy(this.report), tidy(report));
    return this;
  }

  expectContains(text: string): this {
    if (!this.report.includes(dedent(text))) fail(`The report lacks "${text}":\n${this.report}`);
    return this;
  }

  expectClean(): this {
    return this.expectCount(0);
  }

  expectCount(count: number): this {
    return this.#expectNumber(count, "incidents", this.incidents);
  }

  expectErrorCount(count: number): this {
    return this.#expectNumber(
      count,
      "errors",
      this.incidents.filter(({ severity }) => isError(severity)),
    );
  }

  expectWarningCount(count: number): this {
    return this.#expectNumber(
      count,
      "warnings",
      this.incidents.filter(({ severity }) => severity === "warning"),
    );
  }

  /** The incidents are exactly the `[|…|]` ranges of the files, and those on the whole of these files or folders. */
  expectMarked(...wholePaths: string[]): this {
    const found = ({ location: { start, end } }: Incident): Range[] =>
      start && end ? [{ start: start.offset, end: end.offset }] : [];
    for (const [path, content] of Object.entries(this.#contents)) {
      const ranges = this.incidents.filter(({ location }) => location.path === path).flatMap(found);
      const [actual, expected] = [ranges, this.#marks.get(path) ?? []].map((marks) =>
        writeMarks(String(content), marks),
      );
      if (actual !== expected) fail(`In ${path}, expected:\n${expected}\nbut found:\n${actual}\n${this.report}`);
    }
    const whole = this.incidents.filter(({ location }) => !location.start).map(({ location }) => location.path);
    deepStrictEqual(whole.sort(), wholePaths.toSorted());
    return this;
  }

  /** For each fix, `Fix for path line N: title:`, then the lines that it removes (`-`) and adds (`+`). */
  expectFixDiffs(diffs: string): this {
    const described = this.incidents.flatMap((incident) => {
      const { location, fix } = incident;
      if (!fix) return [];
      const before = Buffer.from(this.#contents[location.path] ?? "").toString();
      const { hunks } = structuredPatch("", "", before, fixedText(incident, this.#contents), "", "", { context: 0 });
      const lines = hunks.flatMap((hunk) => hunk.lines).filter((line) => !line.startsWith("\\"));
      const heading = `Fix for ${location.path} line ${location.start?.line ?? 1}: ${fix.title}:`;
      return [heading, ...lines.map((line) => `${line.charAt(0)} ${line.slice(1)}`)];
    });
    strictEqual(tidy(described.join("\n")), tidy(diffs));
    return this;
  }

  /** The text of each incident's file after its fix, for the incidents that have one. */
  get fixedFiles(): string[] {
    return this.incidents.filter(({ fix }) => fix).map((incident) => fixedText(incident, this.#contents));
  }

  #expectNumber(count: number, what: string, found: readonly Incident[]): this {
    if (found.length !== count) fail(`Expected ${count} ${what}, but found ${found.length}:\n${this.report}`);
    return this;
  }
}
