import type { SourceText } from "../../files/source-text.js";

/** The offset of a comment on the last line above `offset` that is not blank, if it names the issue after `marker`. */
export function commentAbove(
  source: SourceText,
  offset: number,
  marker: RegExp,
  covers: (names: string) => boolean,
): number | undefined {
  let line = source.lineAt(offset) - 1;
  while (line >= 1 && source.lineText(line).trim() === "") line--;
  const names = line >= 1 ? marker.exec(source.lineText(line))?.[1] : undefined;
  return names !== undefined && covers(names) ? source.lineStart(line) : undefined;
}
