import { hash } from "node:crypto";

/** A short digest for keys and fingerprints. Repositories choose the input, so it must resist collisions. */
export function digest(content: string | Uint8Array): string {
  return hash("sha256", content, "base64url").slice(0, 22);
}
