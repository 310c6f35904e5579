import { chmodSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import iconv from "iconv-lite";
import { expect, it } from "vitest";
import { decode } from "../../src/files/decode.js";
import { reencode, writeAtomically } from "../../src/files/rewrite.js";
import { temporaryFolder } from "../support/repository.js";

const edited = (bytes: Buffer, word: string, path = "a.xml") => {
  const result = reencode(decode(bytes, path).content.replace("old", word), bytes, path);
  return result && Buffer.from(result);
};

it.each<[string, (word: string) => Buffer]>([
  ["UTF-8 with a mark and CRLF", (word) => Buffer.from(`\uFEFF<a>é\r\n${word}</a>`)],
  ["UTF-16", (word) => iconv.encode(`<a>é\n${word}</a>`, "utf-16be", { addBOM: true })],
  [
    "a declared code page",
    (word) => iconv.encode(`<?xml version="1.0" encoding="Shift_JIS"?><a>日本 ${word}</a>`, "shift_jis"),
  ],
  [
    "UTF-8 with a stray Latin-1 line",
    (word) => Buffer.concat([Buffer.from("<!-- café -->\n", "latin1"), Buffer.from(`<a>日本 ${word}</a>`)]),
  ],
])("changes only the edit in %s", (_, file) => expect(edited(file("old"), "new")).toEqual(file("new")));

it("writes a reference in XML for a character that the encoding lacks, and refuses elsewhere", () => {
  const latin1 = (word: string) => Buffer.from(`<?xml version="1.0" encoding="ISO-8859-1"?><a>é ${word}</a>`, "latin1");
  expect(edited(latin1("old"), "…😀")).toEqual(latin1("&#x2026;&#x1f600;"));
  expect(edited(Buffer.from("// é\nold", "latin1"), "日", "A.kt")).toBeUndefined();
});

it("keeps a file's permissions, and leaves no draft", () => {
  const dir = temporaryFolder({ "a.txt": "old" });
  const file = join(dir, "a.txt");
  chmodSync(file, 0o750);
  writeAtomically(file, "new");
  expect([readFileSync(file, "utf8"), statSync(file).mode & 0o777, readdirSync(dir)]).toEqual([
    "new",
    0o750,
    ["a.txt"],
  ]);
});
