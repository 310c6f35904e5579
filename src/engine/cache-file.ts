import { appendFileSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { crc32 } from "node:zlib";

export const KEY_LENGTH = 22;
const SUM_LENGTH = 8;
const NEWLINE = 10;
/** Past this, and past four times what a run used, a file is rewritten with only what that run used. */
const COMPACT_ABOVE_BYTES = 16 * 1024 * 1024;

function checksum(content: string | Buffer): string {
  return crc32(content).toString(16).padStart(SUM_LENGTH, "0");
}

/**
 * Entries as lines of `checksum, key, JSON`, the later one of a key winning. Writers only append or replace the whole
 * file, so processes can share it without a lock, and a torn or damaged line is merely a miss.
 */
export class CacheFile {
  readonly #content: Buffer;
  readonly #lineStarts = new Map<string, number>();
  readonly #used = new Map<string, Buffer | string>();
  #unwritten: string[] = [];
  #size: number;

  constructor(readonly path: string) {
    try {
      this.#content = readFileSync(path);
    } catch {
      this.#content = Buffer.alloc(0);
    }
    this.#size = this.#content.length;
    for (let start = 0; start < this.#size; start = this.#lineEnd(start) + 1) {
      this.#lineStarts.set(this.#content.toString("latin1", start + SUM_LENGTH, start + SUM_LENGTH + KEY_LENGTH), start);
    }
  }

  get size(): number {
    return this.#size;
  }

  get(key: string): unknown {
    const start = this.#lineStarts.get(key);
    if (start === undefined) return undefined;
    const line = this.#content.subarray(start, this.#lineEnd(start));
    if (line.toString("latin1", 0, SUM_LENGTH) !== checksum(line.subarray(SUM_LENGTH))) return undefined;
    this.#used.set(key, line);
    return JSON.parse(line.toString("utf8", SUM_LENGTH + KEY_LENGTH));
  }

  set(key: string, value: unknown): void {
    const entry = key + JSON.stringify(value);
    this.#unwritten.push(checksum(entry) + entry);
  }

  /** A cache that cannot be written, as on a full disk, costs time and nothing else. */
  flush(): void {
    if (this.#unwritten.length === 0) return;
    // The leading break ends a line that a killed writer left torn.
    const added = `\n${this.#unwritten.join("\n")}\n`;
    this.#unwritten = [];
    const replacement = `${this.path}.${process.pid}.tmp`;
    try {
      mkdirSync(dirname(this.path), { recursive: true });
      const usedSize = [...this.#used.values()].reduce((sum, line) => sum + line.length, added.length);
      if (this.#size > Math.max(COMPACT_ABOVE_BYTES, 4 * usedSize)) {
        writeFileSync(replacement, [...this.#used.values()].join("\n") + added);
        renameSync(replacement, this.path);
        this.#size = usedSize;
      } else {
        appendFileSync(this.path, added);
        this.#size += added.length;
      }
    } catch {
      try {
        rmSync(replacement, { force: true });
      } catch {
        // The folder itself is out of reach.
      }
    }
  }

  #lineEnd(start: number): number {
    const end = this.#content.indexOf(NEWLINE, start);
    return end < 0 ? this.#content.length : end;
  }
}
