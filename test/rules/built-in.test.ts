// Lintel's own registry meets what a pack must. It is tested here, so that no run pays for it.
import { readdirSync, readFileSync } from "node:fs";
import { transform } from "sucrase";
import { expect, it } from "vitest";
import { builtInRegistry } from "../../src/checks/index.js";
import { lintIssues } from "../../src/config/lint-issues.js";
import { Admissions } from "../../src/rules/admit.js";
import { messageNotices } from "../../src/rules/code/messages.js";

it("is admitted whole, without a notice", () => {
  const pack = { key: "", registries: [builtInRegistry], notices: [], originOf: () => ({ path: "src/checks" }) };
  const { registries, notices } = new Admissions(lintIssues).admit(pack);
  expect(notices).toEqual([]);
  expect(registries[0]?.detectors.length).toBeGreaterThan(0);
});

it("has no message with code outside backticks", () => {
  const paths = readdirSync("src/checks", { recursive: true, encoding: "utf8" }).filter((path) => path.endsWith(".ts"));
  const notices = paths.flatMap((path) => {
    const text = readFileSync(`src/checks/${path}`, "utf8");
    return text.includes("report(")
      ? messageNotices(path, transform(text, { transforms: ["typescript", "imports"] }).code)
      : [];
  });
  expect(paths).not.toEqual([]);
  expect(notices).toEqual([]);
});
