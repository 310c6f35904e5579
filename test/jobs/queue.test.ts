import { afterEach, expect, test } from "vitest";
import { EmbeddedQueue } from "../../src/jobs/embedded-queue.js";
import { RetryLater } from "../../src/jobs/queue.js";
import { RedisQueue } from "../../src/jobs/redis-queue.js";
import { decodeJob, encodeJob } from "../../src/jobs/stored-job.js";
import { describeBothQueues } from "../support/queues.js";
import { temporaryFolder } from "../support/repository.js";
import { until } from "../support/waiting.js";

const repository = { id: 1, owner: "example", name: "app", cloneUrl: "", webUrl: "" };
const job = (delivery: string, pull = 1, installation = 1) =>
  ({ kind: "review", delivery, installation, repository, pull }) as const;
const untilAborted = ({ signal }) =>
  new Promise((_, reject) => signal.addEventListener("abort", () => reject(signal.reason)));

describeBothQueues((newUrl) => {
  const open = new Set();
  afterEach(() => Promise.all([...open].map(close)));

  function close(queue) {
    open.delete(queue);
    return queue.close(0);
  }

  /** Each queue that it makes is on the same store. */
  function newStore() {
    const [url, folder] = [newUrl(), temporaryFolder()];
    const options = { concurrency: 4, retryMilliseconds: 1, lockMilliseconds: 5000, onError: console.error };
    return async (run?) => {
      const queue = url ? new RedisQueue(url, options) : new EmbeddedQueue(folder, options);
      open.add(queue);
      if (run) await queue.work({ run, onBroadcast: async () => undefined });
      return queue;
    };
  }

  const drained = (queue) => until("the queue to empty", async () => (await queue.depth()) === 0);

  test("a pull request's jobs run one at a time, in order, while another's go ahead", async () => {
    const steps = [];
    const queue = await newStore()(async ({ delivery }) => {
      steps.push(`start ${delivery}`);
      if (delivery === "a") await until("the other pull request", () => steps.includes("end other"));
      steps.push(`end ${delivery}`);
    });
    for (const one of [job("a"), job("b"), job("c"), job("other", 2)]) await queue.add(one);
    await drained(queue);
    expect(steps.filter((step) => !step.endsWith("other"))).toEqual([
      "start a",
      "end a",
      "start b",
      "end b",
      "start c",
      "end c",
    ]);
  });

  test("a job that fails is tried again, and one that must wait loses no attempt", async () => {
    const attempts = [];
    const queue = await newStore()(async (_, { attempt }) => {
      attempts.push(attempt);
      if (attempts.length === 1) throw new RetryLater("Limited", 5);
      if (attempts.length < 4) throw new Error("Failed");
    });
    await queue.add(job("a"));
    await drained(queue);
    expect(attempts).toEqual([1, 1, 2, 3]);
  });

  test("a new job wakes a pull request that is waiting", async () => {
    const seen = [];
    const queue = await newStore()(async ({ delivery }) => {
      if (seen.push(delivery) === 1) throw new RetryLater("Limited", 3_600_000);
    });
    await queue.add(job("a"));
    await until("the first attempt", () => seen.length > 0);
    await queue.add(job("b"));
    await drained(queue);
    expect(seen).toEqual(["a", "a", "b"]);
  });

  test("a job that was cut short goes on in the next process, which learns what it had begun", async () => {
    const newQueue = newStore();
    let hasBegun = false;
    const first = await newQueue(async (_, context) => {
      await context.begin("commit");
      hasBegun = true;
      await untilAborted(context);
    });
    await first.add(job("a"));
    await until("the job", () => hasBegun);
    await close(first);
    const resumed = [];
    await drained(await newQueue(async ({ delivery }, { begun }) => void resumed.push([delivery, begun])));
    expect(resumed).toEqual([["a", ["commit"]]]);
  });

  test("an installation that floods the queue leaves room for the others", async () => {
    const running = [];
    const queue = await newStore()(async ({ installation }, context) => {
      running.push(installation);
      await untilAborted(context);
    });
    for (let pull = 1; pull <= 20; pull++) await queue.add(job("flood", pull));
    await queue.add(job("quiet", 1, 2));
    await until("the quiet installation", () => running.includes(2));
    expect(running).toEqual([1, 1, 2]);
  });
});

test("a stored job of a later version is kept for a later Lintel, and a damaged one is not", () => {
  expect(decodeJob(encodeJob(job("a")))).toMatchObject({ version: 1, job: job("a") });
  expect(decodeJob(`{"version":2,"job":{"kind":"new"}}`)).toBe("newer");
  expect(decodeJob(`{"version":1,"job":{"ki`)).toBe("damaged");
});
