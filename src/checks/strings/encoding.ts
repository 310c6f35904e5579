import { defineDetector, defineIssue, type FileKind, replace, unsafe } from "../../api/index.js";

export const ByteOrderMark = defineIssue({
  id: "ByteOrderMark",
  brief: "Byte order mark inside a file",
  category: "Internationalization",
  priority: 8,
  severity: "error",
  explanation: `
    A byte order mark belongs at the very start of a file, if anywhere. Further in, it is an invisible character, usually
    left by pasting or by joining files, and a name that holds one differs from the name that it looks like. Remove it,
    or write \`\\uFEFF\` where it is meant.
  `,
  example: {
    path: "res/values/strings.xml",
    bad: `<resources>\n  <string name="open\uFEFF">Open</string>\n</resources>`,
    good: `<resources>\n  <string name="open">Open</string>\n</resources>`,
  },
});

export const EnforceUTF8 = defineIssue({
  id: "EnforceUTF8",
  brief: "Resource file is not in UTF-8",
  category: "Internationalization",
  priority: 5,
  severity: "fatal",
  explanation: `
    The build merges resource files as UTF-8, whatever they declare, so letters outside ASCII in any other encoding reach
    the user garbled. Save the file as UTF-8, and say so in its first line.
  `,
  example: {
    path: "res/values/strings.xml",
    bad: `<?xml version="1.0" encoding="ISO-8859-1"?>\n<resources />`,
    good: `<?xml version="1.0" encoding="utf-8"?>\n<resources />`,
  },
});

export const MangledCRLF = defineIssue({
  id: "MangledCRLF",
  brief: "Carriage return without a line feed",
  category: "Correctness",
  priority: 2,
  severity: "error",
  enabledByDefault: false,
  explanation: `
    Converting line endings twice leaves carriage returns that no line feed follows. Some tools count them as lines and
    some do not, so line numbers disagree and editors show stray marks. Remove them.
  `,
  example: {
    path: "res/values/strings.xml",
    bad: "<resources>\r\r\n</resources>",
    good: "<resources>\r\n</resources>",
  },
});

const TEXT_KINDS: ReadonlySet<FileKind> = new Set([
  "kotlin",
  "java",
  "gradle",
  "manifest",
  "resource",
  "proguard",
  "properties",
]);

export const byteOrderMark = defineDetector({
  issues: [ByteOrderMark],
  other: {
    applies: ({ kind, folder }) => TEXT_KINDS.has(kind) && folder?.type !== "raw",
    file(context) {
      const { content } = context.source;
      for (let start = content.indexOf("\uFEFF"); start >= 0; start = content.indexOf("\uFEFF", start + 1)) {
        const range = { start, end: start + 1 };
        const fix = replace(range, "", "Remove it");
        // Code may hold one on purpose, in a literal.
        const isResource = context.file.kind === "resource" || context.file.kind === "manifest";
        context.report(ByteOrderMark, range, "An invisible byte order mark is in the middle of the file", {
          fix: isResource ? fix : unsafe(fix),
        });
      }
    },
  },
});

const DECLARED_ENCODING = /^(\s*<\?xml[^>]*?\sencoding\s*=\s*["'])([^"']+)/;
const DECLARATION_BYTES = 400;

export const resourceEncoding = defineDetector({
  issues: [EnforceUTF8, MangledCRLF],
  other: {
    applies: ({ kind, folder }) => kind === "resource" && folder?.type !== "raw",
    file(context) {
      // From the bytes, since a file in an unknown encoding has no text. Dropping marks and zeros reads UTF-16 too.
      const head = String.fromCharCode(
        ...context.bytes.subarray(0, DECLARATION_BYTES).filter((byte) => byte > 0 && byte < 0x80),
      );
      const [, before = "", name] = DECLARED_ENCODING.exec(head) ?? [];
      if (name !== undefined && !/^utf-?8$/i.test(name)) {
        const range = { start: before.length, end: before.length + name.length };
        const isAscii = context.bytes.every((byte) => byte > 0 && byte < 0x80);
        context.report(
          EnforceUTF8,
          range,
          `The file declares the encoding \`${name}\`, but the build reads it as UTF-8`,
          {
            fix: isAscii ? replace(range, "utf-8") : undefined,
          },
        );
      }
      if (!context.isEnabled(MangledCRLF)) return;
      const { content } = context.source;
      // With no line feed at all, carriage returns are the file's line breaks.
      const start = content.includes("\n") ? content.search(/\r(?!\n)/) : -1;
      if (start >= 0)
        context.report(MangledCRLF, { start, end: start + 1 }, "This carriage return has no line feed after it");
    },
  },
});
