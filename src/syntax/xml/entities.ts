import { LimitExceeded, LIMITS } from "../../core/limits.js";

const DECLARATION = /<!--[^]*?(?:-->|$)|<!ENTITY\s+([^\s%]+)\s+(?:"([^"]*)"|'([^']*)'|SYSTEM|PUBLIC)/g;
const REFERENCE = /&(#x[\da-fA-F]+|#\d+|[^\s&;#]+);/g;

function character(reference: string): string {
  const code = Number(reference.slice(1).replace("x", "0x"));
  return code <= 0x10ffff ? String.fromCodePoint(code) : "";
}

/**
 * Adds the entities that a doctype declares to a parser's table. Each is expanded when it is used, and all uses in a
 * file share one budget. An external entity is never read: it expands to nothing.
 */
export function declareEntities(doctype: string, table: Record<string, string>): void {
  const declared = new Map<string, string>();
  for (const [, name, doubleQuoted, singleQuoted] of doctype.matchAll(DECLARATION)) {
    if (name && !declared.has(name) && !(name in table)) declared.set(name, doubleQuoted ?? singleQuoted ?? "");
  }
  let budget: number = LIMITS.entityExpansion;
  const expand = (value: string, depth: number): string => {
    budget -= value.length + 1;
    if (budget < 0 || depth > LIMITS.nestingDepth) {
      throw new LimitExceeded(`its entities expand past the limit of ${LIMITS.entityExpansion} characters`);
    }
    return value.replace(REFERENCE, (whole, name: string) => {
      if (name.startsWith("#")) return character(name);
      const inner = declared.get(name);
      return inner === undefined ? (table[name] ?? whole) : expand(inner, depth + 1);
    });
  };
  for (const [name, value] of declared) Object.defineProperty(table, name, { get: () => expand(value, 0) });
}
