// Review threads, the one thing that REST lacks, answered through GitHub's own schema.
import { readFileSync } from "node:fs";
import { buildSchema, graphql } from "graphql";
import { lazy } from "../../../../src/core/collections.js";
import { packagePath } from "../../../../src/core/package.js";
import type { HostedRepository } from "../hosted-repository.js";
import type { ReviewComment } from "../model.js";
import { allows, type Grant } from "../tokens.js";
import type { Answer } from "./route.js";

const schema = lazy(() =>
  buildSchema(readFileSync(packagePath("node_modules/@octokit/graphql-schema/schema.graphql"), "utf8"), {
    assumeValid: true,
    noLocation: true,
  }),
);

const threadId = ({ id }: ReviewComment) => `PRRT_${id}`;

function nodeOf(thread: ReviewComment) {
  const { isResolved, id } = thread;
  const rights = { viewerCanResolve: !isResolved, viewerCanUnresolve: isResolved };
  return { id: threadId(thread), isResolved, ...rights, comments: { nodes: [{ fullDatabaseId: String(id) }] } };
}

export async function answerGraphql(
  repositories: HostedRepository[],
  { permissions }: Grant,
  { query, variables }: { query: string; variables?: Record<string, unknown> },
): Promise<Answer> {
  const setResolved =
    (isResolved: boolean) =>
    ({ input }: { input: { threadId: string } }) => {
      if (!allows(permissions, "contents:write")) throw new Error("Resource not accessible by integration");
      const threads = repositories.flatMap(({ pulls }) => pulls.flatMap((pull) => pull.threads));
      const thread = threads.find((one) => threadId(one) === input.threadId);
      if (!thread) throw new Error(`Could not resolve to a node with the global id of '${input.threadId}'`);
      return { thread: nodeOf(Object.assign(thread, { isResolved })) };
    };
  const repository = ({ name }: { name: string }) => ({
    pullRequest: ({ number }: { number: number }) => ({
      reviewThreads({ first, after = "0" }: { first: number; after?: string }) {
        if (!(first <= 100)) throw new Error("Requesting more than 100 records exceeds the limit");
        const threads = repositories.find((one) => one.name === name)?.pulls[number - 1]?.threads ?? [];
        const end = Number(after) + first;
        return {
          nodes: threads.slice(Number(after), end).map(nodeOf),
          pageInfo: { hasNextPage: end < threads.length, endCursor: String(end) },
        };
      },
    }),
  });
  const rootValue = { repository, resolveReviewThread: setResolved(true), unresolveReviewThread: setResolved(false) };
  const { data, errors } = await graphql({ schema: schema(), source: query, variableValues: variables, rootValue });
  const typeOf = (message: string) => (message.includes("not accessible") ? "FORBIDDEN" : "UNPROCESSABLE");
  return { data: { data, errors: errors?.map(({ message }) => ({ type: typeOf(message), message })) } };
}
