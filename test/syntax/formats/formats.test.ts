import { expect, test } from "vitest";
import type { Range } from "../../../src/core/range.js";
import { parseProguard } from "../../../src/syntax/formats/proguard.js";
import { parseProperties } from "../../../src/syntax/formats/properties.js";
import { parseToml } from "../../../src/syntax/formats/toml.js";

const within =
  (text: string) =>
  ({ start, end }: Range) =>
    text.slice(start, end);

test("TOML entries have their paths, values and places", () => {
  const text = '[libs] # one\r\n"a.b" = { version.ref = "#c" }\r\n[[d]]\r\n[[d]]\r\ne = [1, { f = true }] # two';
  const { entries, comments } = parseToml(text);
  expect(
    entries.map(({ path, keyRange, valueRange }) => [path.join("/"), ...[keyRange, valueRange].map(within(text))]),
  ).toEqual([
    ["libs/a.b", '"a.b"', '{ version.ref = "#c" }'],
    ["libs/a.b/version/ref", "version.ref", '"#c"'],
    ["d/1/e", "e", "[1, { f = true }]"],
    ["d/1/e/1/f", "f", "true"],
  ]);
  expect(entries[1]?.value).toBe("#c");
  expect(comments.map(within(text))).toEqual(["# one", "# two"]);
});

test("malformed TOML is one problem at its place", () => {
  expect(parseToml("a = 1\nb = ?")).toMatchObject({ entries: [], problems: [{ start: 10 }] });
});

test("properties have any of three separators, escapes and continued lines", () => {
  const text = "! note\na=1\r\n b : \\u0041\\n\nc\\ d e\\\n   f \ng";
  const { entries, comments } = parseProperties(text);
  expect(entries.map(({ key, value }) => [key, value])).toEqual([
    ["a", "1"],
    ["b", "A\n"],
    ["c d", "ef "],
    ["g", ""],
  ]);
  expect(entries.map(({ valueRange }) => within(text)(valueRange))).toEqual(["1", "\\u0041\\n", "e\\\n   f ", ""]);
  expect(comments.map(within(text))).toEqual(["! note"]);
});

test("a bad escape costs its property", () => {
  expect(parseProperties("a=c:\\users\nb=1")).toMatchObject({ entries: [{ key: "b" }], problems: [{ start: 4 }] });
});

test("a ProGuard rule runs over lines and comments", () => {
  const { rules } = parseProguard(
    "-keep,allowshrinking class a.** { # why\n  @b.C <fields>;\n}\n@more.pro\n-dontwarn d.**",
  );
  expect(rules.map(({ option, text }) => [option, text])).toEqual([
    ["keep", ",allowshrinking class a.** { @b.C <fields>; }"],
    ["include", "more.pro"],
    ["dontwarn", "d.**"],
  ]);
});

test("unbalanced braces cost their ProGuard rule", () => {
  expect(parseProguard("-keep class a {\n-verbose")).toMatchObject({
    rules: [{ option: "verbose" }],
    problems: [{ start: 0 }],
  });
});
