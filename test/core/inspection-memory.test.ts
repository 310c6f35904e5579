import { expect, it } from "vitest";
import { forgetInspection, perInspection } from "../../src/core/inspection-memory.js";

it("remembers a value for each key and function, until the inspection ends", () => {
  const [first, second] = [perInspection((key) => ({ key })), perInspection((key) => ({ key }))];
  const value = first("a");
  expect(first("a")).toBe(value);
  expect(first("b")).toEqual({ key: "b" });
  expect(second("a")).not.toBe(value);
  forgetInspection();
  expect(first("a")).not.toBe(value);
});
