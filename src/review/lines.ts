import { type Snapshot, UnreadableFile } from "../files/snapshot.js";

const BINARY_NAME = /\.(?:png|jpe?g|webp|gif|avif|ttf|otf|mp3|mp4|ogg|wav|webm|jar|aar|zip|apk|so|class|dex|bin|pdf)$/i;

/** None for a file that is absent, binary or unreadable. */
export function linesOf(snapshot: Snapshot, path: string | undefined): string[] {
  if (path === undefined || BINARY_NAME.test(path)) return [];
  try {
    const source = snapshot.text(path);
    return source.content.includes("\0") ? [] : source.lines();
  } catch (error) {
    if (error instanceof UnreadableFile) return [];
    throw error;
  }
}
