// The values of Java's literals. Groovy writes its numbers and escapes the same way.
import type { LiteralType } from "../code/nodes.js";

const ESCAPE = /\\(?:u+([0-9a-fA-F]{4})|([0-3][0-7]{0,2}|[4-7][0-7]?)|(\r\n?|\n)|(.))/g;
const NAMED_ESCAPES: Readonly<Record<string, string>> = { b: "\b", t: "\t", n: "\n", f: "\f", r: "\r", s: " " };

export function unescape(raw: string): string {
  if (!raw.includes("\\")) return raw;
  return raw.replace(ESCAPE, (_all, hex?: string, octal?: string, _lineBreak?: string, character?: string) => {
    if (hex) return String.fromCharCode(parseInt(hex, 16));
    if (octal) return String.fromCharCode(parseInt(octal, 8));
    return character === undefined ? "" : (NAMED_ESCAPES[character] ?? character);
  });
}

/** The value of a text block, given what stands between its triple quotes. */
export function textBlockValue(raw: string): string {
  const lines = raw.split(/\r\n?|\n/).slice(1);
  let indent = Infinity;
  lines.forEach((line, index) => {
    const content = line.trimStart().length;
    if (content > 0 || index === lines.length - 1) indent = Math.min(indent, line.length - content);
  });
  return unescape(lines.map((line) => line.slice(indent).trimEnd()).join("\n"));
}

export interface NumberValue {
  readonly type: LiteralType;
  readonly value: number;
}

/** `wraps`: Java reads `0xFFFFFFFF` as the int -1, where Groovy widens it to a long. */
export function numberValue(written: string, wraps: boolean): NumberValue {
  const text = written.replaceAll("_", "").toLowerCase();
  const integer = /^(0x[0-9a-f]+|0b[01]+|0o?[0-7]+|\d+)([lig]?)$/.exec(text);
  if (!integer) return { type: text.endsWith("f") ? "float" : "double", value: floatingValue(text) };
  const digits = (integer[1] as string).replace(/^0(?=[0-7]+$)/, "0o");
  const isLong = integer[2] === "l";
  if (wraps && /^0[xbo]/.test(digits)) {
    return { type: isLong ? "long" : "int", value: Number(BigInt.asIntN(isLong ? 64 : 32, BigInt(digits))) };
  }
  const value = Number(digits);
  return { type: isLong || (!wraps && value > 0x7fffffff) ? "long" : "int", value };
}

function floatingValue(text: string): number {
  if (!text.startsWith("0x")) return parseFloat(text);
  const [mantissa = "", exponent = "0"] = text.slice(2).split("p");
  const [whole = "", fraction = ""] = mantissa.split(".");
  return parseInt(whole + fraction, 16) * 2 ** (parseInt(exponent, 10) - 4 * fraction.length);
}
