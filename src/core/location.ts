/** Lines and columns count from 1. Columns and offsets are in UTF-16 units. */
export interface Position {
  readonly line: number;
  readonly column: number;
  readonly offset: number;
}

/** A place that a person can open. Without `start` it is a whole file or folder. */
export interface Location {
  /** From the snapshot's root, with `/`. */
  readonly path: string;
  readonly start?: Position;
  /** Exclusive. */
  readonly end?: Position;
  /** Why a secondary location matters. */
  readonly message?: string;
}

/** The line that a value or a rule was read from. */
export interface Origin {
  readonly path: string;
  readonly line?: number;
}
