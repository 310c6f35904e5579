import { lstatSync } from "node:fs";
import { join } from "node:path";
import { messageOf } from "../core/errors.js";
import { resolvePath } from "../core/paths.js";
import { writeAtomically } from "../files/rewrite.js";
import { PathError } from "./exit.js";

/** The file at a path that the repository chose. It must not lead out of the project, through a link, or into `.git`. */
export function projectFile(root: string, path: string): string {
  const segments = resolvePath("", path)?.split("/");
  const isLink = (_: string, index: number, all: string[]) =>
    lstatSync(join(root, ...all.slice(0, index + 1)), { throwIfNoEntry: false })?.isSymbolicLink();
  if (!segments || segments.some((name) => name.toLowerCase() === ".git") || segments.some(isLink)) {
    throw new PathError(`cannot write ${path}: it is outside the project's own files, or behind a link`);
  }
  return join(root, ...segments);
}

export function save(file: string, content: Uint8Array | string): void {
  try {
    writeAtomically(file, content);
  } catch (error) {
    throw new PathError(`cannot write ${file}: ${messageOf(error)}`);
  }
}
