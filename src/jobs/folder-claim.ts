// A folder belongs to the process that listens on a socket in it. Unlike a lock file, that claim ends with `kill -9`.
import { mkdirSync, rmSync } from "node:fs";
import { connect, createServer } from "node:net";
import { join } from "node:path";

/** Longer socket addresses are cut short by the system. */
const LONGEST_ADDRESS = 100;

function listen(address: string): Promise<"listening" | "taken" | "unsupported"> {
  return new Promise((resolve) => {
    createServer((socket) => socket.destroy())
      .on("error", ({ code }: NodeJS.ErrnoException) => resolve(code === "EADDRINUSE" ? "taken" : "unsupported"))
      .listen(address, () => resolve("listening"))
      .unref();
  });
}

function isAnswered(address: string): Promise<boolean> {
  return new Promise((resolve) => {
    const socket = connect(address, () => resolve(!!socket.destroy())).on("error", () => resolve(false));
  });
}

/** False when a living process has the folder. Where sockets cannot be used, nothing is guarded. */
export async function claimFolder(folder: string): Promise<boolean> {
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  const address = join(folder, "owner");
  if (Buffer.byteLength(address) > LONGEST_ADDRESS || (await listen(address)) !== "taken") return true;
  if (await isAnswered(address)) return false;
  rmSync(address, { force: true });
  return (await listen(address)) !== "taken";
}

/** `folder`, or the first of `folder-2`, `folder-3`… that is free, so that workers can share a disk. */
export async function claimFreeFolder(folder: string): Promise<string> {
  for (let number = 1; ; number++) {
    const candidate = number === 1 ? folder : `${folder}-${number}`;
    if (await claimFolder(candidate)) return candidate;
  }
}
