import "../loopback-only.js";
import { rmSync } from "node:fs";
import { delimiter, resolve } from "node:path";
import { UsageError } from "../../src/core/errors.js";
import { RunningApp } from "../../test/support/github/running-app.js";
import { StandIn } from "../../test/support/github/stand-in.js";
import { temporaryFolder } from "../../test/support/repository.js";
import { openRevisions, openSample } from "./changes.js";
import { printPosted } from "./print.js";

const PATIENCE_MILLISECONDS = 30 * 60_000;

/** The App gets no other part of the environment. Every repository of the stand-in belongs to `example`. */
function ruleSettings() {
  const { LINTEL_TRUSTED_REPOS, LINTEL_RULES, INIT_CWD = "" } = process.env;
  const packs = LINTEL_RULES?.split(delimiter).filter(Boolean);
  return { LINTEL_TRUSTED_REPOS, LINTEL_RULES: packs?.map((path) => resolve(INIT_CWD, path)).join(delimiter) };
}

async function demo(args: string[]): Promise<void> {
  const [repository, base = "", head = ""] = args;
  if (args.length !== 0 && args.length !== 3) throw new UsageError("usage: npm run demo [-- REPOSITORY BASE HEAD]");
  const folder = temporaryFolder();
  const github = await StandIn.start(folder);
  let app: RunningApp | undefined;
  try {
    app = await RunningApp.start(github, { folder, env: ruleSettings() });
    console.log(`The App is at ${app.url}, and a stand-in for GitHub at ${github.url}.`);
    const pull =
      repository === undefined
        ? openSample(github)
        : openRevisions(github, resolve(process.env.INIT_CWD ?? "", repository), base, head);
    const start = performance.now();
    console.log(`Opened a pull request from ${pull.repository.tip().slice(0, 7)} to ${pull.head.slice(0, 7)}.`);
    await app.idle(PATIENCE_MILLISECONDS);
    const seconds = ((performance.now() - start) / 1000).toFixed(1);
    printPosted(pull);
    const calls = github.requests.filter(({ operation }) => operation !== "git").length;
    console.log(`\nReviewed in ${seconds} s, with ${calls} calls to GitHub's API.`);
  } finally {
    await app?.stop("SIGTERM");
    github.stop();
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  }
}

await demo(process.argv.slice(2)).catch((error: unknown) => {
  if (!(error instanceof UsageError)) throw error;
  console.error(error.message);
  process.exitCode = 2;
});
