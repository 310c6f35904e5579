// GitHub never sends a failed delivery again by itself, but it keeps each for some days, and does so when asked.
import { setTimeout as sleep } from "node:timers/promises";
import { messageOf } from "../../core/errors.js";
import { type Connection, GitHubClient, REPEATABLE } from "../api/client.js";
import { isRefusal, unlessRefused } from "../api/errors.js";
import { isWanted } from "../events.js";
import type { Log } from "../session.js";

const MINUTE = 60_000;
/** On Enterprise Server. GitHub's own service keeps three days. */
const KEPT_MILLISECONDS = 7 * 24 * 60 * MINUTE;
const PERIOD_MILLISECONDS = 10 * MINUTE;
const HURRIED_MILLISECONDS = MINUTE / 2;
/** A delivery can take minutes to show in the list. */
const OVERLAP_MILLISECONDS = 5 * MINUTE;
/** A busy App has a thousand pages. This many in a row without a failure mean that the outage has been passed. */
const MOST_SOUND_PAGES = 30;

/** Oldest first. Ids pass 2^53, so they are kept as text. */
async function findMissed({ octokit }: GitHubClient, since: number): Promise<string[]> {
  const missed = new Map<string, string>();
  const received = new Set<string>();
  let soundPages = 0;
  // Unfiltered: only the successes show which failures have been made good.
  for await (const { data } of octokit.paginate.iterator("GET /app/hook/deliveries", { per_page: 100 })) {
    const recent = data.filter(({ delivered_at }) => !(Date.parse(delivered_at) < since));
    const before = missed.size;
    for (const { id, guid, status_code, event, action } of recent) {
      if (status_code >= 200 && status_code < 300) received.add(guid);
      else if (isWanted(event, action) && !received.has(guid) && !missed.has(guid)) missed.set(guid, String(id));
    }
    soundPages = missed.size > before ? 0 : soundPages + 1;
    if (recent.length < data.length || soundPages === MOST_SOUND_PAGES) break;
  }
  return [...missed].flatMap(([guid, id]) => (received.has(guid) ? [] : [id])).reverse();
}

/** Resolves to how many deliveries it asked for. */
export async function recoverDeliveries(client: GitHubClient, since: number): Promise<number> {
  const missed = await findMissed(client, since);
  for (const id of missed) {
    await unlessRefused(client.octokit.request(`POST /app/hook/deliveries/${id}/attempts`, REPEATABLE));
  }
  return missed.length;
}

/** Asks at once and then now and again, since a delivery can also fail while we are up. */
export class Recovery {
  readonly #stopping = new AbortController();
  #since = Date.now() - KEPT_MILLISECONDS;
  #failures = 0;
  #isHurried = false;

  constructor(
    private readonly connection: Connection,
    private readonly log: Log,
  ) {}

  async run(): Promise<void> {
    const { signal } = this.#stopping;
    while (!signal.aborted) {
      this.#isHurried = false;
      await this.#recover();
      const wait = this.#failures === 0 ? Infinity : this.connection.retryMilliseconds * 4 ** this.#failures;
      const dueAt = Date.now() + Math.min(wait, PERIOD_MILLISECONDS);
      do await sleep(Math.min(dueAt - Date.now(), HURRIED_MILLISECONDS), undefined, { signal }).catch(() => undefined);
      while (Date.now() < dueAt && !this.#isHurried && !signal.aborted);
    }
  }

  /** For when we know of a delivery that we could not store. */
  hurry(): void {
    this.#isHurried = true;
  }

  stop(): void {
    this.#stopping.abort();
  }

  async #recover(): Promise<void> {
    const { signal } = this.#stopping;
    const startedAt = Date.now();
    try {
      const deliveries = await recoverDeliveries(new GitHubClient(this.connection, signal), this.#since);
      if (deliveries > 0) this.log.info({ deliveries }, "Asked GitHub for the deliveries that had failed");
      [this.#since, this.#failures] = [startedAt - OVERLAP_MILLISECONDS, 0];
    } catch (error) {
      if (!signal.aborted) this.log.warn({ reason: messageOf(error) }, "Could not ask GitHub for failed deliveries");
      this.#failures = isRefusal(error) ? 0 : this.#failures + 1;
    }
  }
}
