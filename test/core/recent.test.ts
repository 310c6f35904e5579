import { expect, it } from "vitest";
import { Recent } from "../../src/core/recent.js";

it("forgets the oldest values once their sizes pass the limit", () => {
  const recent = new Recent<number>(8);
  const keys = ["a", "b", "c", "d", "e"];
  keys.forEach((key, index) => recent.keep(key, index, 2));
  expect(keys.map((key) => recent.get(key))).toEqual([undefined, undefined, 2, 3, 4]);
});

it("counts a value that is kept again once", () => {
  const recent = new Recent<number>(8);
  for (const value of [1, 2, 3]) recent.keep("a", value, 5);
  expect(recent.get("a")).toBe(3);
});
