import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { z } from "zod";
import { appSettingsSchema, DEFAULT_APP_SETTINGS, parseAppSettings } from "../../src/config/app-settings.js";

test("the published schema is current (npm run generate:settings-schema)", () => {
  const published = JSON.parse(readFileSync("schemas/lintel.schema.json", "utf8"));
  expect(published).toEqual(z.toJSONSchema(appSettingsSchema, { io: "input", target: "draft-7" }));
});

test("an empty file, and the example in the docs, have no mistake", () => {
  expect(parseAppSettings("# nothing\n")).toEqual({ settings: DEFAULT_APP_SETTINGS, mistakes: [] });
  const [, example] = /```yaml\n([^]*?)```/.exec(readFileSync("docs/reviews.md", "utf8"));
  expect(parseAppSettings(example)).toMatchObject({ settings: { drafts: false }, mistakes: [] });
});

test.each([
  ["drafts: false\nfail-on: sometimes\n", 2],
  ["drafts: false\npaths:\n  exclude:\n    - a\n    - 7\n", 5],
  ["drafts: false\n\ndrafts: true\n", 3],
  ["drafts: false\nversion: 2\n", 2],
  ["- drafts\n", 1],
])("%j has a mistake on line %i, and so the defaults apply", (text, line) => {
  expect(parseAppSettings(text)).toEqual({
    settings: DEFAULT_APP_SETTINGS,
    mistakes: [{ line, message: expect.any(String) }],
  });
});
