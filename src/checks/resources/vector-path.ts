import {
  defineDetector,
  defineIssue,
  replace,
  resolveValue,
  type XmlAttribute,
  type XmlContext,
} from "../../api/index.js";

export const VectorPath = defineIssue({
  id: "VectorPath",
  brief: "Long vector path",
  category: "Performance",
  priority: 5,
  severity: "warning",
  explanation: `
    A vector's paths are parsed and drawn on the device, so a very long one delays the frame that first shows it.
    Round its numbers to fewer decimals, drop detail that is too small to see, or ship the picture as a bitmap.
  `,
});

export const InvalidVectorPath = defineIssue({
  id: "InvalidVectorPath",
  brief: "Vector path that old devices cannot read",
  category: "Correctness",
  priority: 5,
  severity: "error",
  explanation: `
    Before Android 6, the parser of vector paths took the \`e\` of \`1e-3\` for a drawing command, and crashed. Write
    such a number out in full.
  `,
  limits: "A number that starts with its decimal point is not reported.",
  example: {
    path: "res/drawable/dot.xml",
    bad: `<vector><path android:pathData="M2e-3,4 L8,8" /></vector>`,
    good: `<vector><path android:pathData="M0.002,4 L8,8" /></vector>`,
  },
});

const LONG_PATH = 800;
const READS_ANY_NUMBER = 23;
const SCIENTIFIC = /(?<!\d)(\d*\.\d+|\d+)[eE]([-+]?\d{1,2})(?!\d)/g;

function writtenOut(number: string, digits: string, exponent: string): string {
  const decimals = (digits.split(".")[1]?.length ?? 0) - Number(exponent);
  return Number(number).toFixed(Math.min(Math.max(decimals, 0), 100));
}

function checkNumbers(attribute: XmlAttribute, path: string, context: XmlContext): void {
  const level = Math.max(context.module.minSdk ?? Infinity, context.file.folder?.version ?? 1);
  const number = level < READS_ANY_NUMBER ? path.match(SCIENTIFIC)?.[0] : undefined;
  if (number === undefined) return;
  const written = context.textOf(attribute.valueRange);
  // The space keeps a number that began with its point from joining the one before it.
  const mended = written.replace(SCIENTIFIC, (whole, digits: string, exponent: string, at: number) =>
    (/\d/.test(written.charAt(at - 1)) ? " " : "").concat(writtenOut(whole, digits, exponent)),
  );
  const fix = mended === written ? undefined : replace(attribute.valueRange, mended, "Write the numbers out");
  context.report(InvalidVectorPath, attribute, `Devices before API 23 can crash on the number \`${number}\``, { fix });
}

export const vectorPath = defineDetector({
  issues: [VectorPath, InvalidVectorPath],
  xml: {
    in: ["drawable"],
    attributes: {
      "android:pathData"(attribute, context) {
        const path = attribute.value.startsWith("@") ? resolveValue(attribute.value, context.module) : attribute.value;
        if (path === undefined) return;
        checkNumbers(attribute, path, context);
        if (path.length < LONG_PATH) return;
        context.report(
          VectorPath,
          attribute,
          `This path of ${path.length} characters is slow to draw; simplify it, or use a bitmap`,
        );
      },
    },
  },
});
