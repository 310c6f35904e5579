import { messageOf } from "../core/errors.js";
import { LimitExceeded } from "../core/limits.js";
import type { Notice } from "../core/notice.js";
import { type Snapshot, UnreadableFile } from "../files/snapshot.js";
import type { SourceText } from "../files/source-text.js";

/** Reads the files that describe a project, each once, and collects what could not be read. */
export class ProjectReader {
  readonly #texts = new Map<string, SourceText | undefined>();
  readonly #notices = new Map<string, Notice>();

  constructor(readonly snapshot: Snapshot) {}

  get notices(): Notice[] {
    return [...this.#notices.values()];
  }

  notice(notice: Notice): void {
    this.#notices.set(`${notice.path}:${notice.line ?? 0}:${notice.message}`, notice);
  }

  /** Undefined for an absent file, and with a notice for an unreadable one. */
  text(path: string): SourceText | undefined {
    if (!this.#texts.has(path)) this.#texts.set(path, this.#read(path));
    return this.#texts.get(path);
  }

  #read(path: string): SourceText | undefined {
    if (!this.snapshot.has(path)) return undefined;
    try {
      return this.snapshot.text(path);
    } catch (error) {
      if (!(error instanceof UnreadableFile || error instanceof LimitExceeded)) throw error;
      this.notice({ id: "LintError", path, message: `Could not read this file: ${messageOf(error)}` });
      return undefined;
    }
  }
}
