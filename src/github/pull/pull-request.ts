import { setTimeout as sleep } from "node:timers/promises";
import type { ReviewJob } from "../../jobs/job.js";
import { unlessRefused } from "../api/errors.js";
import type { Session } from "../session.js";

export interface PullRequest {
  readonly number: number;
  readonly head: string;
  readonly baseBranch: string;
  readonly author: string | undefined;
  readonly isOpen: boolean;
  readonly isDraft: boolean;
  readonly updatedAt: string;
}

const LAG_WAITS_MILLISECONDS = [250, 1000, 2000, 4000];

export async function readPull({ client, repo }: Session, number: number): Promise<PullRequest> {
  const { data } = await client.octokit.rest.pulls.get({ ...repo, pull_number: number });
  return {
    number,
    head: data.head.sha,
    baseBranch: data.base.ref,
    author: data.user?.login,
    isOpen: data.state !== "closed",
    isDraft: data.draft === true,
    updatedAt: data.updated_at,
  };
}

/** Tells an API that lags a delivery from a delivery that came late. Times are in whole seconds, so they may tie. */
function lags(pull: PullRequest, expected: ReviewJob["expected"]): boolean {
  if (!expected || pull.head === expected.head) return false;
  const age = Date.parse(expected.updatedAt ?? "") - Date.parse(pull.updatedAt);
  return age > 0 || (pull.head === expected.previousHead && !(age < 0));
}

/** The pull request as it is now, whatever the delivery said, once the API has caught up with that delivery. */
export async function readCurrentPull(session: Session, job: ReviewJob): Promise<PullRequest> {
  let pull = await readPull(session, job.pull);
  for (const wait of LAG_WAITS_MILLISECONDS) {
    if (!lags(pull, job.expected)) return pull;
    await sleep(wait, undefined, { signal: session.context.signal });
    pull = await readPull(session, job.pull);
  }
  if (lags(pull, job.expected) && session.context.attempt < 3) throw new Error("GitHub does not show the push yet");
  return pull;
}

/** Asked of GitHub, since `author_association` is a relationship and not a right. */
export async function mayWrite({ client, repo }: Session, username: string | undefined): Promise<boolean> {
  if (!username) return false;
  const answer = await unlessRefused(client.octokit.rest.repos.getCollaboratorPermissionLevel({ ...repo, username }));
  return ["admin", "maintain", "write"].includes(answer?.data.permission ?? "none");
}
