import { isMap, isScalar, isSeq, LineCounter, parseDocument } from "yaml";
import { z } from "zod";
import { messageOf } from "../core/errors.js";

export const APP_SETTINGS_PATH = ".github/lintel.yml";
export const APP_SETTINGS_BYTES = 32 * 1024;

const globs = z.array(z.string().min(1).max(256)).max(100).default([]);

export const appSettingsSchema = z
  .strictObject({
    version: z.literal(1).default(1).describe("The version of this format."),
    "fail-on": z
      .enum(["error", "warning", "never"])
      .optional()
      .describe("The mildest new incident that fails the check. Without it: an error, unless abortOnError is off."),
    comments: z
      .strictObject({
        severity: z
          .enum(["error", "warning", "informational", "none"])
          .default("warning")
          .describe("The mildest incident that gets a comment."),
        max: z.int().min(0).max(25).default(25).describe("The most comments in a review."),
        "max-per-issue": z.int().min(0).max(25).default(5).describe("The most comments for one issue id."),
      })
      .prefault({}),
    drafts: z.boolean().default(true).describe("Whether draft pull requests are reviewed."),
    paths: z
      .strictObject({
        include: globs.describe("Report only on files that match one of these globs. Empty means all files."),
        exclude: globs.describe("Never report on files that match one of these globs."),
      })
      .prefault({}),
    variant: z.string().min(1).max(200).optional().describe("The build variant to analyze, such as freeRelease."),
  })
  .meta({ title: APP_SETTINGS_PATH, description: "How Lintel reviews the pull requests of a repository." });

export type AppSettings = z.infer<typeof appSettingsSchema>;

export interface SettingsMistake {
  readonly line: number;
  readonly message: string;
}

export const DEFAULT_APP_SETTINGS: AppSettings = appSettingsSchema.parse({});

/** Where the key or item at `path` starts, or the nearest one above it. */
function offsetOf(node: unknown, [step, ...rest]: readonly PropertyKey[]): number | undefined {
  if (step === undefined) return undefined;
  if (isSeq(node)) return (node.items[Number(step)] as { range?: number[] } | undefined)?.range?.[0];
  const pair = isMap(node) ? node.items.find(({ key }) => isScalar(key) && String(key.value) === step) : undefined;
  return pair && isScalar(pair.key) ? (offsetOf(pair.value, rest) ?? pair.key.range?.[0]) : undefined;
}

function check(text: string): AppSettings | SettingsMistake[] {
  const lineCounter = new LineCounter();
  const document = parseDocument(text, { lineCounter, prettyErrors: false, logLevel: "silent" });
  const at = (offset: number | undefined, message: string) => ({
    line: lineCounter.linePos(offset ?? 0).line,
    message,
  });
  if (document.errors.length > 0) return document.errors.slice(0, 1).map(({ pos, message }) => at(pos[0], message));

  const result = appSettingsSchema.safeParse(document.toJS({ maxAliasCount: 20 }) ?? {});
  if (result.success) return result.data;
  const about = (path: PropertyKey[], problem: string) =>
    at(offsetOf(document.contents, path), path.length > 0 ? `\`${path.join(".")}\`: ${problem}` : problem);
  return result.error.issues.flatMap((issue) =>
    issue.code === "unrecognized_keys"
      ? issue.keys.map((key) => about([...issue.path, key], "there is no such setting"))
      : [about(issue.path, issue.message.replace(/^Invalid \w+: /, ""))],
  );
}

/** With any mistake, all the defaults apply: half a configuration would be harder to explain. */
export function parseAppSettings(text: string): { settings: AppSettings; mistakes: SettingsMistake[] } {
  let checked: AppSettings | SettingsMistake[];
  try {
    checked = check(text);
  } catch (error) {
    checked = [{ line: 1, message: messageOf(error) }];
  }
  return Array.isArray(checked)
    ? { settings: DEFAULT_APP_SETTINGS, mistakes: checked.sort((a, b) => a.line - b.line) }
    : { settings: checked, mistakes: [] };
}
