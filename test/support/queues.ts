import { afterAll, beforeAll, describe } from "vitest";
import { hasRedis, startRedis } from "./redis.js";

/** Runs one suite on each queue. `newUrl` gives an empty Redis database, or undefined for the embedded queue. */
export function describeBothQueues(suite: (newUrl: () => string | undefined) => void) {
  describe("on the embedded queue", () => suite(() => undefined));
  if (!hasRedis) process.stderr.write("Skipping the tests on Redis: redis-server is not installed.\n");
  describe.skipIf(!hasRedis)("on Redis", () => {
    let redis;
    beforeAll(async () => void (redis = await startRedis()));
    afterAll(() => redis?.stop());
    suite(() => redis.newUrl());
  });
}
