import { expect, it } from "vitest";
import { ANDROID_NAMESPACE } from "../../../src/syntax/xml/nodes.js";
import { parseXml } from "../../../src/syntax/xml/parse.js";

it.each([
  ["&#65;&#x42;&amp;", "AB&"],
  ["&#.83;&#-1;&#x;", "&#.83;&#-1;&#x;"],
  ["a&#99999999;b", "ab"],
])("expands an entity declared as %s", (value, text) => {
  expect(parseXml(`<!DOCTYPE a [<!ENTITY e "${value}">]><a>&e;</a>`, "a.xml").root.text).toBe(text);
});

it("never reads an external entity", () => {
  const declaration = `<!ENTITY e SYSTEM "${import.meta.url}">`;
  expect(parseXml(`<!DOCTYPE a [${declaration}]><a>[&e;]</a>`, "a.xml").root.text).toBe("[]");
});

it("binds a prefix by its nearest declaration", () => {
  const text = `<a xmlns:p="${ANDROID_NAMESPACE}"><b xmlns:q="other" p:x=""><c xmlns:p="other" p:x=""/></b><d p:x=""/></a>`;
  const keys = parseXml(text, "a.xml").elements.map(({ attributes }) => attributes.at(-1)?.key);
  expect(keys.slice(1)).toEqual(["android:x", "p:x", "android:x"]);
});

it("gives the ranges of text, CDATA and attribute values as written", () => {
  const text = `<a b = '&lt;"'>x &amp; y<![CDATA[<z>]]><!-- c --></a>`;
  const { root, comments } = parseXml(text, "a.xml");
  const ranges = [root.attributes[0].valueRange, ...root.content, ...comments];
  expect(ranges.map(({ start, end }) => text.slice(start, end))).toEqual([
    '&lt;"',
    "x &amp; y",
    "<![CDATA[<z>]]>",
    "<!-- c -->",
  ]);
  expect([root.value("b"), root.text]).toEqual(['<"', "x & y<z>"]);
});
