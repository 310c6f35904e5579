// Writes a report in each format that was asked for.
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { messageOf } from "../core/errors.js";
import type { Report } from "../reports/model.js";
import { countLine, NO_COLOUR, type Palette, textReport } from "../reports/text.js";
import { PathError } from "./exit.js";
import type { CommandOptions } from "./options.js";
import { paletteFor, remark } from "./terminal.js";

export const FORMATS = ["text", "xml"] as const;
export type Format = (typeof FORMATS)[number];

export async function render(format: Format, report: Report, options: CommandOptions, palette: Palette = NO_COLOUR) {
  const shared = {
    noLines: options.nolines,
    showPath: options.fullpath ? (path: string) => resolve(report.root, path) : undefined,
  };
  switch (format) {
    case "text":
      return textReport(report.incidents, report.issues, {
        ...shared,
        palette,
        showAll: options.showall,
        explain: options.explain,
      });
    case "xml":
      return (await import("../reports/xml.js")).xmlReport(report.incidents, report.issues, shared);
  }
}

function streamNamed(target: string): NodeJS.WriteStream | undefined {
  if (target === "stdout" || target === "-") return process.stdout;
  return target === "stderr" ? process.stderr : undefined;
}

export async function writeReports(report: Report, options: CommandOptions): Promise<void> {
  const asked = FORMATS.flatMap((format) => (options[format] ?? []).map((target) => ({ format, target })));
  for (const { format, target } of asked.length > 0 ? asked : [{ format: "text", target: "stdout" } as const]) {
    const stream = streamNamed(target);
    const content = await render(format, report, options, stream && (await paletteFor(stream)));
    if (stream) stream.write(content);
    else {
      try {
        mkdirSync(dirname(target), { recursive: true });
        writeFileSync(target, content);
      } catch (error) {
        throw new PathError(`cannot write ${target}: ${messageOf(error)}`);
      }
      remark(options, `Wrote ${target}`);
    }
  }
  if (asked.length > 0 && !asked.some(({ target }) => streamNamed(target)))
    remark(options, countLine(report.incidents));
}
