const MOST_NAMES = 4;

/** "`a`, `b` and 2 more", each once. */
export function listOf(names: readonly string[]): string {
  const unique = [...new Set(names)].map((name) => `\`${name}\``);
  const shown =
    unique.length > MOST_NAMES
      ? [...unique.slice(0, MOST_NAMES - 1), `${unique.length - MOST_NAMES + 1} more`]
      : unique;
  return shown.length < 2 ? shown.join("") : `${shown.slice(0, -1).join(", ")} and ${shown.at(-1)}`;
}
