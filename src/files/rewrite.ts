// Changes a file on disk, and leaves the rest of its bytes as they were.
import { randomUUID } from "node:crypto";
import { chmodSync, mkdirSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { decode, encode } from "./decode.js";
import type { SourceText } from "./source-text.js";

/** For a file that mixes encodings: each line that stays gets the bytes that it had. */
function encodeByLine(content: string, original: Buffer, like: SourceText): Buffer {
  const markLength = like.hasByteOrderMark ? encode("", like).length : 0;
  const rawLines = original.toString("latin1", markLength).split("\n");
  const raw = new Map(like.content.split("\n").map((line, index) => [line, rawLines[index]]));
  const lines = content
    .split("\n")
    .map((line) => raw.get(line) ?? Buffer.from(encode(line, like)).toString("latin1", markLength));
  return Buffer.concat([original.subarray(0, markLength), Buffer.from(lines.join("\n"), "latin1")]);
}

function withReferences(content: string, like: SourceText): string {
  const lost = Buffer.from(encode("?", like));
  return content.replace(/[^\0-\x7f]/gu, (character) => {
    const isLost =
      lost.equals(encode(character, like)) || Buffer.from(encode("??", like)).equals(encode(character, like));
    return isLost ? `&#x${character.codePointAt(0)?.toString(16)};` : character;
  });
}

/**
 * `content` in the encoding of the file that it replaces. In XML, a character that the encoding lacks becomes a
 * reference. Undefined when the result would not read back as it should.
 */
export function reencode(content: string, original: Uint8Array, path: string): Uint8Array | undefined {
  const like = decode(original, path);
  const text = /\.xml$/i.test(path) && !like.encoding.startsWith("utf") ? withReferences(content, like) : content;
  const isUniform = Buffer.from(original).equals(encode(like.content, like));
  const bytes = isUniform ? encode(text, like) : encodeByLine(text, Buffer.from(original), like);
  return decode(bytes, path).content === text ? bytes : undefined;
}

/** A reader sees the old file or the new, never a part. The permissions stay. */
export function writeAtomically(file: string, content: Uint8Array | string): void {
  mkdirSync(dirname(file), { recursive: true });
  const draft = join(dirname(file), `.lintel-${randomUUID()}.tmp`);
  try {
    writeFileSync(draft, content, { flag: "wx" });
    const mode = statSync(file, { throwIfNoEntry: false })?.mode;
    if (mode !== undefined) chmodSync(draft, mode);
    renameSync(draft, file);
  } finally {
    rmSync(draft, { force: true });
  }
}
