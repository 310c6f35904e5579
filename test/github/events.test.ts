import { expect, test } from "vitest";
import { jobOf } from "../../src/github/events.js";

const sha = "a".repeat(40);
const repository = { id: 1, name: "app", owner: { login: "example" }, clone_url: "", html_url: "" };
const pull_request = { number: 3, head: { sha } };
const comment = { id: 1, body: "/lint help", user: { login: "someone", type: "User" } };

test.each([
  ["a new title", "pull_request", { action: "edited", pull_request, changes: { title: { from: "Old" } } }],
  ["a label", "pull_request", { action: "labeled", pull_request }],
  ["the suite that a push brings", "check_suite", { action: "requested", check_suite: { head_sha: sha } }],
  ["a command on a plain issue", "issue_comment", { action: "created", comment, issue: { number: 3 } }],
  ["an edited command", "issue_comment", { action: "edited", comment, issue: { number: 3, pull_request: {} } }],
  ["a ping", "ping", {}],
])("%s asks for nothing", (_, event, payload) => {
  expect(jobOf(event, "id", { ...payload, repository })).toBeUndefined();
});

test("an entry of the merge queue whose ref names no pull request is still checked", () => {
  const merge_group = { head_sha: sha, base_sha: sha, head_ref: "refs/heads/queue", base_ref: "refs/heads/release/2" };
  const job = jobOf("merge_group", "id", { action: "checks_requested", merge_group, repository });
  expect(job).toMatchObject({ kind: "merge-group", baseBranch: "release/2", pull: undefined });
});
