import fc from "fast-check";
import { expect, it } from "vitest";
import { LineDiff } from "../../src/review/line-diff.js";

const lines = fc.array(fc.constantFrom("a", "  a", "b", "}", "", "c"), { maxLength: 14 });

it("pairs only equal lines, in order", () => {
  fc.assert(
    fc.property(lines, lines, (base, head) => {
      const diff = new LineDiff({ base, head });
      let last = 0;
      base.forEach((text, index) => {
        const partner = diff.partnerOf("base", index + 1);
        if (partner === undefined) return;
        expect(partner).toBeGreaterThan(last);
        expect(head[partner - 1]?.trim()).toBe(text.trim());
        expect(diff.partnerOf("head", partner)).toBe(index + 1);
        last = partner;
      });
    }),
    { seed: 7, numRuns: 500 },
  );
});

it("counts a line that was indented anew as the same line, but as touched", () => {
  const diff = new LineDiff({ base: ["if (a) {", "  b()", "}", "c()"], head: ["b()", "c()"] });
  expect([diff.partnerOf("head", 1), diff.isTouched(1), diff.isTouched(2)]).toEqual([2, true, false]);
  expect(diff.changedLines("base")).toEqual([1, 3]);
});
