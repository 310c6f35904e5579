import { readFileSync } from "node:fs";
import { Ajv } from "ajv";
import { describe, expect, it } from "vitest";
import { parse } from "yaml";
import { complaintAboutMessage } from "../../src/rules/bare-code.js";
import { rulesJsonSchema } from "../../src/rules/data/schema.js";
import { check, says, wordRule } from "./support.js";

const RULES = ".lintel/rules.yml";
const withRules = (text: string) => check({ [RULES]: text, "src/A.kt": says("word") });

describe("a mistake in a rule names its line, and the other rules run", () => {
  it.each([
    ["id: Bad\n    message: M\n    forbid-strings: a", 7, "`forbid-strings`: there is no such setting"],
    ["id: Bad\n    forbid-string: a", 5, "`message`: it is missing"],
    ["id: Bad\n    message: M", 5, "it needs one of"],
    ["id: no-log\n    message: M\n    forbid-string: a", 5, "an id is a capital"],
    ["id: Bad\n    message: M\n    severity: grave\n    forbid-string: a", 7, "`severity`"],
    ["id: Bad\n    message: M\n    forbid-string: '(?<=a)b\\1'", 7, "RE2"],
    ["id: Bad\n    message: M\n    forbid-string: a\n    forbid-class: a.B", 7, "a rule does one thing"],
    ["id: Bad\n    message: M\n    forbid-call:\n      class: a.B\n      methods: [a, 'b()']", 9, "without brackets"],
    ["id: Bad\n    message: M\n    forbid-call:\n      class: a.B\n      method: a", 9, "no such setting"],
    ["id: Bad\n    message: M\n    forbid-call:\n      methods: a", 7, "class"],
    ["id: Bad\n    message: M\n    forbid-element: A\n    except-in: a.B", 8, "use `paths`"],
    ["id: Bad\n    message: M\n    forbid-class: a.B\n    replacement: a b", 8, "qualified name"],
    ["id: Bad\n    message: M\n    explanation: ''\n    forbid-string: a", 7, "it is empty"],
    ["id: Good\n    message: M\n    forbid-string: a", 5, "already the id of another rule"],
    ["id: NewApi\n    message: M\n    forbid-string: a", 5, "a built-in check"],
    ["id: Security\n    message: M\n    forbid-string: a", 5, "a group of issues"],
  ])("%j", async (rule, line, complaint) => {
    const { places, messages } = await withRules(`${wordRule("Good", "word")}  - ${rule}\n`);
    expect(places).toEqual(["Good src/A.kt:1", `LintError ${RULES}:${line}`]);
    expect(messages.join()).toContain(complaint);
  });
});

it.each([
  ["rules:\n  - id: A\n   message: M\n", 3],
  ["rules: []\nrule: []\n", 2],
  ["- id: A\n", 1],
])("a file that cannot be read is one notice: %j", async (text, line) => {
  expect((await withRules(text)).places).toEqual([`LintError ${RULES}:${line}`]);
});

it("an empty file is no mistake", async () => {
  expect((await withRules("# None yet\n")).places).toEqual([]);
});

it("a pattern that would backtrack for ever is harmless", async () => {
  const files = { [RULES]: wordRule("Slow", "'(a+)+$'"), "src/A.kt": `val a = "${"a".repeat(5000)}!"\nval b = "aa"` };
  expect((await check(files)).places).toEqual(["Slow src/A.kt:2"]);
});

it("code without backticks is told, and the rule still runs", async () => {
  const rule = "rules:\n  - id: Good\n    message: Use LogUtils.\n    forbid-string: word\n    except-in: a.LogUtils\n";
  expect((await withRules(rule)).places).toEqual(["Good src/A.kt:1", `LintWarning ${RULES}:3`]);
  const code = ["Call apply() here", "Set pullMode", "Add @Inject", "Not android.util.Log", "Set android:text"];
  const prose = ["Use `apply()`", "See https://a.b/cD", "On GitHub, iOS and macOS (e.g. here)", "Two file(s)"];
  expect([...code, ...prose].filter((message) => complaintAboutMessage(message))).toEqual(code);
});

it("the published schema is current, takes the example and refuses a rule of two kinds", () => {
  const schema = JSON.parse(readFileSync("schemas/rules.schema.json", "utf8"));
  expect(schema).toEqual(JSON.parse(JSON.stringify(rulesJsonSchema())));
  const isValid = new Ajv({ strict: false, validateFormats: false }).compile(schema);
  expect(isValid(parse(readFileSync("examples/house-rules/checks/rules.yml", "utf8")))).toBe(true);
  expect(isValid(parse(`${wordRule("A", "a")}    forbid-class: a.B\n`))).toBe(false);
});
