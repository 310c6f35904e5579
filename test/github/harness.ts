import { afterAll, afterEach, beforeAll, expect } from "vitest";
import { type AppOptions, RunningApp } from "../support/github/running-app.js";
import { StandIn } from "../support/github/stand-in.js";
import { temporaryFolder } from "../support/repository.js";
import { PROJECT } from "../support/github/project.js";

/** One stand-in and one App for the tests around it. A test fails if it makes a request that GitHub would not take. */
export function useApp(options: () => AppOptions = () => ({})) {
  const world = {} as { github: StandIn; app: RunningApp };
  beforeAll(async () => {
    world.github = await StandIn.start(temporaryFolder());
    world.app = await RunningApp.start(world.github, options());
  });
  afterEach(() => {
    const refusals = world.github.requests
      .splice(0)
      .flatMap(({ operation, refusal }) => (refusal ? `${operation}: ${refusal}` : []));
    expect(refusals.filter((refusal) => !/: 40[14] /.test(refusal) || refusal.startsWith("unknown"))).toEqual([]);
  });
  afterAll(async () => {
    await world.app?.stop();
    world.github?.stop();
  });
  /** A new repository, and a pull request on it whose review is over. */
  async function reviewed(files, pullOptions = {}, baseFiles = {}) {
    const pull = world.github.createRepository({ ...PROJECT, ...baseFiles }).openPull(files, pullOptions);
    await world.app.idle();
    return pull;
  }
  return Object.assign(world, { reviewed, idle: () => world.app.idle() });
}

export const conclusions = (runs) => runs.map(({ conclusion }) => conclusion);
export const places = (list) =>
  list.map(({ path, line, start_line }) => `${path.split("/").at(-1)}:${line ?? start_line}`);
