/** Compares the numbers of two versions. NaN when either is not a plain version, so that no comparison holds. */
export function compareVersions(a: string | undefined, b: string): number {
  const numbersOf = (version = ""): number[] | undefined =>
    /^\d+(\.\d+)*(?=$|-)/.exec(version)?.[0].split(".").map(Number);
  const [left, right] = [numbersOf(a), numbersOf(b)];
  if (!left || !right) return NaN;
  const differences = Array.from(
    { length: Math.max(left.length, right.length) },
    (_, at) => (left[at] ?? 0) - (right[at] ?? 0),
  );
  return differences.find((difference) => difference !== 0) ?? 0;
}
