import { resolve } from "node:path";
import { LIMITS } from "../core/limits.js";
import { connectBlobReader, readBlobs } from "../git/blobs.js";
import type { BlobContent } from "../git/cat-file.js";
import { listCommit } from "../git/listing.js";
import { BaseSnapshot, tooLarge } from "./base-snapshot.js";
import { withoutBuildOutput } from "./build-output.js";
import { MissingBlob, type PortableSnapshot, type Snapshot } from "./snapshot.js";

const BATCH_SIZE = 128;

export class CommitSnapshot extends BaseSnapshot {
  readonly #wanted = new Set<string>();
  readonly #readAhead = new Map<string, BlobContent>();

  constructor(
    readonly repository: string,
    readonly ids: ReadonlyMap<string, string>,
  ) {
    super(withoutBuildOutput(ids.keys()));
  }

  get portable(): PortableSnapshot {
    return { kind: "commit", repository: this.repository, ids: this.ids };
  }

  override id(path: string): string {
    return this.ids.get(path) ?? "unreadable";
  }

  override prefetch(paths: Iterable<string>): void {
    for (const path of paths) if (this.has(path)) this.#wanted.add(path);
  }

  protected read(path: string): Uint8Array {
    if (!this.#readAhead.has(path)) this.#readBatch(path);
    const blob = this.#readAhead.get(path) ?? "missing";
    this.#readAhead.delete(path);
    if (blob === "too large") throw tooLarge(LIMITS.binaryFileBytes);
    if (blob === "missing") throw new MissingBlob("its content is not in this clone");
    return blob;
  }

  #readBatch(first: string): void {
    const batch = [first];
    if (this.#wanted.delete(first)) {
      for (const path of this.#wanted) {
        if (batch.length === BATCH_SIZE) break;
        this.#wanted.delete(path);
        batch.push(path);
      }
    }
    const blobs = readBlobs({ repository: this.repository, ids: batch.map((path) => this.id(path)) });
    batch.forEach((path, index) => this.#readAhead.set(path, blobs[index] ?? "missing"));
  }
}

/** The files of a commit, read from a repository's objects. The repository may be bare. */
export function commitSnapshot(repository: string, commit: string): Snapshot {
  connectBlobReader();
  return new CommitSnapshot(resolve(repository), listCommit(repository, commit));
}
