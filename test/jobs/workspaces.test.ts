import { randomBytes } from "node:crypto";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { Workspaces } from "../../src/jobs/workspaces.js";
import { temporaryFolder, writeFiles } from "../support/repository.js";

const options = { budgetBytes: 250_000, beforeDelete: async () => undefined, onError: console.error };
const fill = async (folder: string) => writeFiles(folder, { pack: randomBytes(100_000) });

test("past the disk budget, the workspace that was used longest ago is deleted", async () => {
  const root = temporaryFolder();
  const workspaces = await Workspaces.open(root, options);
  for (const repository of [1, 2, 1, 3]) await workspaces.use(9, repository, fill);
  expect(readdirSync(join(root, "9"))).toEqual(["1", "3"]);
  expect((await Workspaces.open(root, options)).bytes).toBe(workspaces.bytes);
});

test("a workspace is not deleted under its job", async () => {
  const workspaces = await Workspaces.open(temporaryFolder(), options);
  await workspaces.use(9, 1, fill);
  const names = await workspaces.use(9, 1, (folder) => workspaces.shrinkTo(0).then(() => readdirSync(folder)));
  expect(names).toEqual(["pack"]);
});
