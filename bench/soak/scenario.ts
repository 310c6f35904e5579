// The pull requests of a soak, and what each must end with.
import type { Pull } from "../../test/support/github/pull.js";
import type { StandIn } from "../../test/support/github/stand-in.js";
import type { Event } from "../../test/support/github/webhooks.js";
import { adding, AN_ERROR, CLEAN, DP_TEXT, hardcoded, PROJECT } from "../../test/support/github/project.js";

export interface Story {
  readonly pull: Pull;
  /** The event of the opening. */
  readonly opened: Event;
  /** Each makes something happen on GitHub. */
  readonly steps: (() => unknown)[];
  readonly conclusion: "success" | "failure";
  readonly annotations: number;
  /** The comments that are neither fixed nor ignored at the end. */
  readonly openThreads: number;
}

const REPOSITORIES = 6;
const INSTALLATIONS = 3;
const MANY_TEXTS = Array.from({ length: 70 }, (_, index) => hardcoded(`Text ${index}`));

function storyOf(pull: Pull, kind: number): Omit<Story, "pull" | "opened"> {
  const push =
    (...views: string[]) =>
    () =>
      pull.push(adding(...views));
  const forcePush =
    (...views: string[]) =>
    () =>
      pull.push(adding(...views), pull.repository.tip());
  const stories: Omit<Story, "pull" | "opened">[] = [
    { steps: [push(DP_TEXT, AN_ERROR), push(CLEAN)], conclusion: "success", annotations: 0, openThreads: 0 },
    {
      steps: [push(CLEAN, DP_TEXT), forcePush(DP_TEXT, AN_ERROR)],
      conclusion: "failure",
      annotations: 2,
      openThreads: 2,
    },
    {
      steps: [push(DP_TEXT, AN_ERROR), () => pull.comment("/lint ignore InOrMmUsage")],
      conclusion: "success",
      annotations: 1,
      openThreads: 1,
    },
    {
      steps: [() => pull.comment("/lint explain SpUsage"), push(DP_TEXT, ...MANY_TEXTS)],
      conclusion: "success",
      annotations: 71,
      openThreads: 6,
    },
  ];
  return stories[kind % stories.length] as (typeof stories)[number];
}

export function openPulls(github: StandIn, count: number): Story[] {
  const repositories = Array.from({ length: REPOSITORIES }, (_, index) =>
    github.createRepository(PROJECT, { installation: 1 + (index % INSTALLATIONS) }),
  );
  return repositories.flatMap((repository) =>
    Array.from({ length: count / REPOSITORIES }, (_, index) => {
      const [opened] = github.webhooks.withheld(() => repository.openPull(adding(DP_TEXT)));
      const pull = repository.pulls[index] as Pull;
      return { pull, opened: opened as Event, ...storyOf(pull, repository.id + index) };
    }),
  );
}

/** What is wrong at the end. */
export function faultsOf({ pull, conclusion, annotations, openThreads }: Story): string[] {
  const { check, threads, reviews, botComments, repository } = pull;
  const repeats = (keys: string[]) => keys.length - new Set(keys).size;
  const headline = (body: string) => /^\*\*(Warning|Error)\*\*.*/m.exec(body)?.[0] ?? body;
  const own = repository.checkRuns.filter(({ external_id }) => external_id?.split(":")[1] === String(pull.number));
  const comparisons = {
    conclusion: [check?.conclusion, conclusion],
    annotations: [check?.annotations.length, annotations],
    "open threads": [threads.filter(({ body }) => !body.startsWith(">")).length, openThreads],
    "unfinished runs": [own.filter(({ status }) => status !== "completed").length, 0],
    "repeated comments": [repeats(threads.map(({ body }) => headline(body))) + Math.max(botComments.length - 1, 0), 0],
    "repeated reviews": [repeats(reviews.map(({ commit_id }) => commit_id)), 0],
  };
  return Object.entries(comparisons)
    .filter(([, [actual, expected]]) => actual !== expected)
    .map(([name, [actual, expected]]) => `${repository.name}#${pull.number}: ${name} ${actual}, not ${expected}`);
}
