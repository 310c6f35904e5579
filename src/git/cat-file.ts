import { type ChildProcessByStdio, spawn } from "node:child_process";
import type { Readable, Writable } from "node:stream";
import { READ_ONLY_OPTIONS, readOnlyEnvironment } from "./run.js";

/** A blob's bytes, or why there are none. */
export type BlobContent = Uint8Array | "missing" | "too large";

const NEWLINE = 10;

/** A long-lived `git cat-file --batch`. One `read` at a time. */
export class CatFile {
  #process: ChildProcessByStdio<Writable, Readable, null> | undefined;
  #chunks: AsyncIterator<Buffer> | undefined;
  #unread: Buffer = Buffer.alloc(0);

  constructor(
    readonly repository: string,
    readonly maxBytes: number,
  ) {}

  async read(ids: readonly string[]): Promise<BlobContent[]> {
    const blobs: BlobContent[] = [];
    while (blobs.length < ids.length) {
      this.#start().stdin.write(`${ids.slice(blobs.length).join("\n")}\n`);
      try {
        while (blobs.length < ids.length) blobs.push(await this.#nextBlob());
      } catch {
        // git dies on a corrupt object, and in some partial clones on an absent one. Only that blob is lost.
        blobs.push("missing");
        this.close();
      }
    }
    return blobs;
  }

  close(): void {
    this.#process?.stdin.destroy();
    this.#process?.stdout.destroy();
    this.#process = undefined;
    this.#unread = Buffer.alloc(0);
  }

  #start(): ChildProcessByStdio<Writable, Readable, null> {
    if (this.#process) return this.#process;
    const child = spawn("git", ["-C", this.repository, ...READ_ONLY_OPTIONS, "cat-file", "--batch"], {
      env: readOnlyEnvironment(),
      stdio: ["pipe", "pipe", "ignore"],
    });
    // Either failure also ends the output, which is where `read` notices it.
    child.on("error", () => undefined);
    child.stdin.on("error", () => undefined);
    this.#chunks = child.stdout[Symbol.asyncIterator]() as AsyncIterator<Buffer>;
    return (this.#process = child);
  }

  async #nextBlob(): Promise<BlobContent> {
    while (!this.#unread.includes(NEWLINE)) this.#unread = Buffer.concat([this.#unread, await this.#nextChunk()]);
    const headerEnd = this.#unread.indexOf(NEWLINE);
    const [, , sizeText] = this.#unread.toString("latin1", 0, headerEnd).split(" ");
    this.#unread = this.#unread.subarray(headerEnd + 1);
    if (sizeText === undefined) return "missing";
    const size = Number(sizeText);
    const blob = size > this.maxBytes ? undefined : new Uint8Array(size);
    // The content is followed by a newline.
    for (let done = 0; done <= size;) {
      if (this.#unread.length === 0) this.#unread = await this.#nextChunk();
      const length = Math.min(this.#unread.length, size + 1 - done);
      blob?.set(this.#unread.subarray(0, Math.min(length, size - done)), done);
      this.#unread = this.#unread.subarray(length);
      done += length;
    }
    return blob ?? "too large";
  }

  async #nextChunk(): Promise<Buffer> {
    const next = await this.#chunks?.next();
    if (!next || next.done) throw new Error("git cat-file ended");
    return next.value;
  }
}
