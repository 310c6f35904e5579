import { LimitExceeded, LIMITS } from "../../core/limits.js";
import { listZip, type ZipEntry } from "./zip.js";

export interface Archive {
  /** The archive's own files. */
  readonly entries: readonly ZipEntry[];
  /** Its class files, with those of an aar's jars. Each is named by its path in its jar. */
  readonly classes: readonly ZipEntry[];
}

const JAR_OF_AAR = /^(?:classes|libs\/[^/]+)\.jar$/;

/** Opens a jar or an aar. Only an aar's jars are inflated before they are asked for. @throws MalformedBinary, LimitExceeded */
export function readArchive(bytes: Uint8Array): Archive {
  let [count, size] = [0, 0];
  const list = (zip: Uint8Array): ZipEntry[] => {
    const listed = listZip(zip);
    count += listed.length;
    size += totalSize(listed);
    if (count > LIMITS.archiveEntries)
      throw new LimitExceeded(`the archive has more than ${LIMITS.archiveEntries} entries`);
    if (size > LIMITS.inflatedArchiveBytes) throw new LimitExceeded("the archive inflates to too many bytes");
    return listed;
  };
  const entries = list(bytes);
  const jars = entries.filter(({ name }) => JAR_OF_AAR.test(name));
  // These stay in memory.
  if (totalSize(jars) > LIMITS.archiveBytes) throw new LimitExceeded("the jars inside the archive are too large");
  const classes = [...entries, ...jars.flatMap((jar) => list(jar.read()))].filter(isClass);
  if (classes.some((entry) => entry.size > LIMITS.binaryFileBytes))
    throw new LimitExceeded("a class file in the archive is too large");
  return { entries, classes };
}

function totalSize(entries: readonly ZipEntry[]): number {
  return entries.reduce((sum, entry) => sum + entry.size, 0);
}

/** META-INF holds the variants for newer JVMs, which Android does not load. */
function isClass({ name }: ZipEntry): boolean {
  return name.endsWith(".class") && !name.startsWith("META-INF/") && name !== "module-info.class";
}
