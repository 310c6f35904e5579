// Globs come from repositories and comments, so they run on a linear-time engine.
import { getOrCreate } from "./collections.js";
import { linearRegex } from "./linear-regex.js";

const WILDCARDS: Readonly<Record<string, string>> = { "**/": "(?:.*/)?", "**": ".*", "*": "[^/]*", "?": "[^/]" };

function translate(glob: string): string {
  return glob.replace(/\{[^{}]+\}|\*\*\/?|[^]/gu, (token) => {
    if (token.startsWith("{") && token.length > 1)
      return `(?:${token.slice(1, -1).split(",").map(translate).join("|")})`;
    return WILDCARDS[token] ?? linearRegex().RE2JS.quote(token);
  });
}

/** `*`, `**`, `?` and `{a,b}`. As in .gitignore, a folder covers its files, and a bare name matches at any depth. */
export function globMatcher(globs: readonly string[]): (path: string) => boolean {
  const patterns = globs.map((glob) => {
    const { RE2JS } = linearRegex();
    const trimmed = glob.replace(/\/$/, "");
    const source = translate(trimmed.includes("/") ? trimmed.replace(/^\.?\//, "") : `**/${trimmed}`);
    return RE2JS.compile(`${source}(?:/.*)?`, RE2JS.DOTALL);
  });
  const answers = new Map<string, boolean>();
  return (path) => getOrCreate(answers, path, () => patterns.some((pattern) => pattern.matches(path)));
}
