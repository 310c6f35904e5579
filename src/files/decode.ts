import { isAscii, isUtf8 } from "node:buffer";
import { createRequire } from "node:module";
import type iconvLite from "iconv-lite";
import { lazy } from "../core/collections.js";
import { UnreadableFile } from "./snapshot.js";
import { type Encoding, SourceText } from "./source-text.js";

const iconv = lazy(() => createRequire(import.meta.url)("iconv-lite") as typeof iconvLite);

const BYTE_ORDER_MARKS: readonly (readonly [Encoding, readonly number[]])[] = [
  ["utf-8", [0xef, 0xbb, 0xbf]],
  ["utf-32le", [0xff, 0xfe, 0, 0]],
  ["utf-32be", [0, 0, 0xfe, 0xff]],
  ["utf-16le", [0xff, 0xfe]],
  ["utf-16be", [0xfe, 0xff]],
];

const XML_DECLARATION = /^\s*<\?xml[^>]*?\sencoding\s*=\s*["']([\w.:-]+)["']/;

/** Source starts with ASCII, so a zero in every other byte gives UTF-16 away. */
function unmarkedUtf16(bytes: Buffer): Encoding | undefined {
  if (bytes.length < 4) return undefined;
  if (bytes[0] && !bytes[1] && bytes[2] && !bytes[3]) return "utf-16le";
  return !bytes[0] && bytes[1] && !bytes[2] && bytes[3] ? "utf-16be" : undefined;
}

function declaredEncoding(bytes: Buffer): Encoding | undefined {
  const name = XML_DECLARATION.exec(bytes.toString("latin1", 0, 200))?.[1]?.toLowerCase();
  // A declaration that reads as ASCII is not in UTF-16, whatever it says.
  if (name === undefined || /^utf-?(8|16|32)/.test(name)) return undefined;
  if (iconv().encodingExists(name)) return name;
  // Plain ASCII reads the same in any of them.
  if (isAscii(bytes)) return undefined;
  throw new UnreadableFile(`it declares the unknown encoding "${name as string}"`);
}

/** Each line that is not UTF-8 is read as Windows-1252, so that a stray byte in a comment harms nothing else. */
function decodeMixed(bytes: Buffer): SourceText {
  let hasUtf8 = false;
  const lines = bytes
    .toString("latin1")
    .split("\n")
    .map((raw) => {
      const line = Buffer.from(raw, "latin1");
      if (!isUtf8(line)) return iconv().decode(line, "windows-1252");
      const text = line.toString("utf8");
      hasUtf8 ||= text.length < line.length;
      return text;
    });
  return new SourceText(lines.join("\n"), hasUtf8 ? "utf-8" : "windows-1252");
}

/** Goes by the byte-order mark, then an XML file's declaration, then UTF-8. */
export function decode(content: Uint8Array, path: string): SourceText {
  const bytes = Buffer.from(content.buffer, content.byteOffset, content.byteLength);
  const [marked, mark = []] = BYTE_ORDER_MARKS.find(([, start]) => start.every((byte, i) => bytes[i] === byte)) ?? [];
  const encoding = marked ?? unmarkedUtf16(bytes) ?? (/\.xml$/i.test(path) ? declaredEncoding(bytes) : undefined);
  const body = bytes.subarray(mark.length);
  if (encoding !== undefined && encoding !== "utf-8") {
    return new SourceText(iconv().decode(body, encoding), encoding, marked !== undefined);
  }
  const text = isUtf8(body) ? new SourceText(body.toString("utf8")) : decodeMixed(body);
  return marked ? new SourceText(text.content, "utf-8", true) : text;
}

/** The bytes of `content` in the encoding of the file that it replaces. */
export function encode(content: string, like: SourceText): Uint8Array {
  const text = like.hasByteOrderMark ? `\uFEFF${content}` : content;
  return like.encoding === "utf-8" ? Buffer.from(text) : iconv().encode(text, like.encoding, { addBOM: false });
}
