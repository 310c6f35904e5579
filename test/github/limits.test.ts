import { describe, expect, test } from "vitest";
import { adding, CLEAN, hardcoded, LAYOUT, layout, PROJECT } from "../support/github/project.js";
import { useApp } from "./harness.js";

describe("a job that passes its time limit", () => {
  const world = useApp(() => ({ env: { LINTEL_JOB_SECONDS: "0.3" } }));

  test("fails the check with that reason, once", async () => {
    const repository = world.github.createRepository(PROJECT);
    const { release } = world.github.faults.hold(repository, "git");
    const pull = repository.openPull(adding(CLEAN));
    await world.idle();
    await world.github.webhooks.send(world.github.webhooks.events[0]);
    await world.idle();
    release();
    expect(pull.runs).toMatchObject([
      { conclusion: "failure", summary: expect.stringContaining("time limit of 0.3 s") },
    ]);
  });
});

describe("a job that passes its memory limit", () => {
  const world = useApp(() => ({ env: { LINTEL_JOB_MB: "48" } }));

  test("fails the check with that reason, and the App lives on", async () => {
    const views = Array.from({ length: 50_000 }, (_, index) => hardcoded(`Text ${index}`));
    const pull = await world.reviewed({ [LAYOUT]: layout(...views) });
    expect(pull.runs).toMatchObject([
      { conclusion: "failure", summary: expect.stringContaining("memory limit of 48 MB") },
    ]);
    expect((await fetch(`${world.app.url}/healthz`)).status).toBe(200);
  });
});
