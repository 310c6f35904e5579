import type { MergeGroupJob } from "../../jobs/job.js";
import { unlessRefused } from "../api/errors.js";
import { Check } from "../check/check-run.js";
import { readPull } from "../pull/pull-request.js";
import type { Session } from "../session.js";
import { assess, concludeCheck, readBackground } from "./assess.js";
import { concludingOnFailure } from "./failure.js";

/** An entry of the merge queue gets the check and no comments. It is judged as its pull request was, ignores included. */
export async function reviewMergeGroup(session: Session, job: MergeGroupJob): Promise<void> {
  const subject = { head: job.head, pull: job.pull, queueBase: job.base };
  const check = await Check.read(session, subject);
  if (check.hasGivenUp) return;
  await concludingOnFailure(session, check, async () => {
    if (check.runs.length === 0 || (job.rerun && !check.hasAnswered)) await check.start();
    const pull = job.pull === undefined ? undefined : await unlessRefused(readPull(session, job.pull));
    const baseBranch = job.baseBranch ?? pull?.baseBranch;
    const assessment = await assess(session, { ...subject, baseBranch }, await readBackground(session, pull), {
      signal: session.context.signal,
      proceeds: async () => true,
    });
    if (assessment) await concludeCheck(session, check, assessment);
  });
}
