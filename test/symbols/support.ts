// A comment such as /*type int*/ asks about the largest expression that ends where it starts, and holds the answer.
import { expect } from "vitest";
import { type CodeContext, defineDetector, type Node, walk } from "../../src/api/index.js";
import { analyzeProject } from "../../src/engine/analyze.js";
import { ruleSetOf } from "../../src/rules/rule-set.js";
import { type Files, memoryProject, Probe } from "../support/probes.js";

const short = (name) => name.replace(/^java\.(?:lang|util)\./, "");

export function typeText(type) {
  if (!type) return "?";
  const typeArguments = type.arguments.length > 0 ? `<${type.arguments.map(typeText).join()}>` : "";
  return short(type.name) + typeArguments;
}

function symbolText(symbol) {
  if (!symbol) return "?";
  if (symbol.kind === "class") return short(symbol.name);
  return symbol.kind === "local" ? `local ${symbol.name}` : `${short(symbol.ownerName)}#${symbol.name}`;
}

const simple = (type) => type?.name.replace(/.*\./, "") ?? "?";
const signature = (method) => `${symbolText(method)}(${method.parameters.map(({ type }) => simple(type)).join()})`;

const QUESTIONS = {
  type: (node, { symbols }) => typeText(symbols.typeOf(node)),
  expected: (node, { symbols }) => typeText(symbols.expectedTypeOf(node)),
  is: (node, { symbols }) => symbolText(symbols.resolve(node)),
  calls: (node, { symbols }) => symbolText(symbols.callOf(node)?.method),
  overload: (node, { symbols }) => symbols.callOf(node)?.candidates.map(signature).sort().join(" or ") ?? "?",
  arguments: (node, context) =>
    context.symbols
      .callOf(node)
      ?.arguments.map((one) => (one ? context.textOf(one) : "_"))
      .join(),
  value: (node, { symbols }) => JSON.stringify(symbols.constantOf(node)) ?? "?",
  implements: (node, { symbols }) => symbolText(symbols.interfaceOf(node)),
  level: (node, { symbols }) => symbols.resolve(node)?.info.since,
  resource(node, { symbols }) {
    const resource = symbols.resourceOf(node);
    return resource ? `${resource.packageName}:${resource.type}/${resource.name}` : "?";
  },
};
const QUESTION = new RegExp(`/\\*(${Object.keys(QUESTIONS).join("|")}) .*?\\*/`, "g");
const NOT_ASKED = new Set([
  "file",
  "block",
  "variable",
  "function",
  "argument",
  "branch",
  "when",
  "if",
  "loop",
  "jump",
  "supertype",
]);

function nodeEndingAt(root: Node, offset: number) {
  let found;
  walk(root, (node) => {
    const isBracketless = node.kind === "lambda" && node.body.statements[0]?.start === node.body.start;
    if (node.end === offset && !NOT_ASKED.has(node.kind) && !isBracketless) found ??= node;
  });
  return found;
}

/** Code and resources go into the module `app`, whose package is `p`, unless their path starts with a slash. */
export function projectOf(files: Files) {
  const placed = Object.entries(files).map(([path, text]) => [
    path.startsWith("/") ? path.slice(1) : /\.(kt|java)$/.test(path) ? `app/src/${path}` : `app/${path}`,
    text,
  ]);
  return memoryProject({ "app/AndroidManifest.xml": '<manifest package="p"/>', ...Object.fromEntries(placed) });
}

/** What `ask` says of each source file. */
export function inspect<Answer>(files: Files, ask: (context: CodeContext) => Answer): Answer[] {
  const answers: Answer[] = [];
  const detector = defineDetector({ issues: [Probe], code: { file: (context) => void answers.push(ask(context)) } });
  const { incidents } = analyzeProject(
    projectOf(files),
    ruleSetOf({ vendor: { name: "Test" }, detectors: [detector] }),
    {},
  );
  expect(
    incidents.filter(({ id }) => id === "ParserError" || id === "LintError").map(({ message }) => message),
  ).toEqual([]);
  return answers;
}

export function expectAnswers(files: Files) {
  const answers = inspect(files, (context) =>
    [...context.tree.text.matchAll(QUESTION)].map(({ 0: comment, 1: question, index }) => {
      const node = nodeEndingAt(context.tree, index);
      const code = context.textOf(node).slice(-60);
      return { expected: code + comment, actual: `${code}/*${question} ${QUESTIONS[question](node, context)}*/` };
    }),
  ).flat();
  expect(answers.length).toBe(Object.values(files).join().match(QUESTION)?.length);
  expect(answers.map(({ actual }) => actual)).toEqual(answers.map(({ expected }) => expected));
}

export const kotlin = (code: string, others: Files = {}) =>
  expectAnswers({ "Test.kt": `package p\n${code}`, ...others });
export const java = (code: string, others: Files = {}) =>
  expectAnswers({ "Test.java": `package p;\n${code}`, ...others });
