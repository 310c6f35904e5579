// tree-sitter-java rejects a few forms of Java 21. Each is respelled at its own length into one that it accepts.
// Names and values are read from the real text, so the tree does not show it.

const RECORD_PATTERN = /\b(?:case|instanceof)\s+[\w$.]+\s*\([\w$\s.,()<>?[\]]*/g;
/** The `final` of `case final A a`, and the annotation of `String @Nullable ... names`. */
const DISPENSABLE = /\bfinal(?<=\bcase\s{1,9}final)\b|@[\w$]+(?:\.[\w$]+)*(?=\s*\.\.\.)/g;

export function respell(source: string): string {
  return source.replace(RECORD_PATTERN, withoutQualifiers).replace(DISPENSABLE, (found) => " ".repeat(found.length));
}

/** `case Shape.Circle(…)` becomes `case Shape_Circle(…)`. */
function withoutQualifiers(found: string): string {
  let end = found.indexOf("(") + 1;
  for (let depth = 1; depth > 0 && end < found.length; end++) {
    if (found[end] === "(") depth++;
    if (found[end] === ")") depth--;
  }
  return found.slice(0, end).replaceAll(".", "_") + found.slice(end);
}
