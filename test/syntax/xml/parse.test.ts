import { describe, expect, it } from "vitest";
import { LimitExceeded } from "../../../src/core/limits.js";
import type { Range } from "../../../src/core/range.js";
import { parseXml, XmlSyntaxError } from "../../../src/syntax/xml/parse.js";

const parse = (text: string) => parseXml(text, "a.xml");

describe("XML", () => {
  it("has exact ranges for elements, names, attributes and values", () => {
    const text = `<?xml version="1.0"?>\r\n<!-- 😀 --><a  b = 'x &amp; y'\r\n\tc="2"><d/></a>`;
    const { root } = parse(text);
    const cut = ({ start, end }: Range) => text.slice(start, end);
    expect([root.nameRange, ...root.children, ...root.attributes].map(cut)).toEqual([
      "a",
      "<d/>",
      "b = 'x &amp; y'",
      'c="2"',
    ]);
    expect(root.attributes.map(({ value, valueRange }) => [value, cut(valueRange)])[0]).toEqual(["x & y", "x &amp; y"]);
  });

  it("knows the Android namespace under any prefix", () => {
    const { root } = parse('<a xmlns:z="http://schemas.android.com/apk/res/android" z:text="Hi" />');
    expect(root.value("android:text")).toBe("Hi");
  });

  it("expands a document's own entities, up to a limit", () => {
    expect(parse('<!DOCTYPE a [<!ENTITY shop "Shop">]><a b="My &shop;" />').root.value("b")).toBe("My Shop");
    const levels = Array.from({ length: 12 }, (_, level) => `<!ENTITY e${level + 1} "${`&e${level};`.repeat(10)}">`);
    expect(() => parse(`<!DOCTYPE a [<!ENTITY e0 "ha">${levels.join("")}]><a>&e12;</a>`)).toThrow(LimitExceeded);
  });

  it.each(["<a><b></a>", "<a b=1 />", "<a /><a />", ""])("refuses %j", (text) => {
    expect(() => parse(text)).toThrow(XmlSyntaxError);
  });
});
