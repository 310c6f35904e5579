import { describe, expect, it } from "vitest";
import { reviewOf, strings } from "../../review/support.js";

const DEFAULT = "res/values/strings.xml";
const GERMAN = "res/values-de/strings.xml";
const base = { [DEFAULT]: strings("open", "save"), [GERMAN]: strings("open", "save") };

async function added(id: string, edits: Record<string, string>) {
  const review = await reviewOf(id, base, edits);
  return review.added.map(({ location, cause }) => [
    `${location.path}:${location.start?.line}`,
    cause && `${cause.side} ${cause.path}:${cause.line}`,
  ]);
}

describe("in a review", () => {
  it("a new string lacks its translation where it is defined", async () => {
    expect(await added("MissingTranslation", { [DEFAULT]: strings("open", "save", "quit") })).toEqual([
      [`${DEFAULT}:4`, undefined],
    ]);
  });

  it("a deleted translation is the cause of a missing one", async () => {
    expect(await added("MissingTranslation", { [GERMAN]: strings("open") })).toEqual([
      [`${DEFAULT}:3`, `base ${GERMAN}:3`],
    ]);
  });

  it("a deleted default is the cause of an extra translation", async () => {
    expect(await added("ExtraTranslation", { [DEFAULT]: strings("open") })).toEqual([
      [`${GERMAN}:3`, `base ${DEFAULT}:3`],
    ]);
  });
});
