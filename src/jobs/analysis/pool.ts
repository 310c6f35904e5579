import PQueue from "p-queue";
import { Analyzer } from "./analyzer.js";
import type { AnalysisRequest, Answers } from "./messages.js";

/** Each holds a cache and a git process open. */
const MOST_WORKSPACES = 32;
/** An analyzer that keeps more of its limit than this would leave the next job too little. */
const MOST_KEPT_MEMORY = 0.6;

/** Warm analyzers. A workspace goes back to the one that served it last, which still has its files in memory. */
export class AnalyzerPool {
  /** The one that has waited longest comes first. */
  #idle: Analyzer[] = [];
  readonly #busy = new Set<Analyzer>();
  readonly #forgotten = new WeakSet<Analyzer>();
  readonly #lastToServe = new Map<string, Analyzer>();
  readonly #turns: PQueue;
  #isClosed = false;

  constructor(
    private readonly size: number,
    private readonly mostMegabytes: number,
  ) {
    this.#turns = new PQueue({ concurrency: size });
  }

  /** Starts an analyzer ahead of need, when none is waiting. */
  warmUp(): void {
    this.#idle = this.#idle.filter((analyzer) => analyzer.isAlive);
    if (this.#isClosed || this.#idle.length > 0 || this.#busy.size >= this.size) return;
    this.#idle.push(new Analyzer(this.mostMegabytes));
  }

  ask<R extends AnalysisRequest>(workspace: string, request: R, signal: AbortSignal): Promise<Answers[R["kind"]]> {
    return this.#turns.add(async () => {
      signal.throwIfAborted();
      const analyzer = this.#take(workspace);
      try {
        return (await analyzer.ask(request, signal)) as Answers[R["kind"]];
      } finally {
        await this.#release(analyzer);
      }
    });
  }

  /** Ends the analyzers that may hold files of a workspace that is being deleted; a busy one, when it is done. */
  async forget(workspace: string): Promise<void> {
    this.#lastToServe.delete(workspace);
    for (const analyzer of this.#busy) if (analyzer.served.has(workspace)) this.#forgotten.add(analyzer);
    await Promise.all(this.#idle.filter(({ served }) => served.has(workspace)).map((analyzer) => analyzer.stop()));
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    await Promise.all([...this.#idle, ...this.#busy].map((analyzer) => analyzer.stop()));
  }

  #take(workspace: string): Analyzer {
    const alive = this.#idle.filter((analyzer) => analyzer.isAlive);
    const last = this.#lastToServe.get(workspace);
    const analyzer = alive.find((other) => other === last) ?? alive[0] ?? new Analyzer(this.mostMegabytes);
    this.#idle = alive.filter((other) => other !== analyzer);
    this.#busy.add(analyzer);
    this.#lastToServe.set(workspace, analyzer);
    analyzer.served.add(workspace);
    return analyzer;
  }

  async #release(analyzer: Analyzer): Promise<void> {
    const isWorn =
      analyzer.served.size >= MOST_WORKSPACES || analyzer.megabytes > this.mostMegabytes * MOST_KEPT_MEMORY;
    if (isWorn || this.#forgotten.has(analyzer)) await analyzer.stop();
    this.#busy.delete(analyzer);
    if (analyzer.isAlive) this.#idle.push(analyzer);
    else this.warmUp();
  }
}
