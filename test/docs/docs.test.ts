import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, it } from "vitest";
import { checkPages } from "../../scripts/docs/pages.js";

it("the pages of the checks are current (npm run generate:docs)", () => {
  const pages = checkPages();
  expect(readdirSync("docs/checks").sort()).toEqual([...pages.keys()].sort());
  expect(
    [...pages].filter(([name, text]) => readFileSync(join("docs/checks", name), "utf8") !== text).map(([name]) => name),
  ).toEqual([]);
});

const written = readdirSync("docs")
  .filter((name) => name.endsWith(".md"))
  .map((name) => `docs/${name}`);

it("every link to a file of the project leads somewhere", () => {
  const targets = ["README.md", "CONTRIBUTING.md", "docs/checks/README.md", ...written].flatMap((page) =>
    [...readFileSync(page, "utf8").matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(([, target]) =>
      join(dirname(page), target as string),
    ),
  );
  expect(targets).not.toEqual([]);
  expect(targets.filter((target) => !existsSync(target))).toEqual([]);
});

it("the README lists every page", () => {
  const readme = readFileSync("README.md", "utf8");
  expect(written.filter((page) => !readme.includes(`(${page})`))).toEqual([]);
});
