import type { Issue } from "../../api/issue.js";
import { idsOf } from "../../config/issue-names.js";
import { readPull } from "../pull/pull-request.js";
import { inWorkspace } from "../pull/workspace.js";
import type { Session } from "../session.js";

async function builtInIssues(): Promise<readonly Issue[]> {
  const [{ builtInRegistry }, { ruleSetOf }] = await Promise.all([
    import("../../checks/index.js"),
    import("../../rules/rule-set.js"),
  ]);
  return ruleSetOf(builtInRegistry).issues;
}

/** A team's rules and the operator's may be code, so an analyzer loads them. */
async function repositoryIssues(session: Session, number: number): Promise<readonly Issue[]> {
  const { baseBranch } = await readPull(session, number);
  return inWorkspace(session, session.context.signal, async ({ mirror, options, ask }) =>
    ask({ kind: "issues", mirror: mirror.folder, baseTip: await mirror.fetchBranch(baseBranch), options }),
  );
}

export function findIssue(issues: readonly Issue[], name: string): Issue | undefined {
  const wanted = name.toLowerCase();
  return issues.find((issue) => idsOf(issue).some((id) => id.toLowerCase() === wanted));
}

/** The issues among which to look for these names. The built-in ones cost no fetch, so they are tried first. */
export async function issuesFor(session: Session, pull: number, names: readonly string[]): Promise<readonly Issue[]> {
  if (names.length === 0) return [];
  const builtIn = await builtInIssues();
  return names.every((name) => findIssue(builtIn, name)) ? builtIn : repositoryIssues(session, pull);
}
