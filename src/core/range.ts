/** A stretch of a file's decoded text, in UTF-16 units from 0. `end` is exclusive. */
export interface Range {
  readonly start: number;
  readonly end: number;
}

export function contains(outer: Range, inner: Range): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}

/** The range from the start of `first` to the end of `last`. */
export function spanning(first: Range, last: Range): Range {
  return { start: first.start, end: last.end };
}
