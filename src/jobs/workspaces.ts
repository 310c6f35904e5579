import { mkdir, readdir, rm, stat, utimes } from "node:fs/promises";
import { dirname, join } from "node:path";
import PQueue from "p-queue";
import { getOrCreate } from "../core/collections.js";

export interface WorkspaceOptions {
  readonly budgetBytes: number;
  /** Lets go of whatever holds files of this workspace open. */
  beforeDelete(folder: string): Promise<void>;
  onError(error: unknown): void;
}

const namesIn = (folder: string) => readdir(folder).catch(() => []);

async function bytesIn(folder: string): Promise<number> {
  const names = await readdir(folder, { recursive: true }).catch(() => []);
  const entries = await Promise.all(names.map((name) => stat(join(folder, name)).catch(() => undefined)));
  return entries.reduce((sum, entry) => sum + (entry?.blocks ?? 0) * 512, 0);
}

/** A folder for each repository's mirror and cache, used by one job at a time. Any can be deleted between jobs. */
export class Workspaces {
  /** Bytes by folder, the least recently used first. */
  readonly #sizes = new Map<string, number>();
  readonly #locks = new Map<string, PQueue>();

  private constructor(
    readonly root: string,
    private readonly options: WorkspaceOptions,
  ) {}

  static async open(root: string, options: WorkspaceOptions): Promise<Workspaces> {
    const found: { folder: string; usedAt: number }[] = [];
    for (const installation of await namesIn(root)) {
      for (const repository of await namesIn(join(root, installation))) {
        const folder = join(root, installation, repository);
        found.push({ folder, usedAt: (await stat(folder)).mtimeMs });
      }
    }
    const workspaces = new Workspaces(root, options);
    for (const { folder } of found.sort((a, b) => a.usedAt - b.usedAt)) {
      workspaces.#sizes.set(folder, await bytesIn(folder));
    }
    return workspaces;
  }

  get bytes(): number {
    return [...this.#sizes.values()].reduce((sum, bytes) => sum + bytes, 0);
  }

  async use<T>(installation: number, repository: number, work: (folder: string) => Promise<T>): Promise<T> {
    const folder = this.#folderOf(installation, repository);
    try {
      return await this.#lock(folder).add(async () => {
        await mkdir(folder, { recursive: true, mode: 0o700 });
        await utimes(folder, new Date(), new Date());
        return work(folder);
      });
    } finally {
      await this.#account(folder).catch(this.options.onError);
    }
  }

  /** For the job that is using `folder`. */
  async wipe(folder: string): Promise<void> {
    await this.options.beforeDelete(folder);
    await rm(folder, { recursive: true, force: true, maxRetries: 3 });
    this.#sizes.delete(folder);
  }

  /** Deletes idle workspaces, the least recently used first, until the rest fit. */
  async shrinkTo(bytes: number): Promise<void> {
    for (const folder of [...this.#sizes.keys()]) {
      if (this.bytes <= bytes) return;
      const lock = this.#lock(folder);
      if (lock.size + lock.pending === 0) await lock.add(() => this.wipe(folder));
    }
  }

  /** Without `repositories`, all of the installation's. */
  async remove(installation: number, repositories?: readonly number[]): Promise<void> {
    const parent = join(this.root, String(installation));
    const known = new Set([...this.#sizes.keys(), ...this.#locks.keys()]);
    const folders =
      repositories?.map((repository) => this.#folderOf(installation, repository)) ??
      [...known].filter((folder) => dirname(folder) === parent);
    for (const folder of folders) await this.#lock(folder).add(() => this.wipe(folder));
    if (!repositories) await rm(parent, { recursive: true, force: true, maxRetries: 3 });
  }

  async #account(folder: string): Promise<void> {
    const bytes = await bytesIn(folder);
    this.#sizes.delete(folder);
    this.#sizes.set(folder, bytes);
    await this.shrinkTo(this.options.budgetBytes);
  }

  #folderOf(installation: number, repository: number): string {
    return join(this.root, String(installation), String(repository));
  }

  #lock(folder: string): PQueue {
    return getOrCreate(this.#locks, folder, () => new PQueue({ concurrency: 1 }));
  }
}
