// The thread behind blobs.ts: it talks to git while the thread that asked is blocked.
import { type MessagePort, workerData } from "node:worker_threads";
import { LIMITS } from "../core/limits.js";
import type { BlobRequest } from "./blobs.js";
import { CatFile } from "./cat-file.js";

/** An idle git would hold on to a mirror that may be repacked or deleted. */
const IDLE_MILLISECONDS = 2000;

const { port, answered } = workerData as { port: MessagePort; answered: Int32Array };
let reader: CatFile | undefined;
let idle: NodeJS.Timeout | undefined;

async function answer({ repository, ids }: BlobRequest): Promise<void> {
  clearTimeout(idle);
  if (reader?.repository !== repository) {
    reader?.close();
    reader = new CatFile(repository, LIMITS.binaryFileBytes);
  }
  const blobs = await reader.read(ids);
  port.postMessage(
    blobs,
    blobs.flatMap((blob) => (typeof blob === "string" ? [] : [blob.buffer as ArrayBuffer])),
  );
  Atomics.store(answered, 0, 1);
  Atomics.notify(answered, 0);
  idle = setTimeout(() => reader?.close(), IDLE_MILLISECONDS);
}

port.on("message", (request: BlobRequest) => void answer(request));
