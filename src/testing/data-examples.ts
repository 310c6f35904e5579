// Runs the `bad` and `good` examples of a rule that is written as data.
import { compileRule } from "../rules/data/compile.js";
import type { DataRule } from "../rules/data/schema.js";
import { fileAt, gradle, java, kotlin, type TestFile, xml } from "./files.js";
import { lint } from "./task.js";
import { fail, syntaxErrorIn } from "./verify.js";

type Example = NonNullable<DataRule["bad"]>[number];

const XML_PATHS: Readonly<Record<string, string>> = {
  manifest: "AndroidManifest.xml",
  resources: "res/values/example.xml",
  menu: "res/menu/example.xml",
};
const HEADER = /^(?:\s*(?:(?:package|import) [^\n]*|\/\/[^\n]*)\n)*/;

/** Statements are put in a function, and Java's members in a class. */
function codeFile(text: string): TestFile {
  const isJava = /;[ \t]*(\}[ \t]*)*$/m.test(text) || /\b(?:class|interface) \w+ (?:extends|implements) /.test(text);
  const header = HEADER.exec(text)?.[0] ?? "";
  const body = text.slice(header.length);
  const wrappings = isJava
    ? [`class Example { void example() {\n${body}\n} }`, `class Example {\n${body}\n}`]
    : [`fun example() {\n${body}\n}`];
  // Java's grammar lets statements and methods stand outside a class, where nothing would check them.
  const asWritten = isJava && !/\b(?:class|interface|enum|record) \w/.test(body) ? [] : [text];
  const files = [...asWritten, ...wrappings.map((wrapped) => header + wrapped)].map((each) =>
    (isJava ? java : kotlin)(each),
  );
  return files.find(({ path, content }) => !syntaxErrorIn(path, String(content))) ?? (files[0] as TestFile);
}

function filesOf(example: Example, rule: DataRule): TestFile[] {
  if (typeof example !== "string") return Object.entries(example).map(([path, text]) => fileAt(path, text));
  if (rule["forbid-dependency"])
    return [gradle(/\bdependencies\b/.test(example) ? example : `dependencies {\n${example}\n}`)];
  if (!example.trimStart().startsWith("<")) return [codeFile(example)];
  const root = /<([\w.]+)/.exec(example)?.[1] ?? "";
  return [xml(Object.hasOwn(XML_PATHS, root) ? (XML_PATHS[root] as string) : "res/layout/example.xml", example)];
}

function verify(rule: DataRule, example: Example, isBad: boolean): void {
  // A bare text has no path for the globs to match.
  const detector = compileRule(typeof example === "string" ? { ...rule, paths: undefined } : rule, (path) => path);
  const files = filesOf(example, rule);
  const result = lint().files(files).detectors(detector).run();
  if (!isBad) result.expectClean();
  else if (result.incidents.length === 0) {
    const shown = files.map(({ path, content }) => `${path}:\n${String(content)}`).join("\n");
    fail(`${rule.id} reports nothing in its bad example. Does the example import what it uses?\n${shown}`);
  }
}

/** Each `run` throws an `AssertionError` when the rule does not live up to the example. */
export function casesOf(rule: DataRule): { name: string; run: () => void }[] {
  return (["bad", "good"] as const).flatMap((kind) =>
    (rule[kind] ?? []).map((example, index, all) => ({
      name: `${rule.id}: ${kind} example${all.length > 1 ? ` ${index + 1}` : ""}`,
      run: () => verify(rule, example, kind === "bad"),
    })),
  );
}
