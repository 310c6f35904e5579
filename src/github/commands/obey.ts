import type { CommandJob } from "../../jobs/job.js";
import { RetryLater } from "../../jobs/queue.js";
import { GaveUp, isHopeless, reasonToShow } from "../jobs/failure.js";
import { reviewPull } from "../jobs/review-pull.js";
import { settleAll } from "../jobs/settle.js";
import { ledgerIn, saveLedger } from "../pull/ignores.js";
import { listReviewComments, listTimeline, ofKind } from "../pull/own-comments.js";
import { mayWrite } from "../pull/pull-request.js";
import type { Session } from "../session.js";
import { text } from "../text/markdown.js";
import { refusalOf } from "./answers.js";
import { issuesFor } from "./catalog.js";
import { interpret, namesIn, needsWritePermission } from "./interpret.js";
import { parseCommands } from "./parse.js";
import { findReply, react, reply } from "./respond.js";

export async function obeyComment(session: Session, job: CommandJob): Promise<void> {
  const { kind, comment, ...delivered } = job;
  const given = parseCommands(comment.body);
  const [timeline, reviewComments, isAllowed] = await settleAll([
    listTimeline(session, job.pull),
    listReviewComments(session, job.pull),
    !given.some(needsWritePermission) || mayWrite(session, comment.author),
  ]);
  const said = [...timeline, ...reviewComments];
  const isAnswered = !!findReply(comment.place === "thread" ? reviewComments : timeline, job);
  const commands = given.filter((command) => isAllowed || !needsWritePermission(command));
  const thread = ofKind("thread", reviewComments).find(({ id }) => id === comment.inReplyTo);
  const ledger = ledgerIn(timeline);

  const issues = await issuesFor(session, job.pull, namesIn(commands, thread)).catch(async (error: unknown) => {
    if (error instanceof RetryLater || !isHopeless(error, session)) throw error;
    const reason = reasonToShow(error, session);
    if (!isAnswered) await reply(session, job, [`Lintel could not read this repository's rules. ${text(reason)}`]);
    throw new GaveUp(reason);
  });
  const { orders, answers, hasMistake } = interpret(commands, { comment, thread, issues, orders: ledger.orders });
  if (orders.length > ledger.orders.length) await saveLedger(session, job.pull, { ...ledger, orders });
  await react(session, job, hasMistake || !isAllowed ? "confused" : "+1");

  const refuses = !isAllowed && !ofKind("reply", said).some(({ marker }) => marker.refused === comment.author);
  if (refuses) answers.unshift(refusalOf(comment.author));
  if (answers.length > 0 && !isAnswered) await reply(session, job, answers, refuses ? comment.author : undefined);

  const rerun = commands.some(({ verb }) => verb === "rerun");
  if (rerun || orders.some((order) => order.comment === comment.id)) {
    await reviewPull(session, { kind: "review", ...delivered, rerun });
  }
}
