/** The index of the first of the sorted `paths` that is not before `text`. */
function lowerBound(paths: readonly string[], text: string): number {
  let low = 0;
  let high = paths.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((paths[middle] as string) < text) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Those of the sorted `paths` that lie below `folder`, found without a scan. */
export function pathsUnder(paths: readonly string[], folder: string): readonly string[] {
  // "0" is the character after "/".
  return folder === "" ? paths : paths.slice(lowerBound(paths, `${folder}/`), lowerBound(paths, `${folder}0`));
}

export function hasPathsUnder(paths: readonly string[], folder: string): boolean {
  return folder === "" ? paths.length > 0 : (paths[lowerBound(paths, `${folder}/`)]?.startsWith(`${folder}/`) ?? false);
}

/** `folder`, then each folder above it, up to the root. */
export function* foldersUpFrom(folder: string): Generator<string> {
  for (let end = folder.length; end > 0; end = folder.lastIndexOf("/", end - 1)) yield folder.slice(0, end);
  yield "";
}

/** The nearest of `candidates` at or above `folder`. */
export function nearestFolder(candidates: { has(folder: string): boolean }, folder: string): string | undefined {
  for (const above of foldersUpFrom(folder)) if (candidates.has(above)) return above;
  return undefined;
}
