const MIB = 1024 * 1024;

/** What one input may cost. Each is above real use; past one, that file is refused by name. */
export const LIMITS = {
  textFileBytes: 8 * MIB,
  binaryFileBytes: 32 * MIB,
  archiveBytes: 256 * MIB,
  /** What all entries of an archive may inflate to, those of the jars inside an aar included. */
  inflatedArchiveBytes: 1024 * MIB,
  archiveEntries: 250_000,
  /** Characters of a class file's constants, counted at each use. */
  classFileCharacters: 32 * MIB,
  /** Levels of nesting in code or XML. */
  nestingDepth: 400,
  /** Characters that the entities of one XML file may expand to. */
  entityExpansion: 4 * MIB,
  /** Wall time for all detectors on one file. */
  fileMilliseconds: 30_000,
} as const;

/** Thrown when an input passes a limit. The message says which, and does not name the file. */
export class LimitExceeded extends Error {}
