import { join } from "node:path";
import type { Logger } from "probot";
import { messageOf, UsageError } from "../../core/errors.js";
import { isDiskFull } from "../../git/mirror-git.js";
import { claimFolder } from "../../jobs/folder-claim.js";
import type { Job } from "../../jobs/job.js";
import type { JobQueue } from "../../jobs/queue.js";
import { operatorPacks } from "../../rules/operator.js";
import { AppAccess, probotFor } from "./app-access.js";
import { type Environment, loadDotEnv, readCredentials, readEnvironment, type Role } from "../environment.js";
import { openLog } from "./log.js";
import { Metrics } from "./metrics.js";
import { Recovery } from "./recovery.js";
import { offerRegistration } from "./register.js";
import { listenForStatus, statusPages } from "./status.js";
import { startWeb } from "./web.js";
import { startWorker } from "./worker.js";

export interface ServeOptions {
  readonly role: Role;
  readonly rules?: readonly string[];
}

async function openQueue(environment: Environment, log: Logger): Promise<JobQueue> {
  const options = {
    concurrency: environment.LINTEL_CONCURRENCY,
    retryMilliseconds: environment.LINTEL_RETRY_MS,
    onError: (error: unknown) => log.error({ reason: messageOf(error) || String(error) }, "The queue met an error"),
  };
  if (environment.REDIS_URL) {
    const { RedisQueue } = await import("../../jobs/redis-queue.js");
    return new RedisQueue(environment.REDIS_URL, {
      ...options,
      lockMilliseconds: environment.LINTEL_LOCK_SECONDS * 1000,
    });
  }
  const folder = join(environment.LINTEL_DATA_DIR, "queue");
  const isOurs = await claimFolder(folder).catch((error: unknown) => {
    throw new UsageError(`LINTEL_DATA_DIR cannot be used: ${messageOf(error)}`);
  });
  if (!isOurs) throw new UsageError(`another Lintel is using ${folder}; to run several, set REDIS_URL`);
  const { EmbeddedQueue } = await import("../../jobs/embedded-queue.js");
  return new EmbeddedQueue(folder, options);
}

function nextSignal(): Promise<string> {
  return new Promise((resolve) => {
    const hear = (signal: string) => {
      // A second Ctrl-C ends the process at once, which loses nothing.
      process.off("SIGINT", hear);
      resolve(signal);
    };
    process.on("SIGINT", hear).on("SIGTERM", hear);
  });
}

/** Resolves once the App has been told to stop and has drained. A registration page goes on after it resolves. */
export async function serve({ role, rules }: ServeOptions): Promise<"stopped" | "registering"> {
  loadDotEnv();
  const environment = readEnvironment(process.env);
  if (role !== "all" && !environment.REDIS_URL) throw new UsageError(`--role ${role} needs REDIS_URL`);
  const credentials = readCredentials(process.env, environment, role);
  if (!credentials) return offerRegistration().then(() => "registering");

  const App = probotFor(credentials, environment);
  const rulePacks = operatorPacks(rules, process.env);
  const log = await openLog(environment);
  const access = await AppAccess.open(App, environment, log);
  const queue = await openQueue(environment, log);
  const metrics = new Metrics(queue);
  const pages = statusPages(queue, metrics);
  const services =
    role === "web" ? undefined : await startWorker({ environment, rulePacks, access, queue, metrics, log });
  const signalled = nextSignal();
  const store = (job: Job) =>
    queue.add(job).catch(async (error: unknown) => {
      if (!services || !isDiskFull(error)) throw error;
      await services.workspaces.shrinkTo(services.workspaces.bytes / 2);
      await queue.add(job);
    });

  const recovery = new Recovery(access.asApp, log);
  let stopWeb: (() => Promise<void>) | undefined;
  if (role !== "worker") {
    stopWeb = await startWeb({ App, environment, log, metrics, pages, store, onRefused: () => recovery.hurry() });
    void recovery.run();
  } else {
    if (environment.PORT) {
      await listenForStatus(pages, environment.HOST, environment.PORT).catch((error: unknown) =>
        log.warn({ reason: messageOf(error) }, "This worker has no /healthz and no /metrics"),
      );
    }
    log.info("Waiting for jobs");
  }

  log.info({ signal: await signalled }, "Finishing the running jobs");
  recovery.stop();
  await stopWeb?.();
  await queue.close(environment.LINTEL_DRAIN_SECONDS * 1000);
  await services?.analyzers.close();
  log.info("Stopped");
  return "stopped";
}
