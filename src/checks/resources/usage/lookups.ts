// Resources that code finds by name at run time, with `Resources.getIdentifier`.
import { defineFact, RESOURCE_TYPES } from "../../../api/index.js";
import { type CodeText, splitCode } from "./code-text.js";
import { keyOf } from "./uses.js";

const MAX_CALL_LENGTH = 600;
const MAX_PARENTHESES = 6;
/** A string, by itself or as a format. */
const WRITTEN_OUT = /^(?:String\s*\.format\((?:[\w.()]+,)?[\s(]*)?"(\d+)"(?:$|[,)]|\.format\()/;

/** Splits at a separator outside brackets, up to the first bracket that closes and was not opened. */
function splitOutsideBrackets(code: string, separator: string): string[] {
  const parts: string[] = [];
  let [depth, start, end] = [0, 0, 0];
  for (; end < code.length; end++) {
    const character = code.charAt(end);
    if ("([{".includes(character)) depth++;
    else if (")]}".includes(character) && depth-- === 0) break;
    else if (character === separator && depth === 0) {
      parts.push(code.slice(start, end));
      start = end + 1;
    }
  }
  return [...parts, code.slice(start, end)].map((part) => part.trim());
}

/** The text of a concatenation, with `*` for what is not written out. */
function patternOf(expression: string, strings: CodeText["strings"], depth = 0): string {
  const operands = splitOutsideBrackets(expression, "+").map((operand) => {
    if (operand.startsWith("(") && depth < MAX_PARENTHESES) return patternOf(operand.slice(1), strings, depth + 1);
    const index = WRITTEN_OUT.exec(operand)?.[1];
    return index === undefined ? "*" : strings[Number(index)];
  });
  return operands.join("").replace(/\*+/g, "*");
}

/** A key or a pattern for each lookup. Its name is `*` when nothing of it is written in the call. */
export function lookupsIn({ code, strings }: CodeText): string[] {
  return [...code.matchAll(/(?<!fun |int )\bgetIdentifier\s*\(/g)].flatMap((call) => {
    const start = call.index + call[0].length;
    const given = splitOutsideBrackets(code.slice(start, start + MAX_CALL_LENGTH), ",");
    const [name, type, packageName] = given.map((argument) => patternOf(argument, strings));
    if (name === undefined || type === undefined || packageName === undefined || packageName === "android") return [];
    // The name may be a whole `package:type/name`.
    const [, ownType = type, ownName = name] = /^(?:[^:]*:)?(\w+)\/(.+)$/.exec(name) ?? [];
    return keyOf(RESOURCE_TYPES.includes(ownType) ? ownType : "*", /[a-z]/i.test(ownName) ? ownName : "*");
  });
}

const WHOLE_NAME = /^[a-z][\w.]{1,120}$/i;
/** Enough is written out for the pattern to mean a family of names, and not nearly all of them. */
const PARTIAL_NAME = /^(?=.*(?:[a-z\d]{2}_|_[a-z\d]{2}))[\w*]{3,120}$/i;

/** The strings of a file that could be, or be built into, a resource's name. */
export const possibleNames = defineFact("resource names in strings", ({ source, kind }): string[] => {
  const { strings } = splitCode(source.content, kind === "java");
  const names = strings.map((text) => text.replace(/^_/, "*_").replace(/_$/, "_*"));
  return [...new Set(names.filter((name) => (name.includes("*") ? PARTIAL_NAME : WHOLE_NAME).test(name)))];
});
