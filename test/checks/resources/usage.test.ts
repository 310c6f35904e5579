import fc from "fast-check";
import { expect, it } from "vitest";
import { splitCode } from "../../../src/checks/resources/usage/code-text.js";
import { matcherFor } from "../../../src/checks/resources/usage/uses.js";

const textOf = (...units: string[]) => fc.string({ unit: fc.constantFrom(...units), maxLength: 12 });

it("matches a pattern as the regular expression would", () => {
  const agrees = (pattern, key) =>
    matcherFor(pattern)(key) === new RegExp(`^${pattern.replaceAll("*", ".*")}$`).test(key);
  fc.assert(fc.property(textOf("a", "b", "*"), textOf("a", "b"), agrees), { seed: 1, numRuns: 2000 });
});

it("keeps the code before whatever is left open", () => {
  const rest = textOf('"', '"""', "'", "`", "${", "$", "}", "{", "\\", "/*", "*/", "//", "\n", "a");
  const keeps = (text, isJava) => splitCode(`R.id.a;${text}`, isJava).code.startsWith("R.id.a;");
  fc.assert(fc.property(rest, fc.boolean(), keeps), { seed: 1, numRuns: 2000 });
});

it("ends a raw string at a backslash, and marks what is filled in", () => {
  expect(splitCode('f("""a\\""", "b_$c", "d_%1$s")', false)).toEqual({
    code: 'f("0", "1", "2");\nc',
    strings: ["a\\", "b_*", "d_*"],
  });
});
