import { type Archive, MalformedBinary, readArchive } from "../syntax/bytecode/index.js";
import type { BuildContext } from "./context.js";

/**
 * What `read` makes of the jar or aar in hand. Undefined when the module does not compile against it, or when it is
 * damaged, which the engine tells.
 */
export function readArchiveOf<T>(context: BuildContext, read: (archive: Archive) => T): T | undefined {
  if (!context.module.build.classpath.includes(context.file.path)) return undefined;
  try {
    return read(readArchive(context.bytes));
  } catch (error) {
    if (error instanceof MalformedBinary) return undefined;
    throw error;
  }
}
