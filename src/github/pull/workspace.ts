import { join } from "node:path";
import { messageOf } from "../../core/errors.js";
import { Mirror } from "../../git/mirror.js";
import { isDiskFull, RemoteError } from "../../git/mirror-git.js";
import {
  AnalysisFailed,
  type AnalysisRequest,
  type Answers,
  type ReviewRequest,
} from "../../jobs/analysis/messages.js";
import { RetryLater } from "../../jobs/queue.js";
import { statusOf } from "../api/errors.js";
import type { Session } from "../session.js";

export interface Workspace {
  readonly mirror: Mirror;
  /** What every analysis of this repository is given. */
  readonly options: ReviewRequest["options"];
  ask<R extends AnalysisRequest>(request: R): Promise<Answers[R["kind"]]>;
}

/** Past this, fetching a mirror anew is cheaper than reading it, and drops the commits of closed pull requests. */
const MOST_PACKS = 200;

function mayBeDamage(error: unknown): boolean {
  if (error instanceof AnalysisFailed) return error.kind === "crash";
  return !(error instanceof RemoteError || error instanceof RetryLater) && statusOf(error) === undefined;
}

/** Runs `work` on the repository's mirror and cache. If they may be to blame for a failure, once more on new ones. */
export function inWorkspace<T>(
  session: Session,
  stop: AbortSignal,
  work: (space: Workspace) => Promise<T>,
): Promise<T> {
  const { services, job, client, log } = session;
  const { workspaces, analyzers, access, jobSeconds } = services;
  const token = (refresh: boolean) => client.repeat(() => access.gitToken(job.installation, job.repository, refresh));
  analyzers.warmUp();

  return workspaces.use(job.installation, job.repository.id, async (folder) => {
    const deadline = new AbortController();
    const tooSlow = new AnalysisFailed(`The job passed its time limit of ${jobSeconds} s`, "final");
    const timer = setTimeout(() => deadline.abort(tooSlow), jobSeconds * 1000);
    const signal = AbortSignal.any([stop, deadline.signal]);
    const workspace: Workspace = {
      mirror: new Mirror(join(folder, "mirror.git"), { url: job.repository.cloneUrl, token }, signal),
      options: {
        cacheDir: join(folder, "cache"),
        rulePacks: services.rulePacks,
        trustRules: services.trustsRules(job.repository),
      },
      ask: (request) => analyzers.ask(folder, request, signal),
    };
    try {
      if ((await workspace.mirror.countPacks()) > MOST_PACKS) await workspaces.wipe(folder);
      return await work(workspace);
    } catch (error) {
      signal.throwIfAborted();
      if (!mayBeDamage(error)) throw error;
      log.warn({ reason: messageOf(error) }, "Starting again with a new mirror and cache");
      await workspaces.wipe(folder);
      if (isDiskFull(error)) await workspaces.shrinkTo(0);
      return await work(workspace);
    } finally {
      clearTimeout(timer);
    }
  });
}
