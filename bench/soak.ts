// npm run soak [-- embedded|redis [SEED]]: deliveries repeated and out of order, while GitHub fails and workers die.
import "../scripts/loopback-only.js";
import { rmSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import fc from "fast-check";
import {
  BAD_GATEWAY,
  failure,
  type Fault,
  HANG_UP,
  LOST_ANSWER,
  secondaryLimit,
} from "../test/support/github/faults.js";
import { RunningApp } from "../test/support/github/running-app.js";
import { StandIn } from "../test/support/github/stand-in.js";
import type { Delivery, Event, Webhooks } from "../test/support/github/webhooks.js";
import { startRedis } from "../test/support/redis.js";
import { temporaryFolder } from "../test/support/repository.js";
import { until } from "../test/support/waiting.js";
import { faultsOf, openPulls, type Story } from "./soak/scenario.js";

const PULLS = 60;
const DELIVERIES = 300;
const FAILING_SHARE = 0.1;
const DELIVERY_GAP_MILLISECONDS = 200;
const MEAN_LIFE_MILLISECONDS = 8000;
const DEADLINE_MILLISECONDS = 8 * 60_000;
const FAULTS: Fault[] = [BAD_GATEWAY, failure(503, "Unavailable"), LOST_ANSWER, HANG_UP, secondaryLimit(0)];

function dice(seed: number) {
  const values = fc.sample(fc.noBias(fc.nat(999_999)), { seed, numRuns: 50_000 });
  let used = 0;
  const random = () => (values[used++ % values.length] ?? 0) / 1_000_000;
  return { random, pick: <T>(items: readonly T[]) => items[Math.floor(random() * items.length)] as T };
}

type Dice = ReturnType<typeof dice>;

/** Things happen in their order. Their events are sent late, in any order, and some of them again. */
async function deliverAll(webhooks: Webhooks, stories: Story[], { random, pick }: Dice): Promise<Delivery[]> {
  const unsent = stories.map(({ opened }) => opened);
  const sent: Event[] = [];
  const answers: Promise<Delivery>[] = [];
  for (let left = DELIVERIES; left > 0; left--) {
    const unfinished = stories.filter(({ steps }) => steps.length > 0);
    if (unfinished.length > 0 && (random() < 0.6 || unsent.length === 0)) {
      unsent.push(...webhooks.withheld(() => pick(unfinished).steps.shift()?.()));
    }
    const owed = unsent.length + stories.flatMap(({ steps }) => steps).length;
    const isRepeat = sent.length > 0 && random() * left >= owed;
    const event = pick(isRepeat ? sent : unsent);
    if (!isRepeat) sent.push(...unsent.splice(unsent.indexOf(event), 1));
    answers.push(webhooks.send(event));
    await sleep(DELIVERY_GAP_MILLISECONDS);
  }
  return Promise.all(answers);
}

async function killAtRandom(workers: RunningApp[], { random, pick }: Dice, isOver: () => boolean): Promise<number> {
  for (let kills = 0; ; kills++) {
    await sleep(MEAN_LIFE_MILLISECONDS * (0.25 + 1.5 * random()));
    if (isOver()) return kills;
    const victim = pick(workers);
    await victim.stop("SIGKILL");
    await victim.restart();
  }
}

function report(name: string, github: StandIn, deliveries: Delivery[], figures: Record<string, number>): void {
  const times = deliveries
    .flatMap(({ status, milliseconds }) => (status === 200 ? [milliseconds] : []))
    .sort((a, b) => a - b);
  const at = (share: number) => times[Math.ceil(share * times.length) - 1]?.toFixed(0);
  const { kills, faults, seconds } = figures;
  console.log(`${name}: ${deliveries.length} deliveries for ${PULLS} pull requests in ${seconds} s`);
  console.log(
    `  ${kills} kills, ${faults} of ${github.requests.length} replies failed, ${deliveries.length - times.length} deliveries missed`,
  );
  console.log(`  the webhook's answer: p50 ${at(0.5)} ms, p99 ${at(0.99)} ms`);
}

async function soak(name: string, seed: number): Promise<boolean> {
  const folder = (process.env.LINTEL_TEST_FOLDER = temporaryFolder());
  const github = await StandIn.start(folder);
  const redis = name === "redis" ? await startRedis() : undefined;
  const apps: RunningApp[] = [];
  try {
    const env = { REDIS_URL: redis?.newUrl(), LINTEL_LOCK_SECONDS: "6", LINTEL_RETRY_MS: "50", LINTEL_ANALYZERS: "1" };
    for (const role of redis ? (["web", "worker", "worker"] as const) : [undefined])
      apps.push(await RunningApp.start(github, { role, env }));
    const stories = openPulls(github, PULLS);
    const [start, luck] = [Date.now(), dice(seed + 1)];
    let [faults, isOver] = [0, false];
    github.faults.add(() => (luck.random() < FAILING_SHARE && ++faults ? luck.pick(FAULTS) : undefined));

    const killing = killAtRandom(redis ? apps.slice(1) : apps, dice(seed + 2), () => isOver);
    const deliveries = await deliverAll(github.webhooks, stories, dice(seed)).finally(() => (isOver = true));
    const kills = await killing;
    const hasArrived = ({ event }: Delivery) =>
      github.webhooks.deliveries.some((other) => other.event === event && other.status === 200);
    await until("the missed deliveries to be recovered", () => deliveries.every(hasArrived));
    await apps[0]?.idle(DEADLINE_MILLISECONDS);

    report(name, github, deliveries, { kills, faults, seconds: Math.round((Date.now() - start) / 1000) });
    const wrong = stories.flatMap(faultsOf);
    console.log(
      wrong.length === 0 ? "  every pull request has the right check run, and no comment twice" : wrong.join("\n"),
    );
    return wrong.length === 0;
  } finally {
    await Promise.all(apps.map((app) => app.stop("SIGTERM")));
    await redis?.stop();
    github.stop();
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
    delete process.env.LINTEL_TEST_FOLDER;
  }
}

const [only, seed = "1"] = process.argv.slice(2);
for (const name of only ? [only] : ["embedded", "redis"]) {
  if (!(await soak(name, Number(seed)))) process.exitCode = 1;
}
