// Reads NativeScript's TypeScript typings of Android. They reach the newest levels, but blur many types.
import type { AnnotationInfo, ParameterInfo } from "../../src/summaries/declarations.js";
import { OBJECT } from "../../src/symbols/platform/erasure.js";
import { CONSTRUCTOR, splitOutside, type ClassDraft, type Classes, type Member } from "./model.js";

type Tags = Pick<Member, "since" | "isDeprecated">;

const NULLABLE: readonly AnnotationInfo[] = [{ type: "androidx.annotation.Nullable" }];
const STRING = "java.lang.String";
const UNNAMED_PARAMETER = /^param\d+$/;
/** What is shown to a person is a CharSequence throughout Android; the typings call both that and String `string`. */
const DISPLAYED_TEXT = /(Text|Title|Subtitle|Label|Summary|Description|Hint|Error|Query|Entry)$/i;

export function isBlurredArray(type: string): boolean {
  return /^(any|number|string)\[/.test(type);
}

/** Undefined where the typings blur it: `any`, `number` and `string`. Arrays of those keep these names. */
function parseType(written: string): string | undefined {
  const text = written.replace(/\s*\/\*.*?\*\/| \| null/g, "").replaceAll("globalAndroid.", "android.");
  if (text === "any" || text === "number" || text === "string") return undefined;
  const [, name = "", list] = /^([^<]+)(?:<(.*)>)?$/.exec(text) ?? [];
  if (list === undefined) return name;
  if (name === "androidNative.Array") return `${parseType(list) ?? /^\w+/.exec(list)?.[0]}[]`;
  const typeArguments = splitOutside(list, ",").map((argument) =>
    argument === "string" ? STRING : parseType(argument),
  );
  // A raw type says "unknown arguments", where `*` would say "any".
  return typeArguments.every((type) => type && !isBlurredArray(type)) ? `${name}<${typeArguments.join(",")}>` : name;
}

function nullability(written: string): readonly AnnotationInfo[] | undefined {
  return written.endsWith("| null") ? NULLABLE : undefined;
}

function parseResult(name: string, written: string): string | undefined {
  if (!/^string\b/.test(written)) return parseType(written);
  return DISPLAYED_TEXT.test(name) ? "java.lang.CharSequence" : STRING;
}

function parseParameter(text: string): ParameterInfo {
  const [, name = "", written = ""] = /^(?:\.\.\.)?([^:]+): (.*)$/.exec(text) ?? [];
  return {
    name: UNNAMED_PARAMETER.test(name) ? undefined : name.replace(/_$/, ""),
    type: parseType(written),
    typeFamily: /^number\b/.test(written) ? "number" : /^string\b/.test(written) ? "text" : undefined,
    annotations: nullability(written),
  };
}

/** A literal type marks a compile-time constant. */
function parseField(name: string, written: string, modifiers: string[]): Member {
  if (!/^(["\d-]|true$|false$)/.test(written)) {
    return { kind: "field", name, modifiers, type: parseResult(name, written), annotations: nullability(written) };
  }
  const constant = { kind: "field", name, modifiers: [...modifiers, "final"] } as const;
  if (written.startsWith('"'))
    return { ...constant, type: STRING, value: written.slice(1, -1).replace(/\\(["\\])/g, "$1") };
  if (written === "true" || written === "false") return { ...constant, type: "boolean", value: written === "true" };
  const value = Number(written);
  return { ...constant, type: /[.e]/i.test(written) ? "float" : value === (value | 0) ? "int" : "long", value };
}

function parseMember(line: string): Member | undefined {
  const [, words = "", name = "", list, written = ""] =
    /^((?:(?:public|protected|static|abstract) )+)"?([\w$]+)"?(?:<[^(]*>)?(?:\((.*)\))?(?:: (.*))?;$/.exec(line) ?? [];
  if (!name || name === "class") return undefined;
  const modifiers = words.trim().split(" ");
  if (list === undefined) return parseField(name, written, modifiers);
  const parameters = splitOutside(list, ",").map(parseParameter);
  if (name === "constructor") return { kind: "function", name: CONSTRUCTOR, modifiers, parameters };
  return {
    kind: "function",
    name,
    modifiers,
    parameters,
    type: parseResult(name, written),
    annotations: nullability(written),
  };
}

function parseClass(line: string): ClassDraft {
  const [header = "", ...clauses] = splitOutside(line.replace(/^export (abstract )?class |\{$/g, ""), " ");
  const [name = "", typeParameters = ""] = header.split(/[<>]/);
  return {
    kind: "class",
    name,
    form: "class",
    modifiers: line.startsWith("export abstract") ? ["public", "abstract"] : ["public"],
    typeParameters: splitOutside(typeParameters, ","),
    supertypes: clauses
      .filter((word) => word !== "extends" && word !== "implements")
      .flatMap((word) => parseType(word.replace(/,$/, "")) ?? []),
    members: [],
  };
}

function finishClass(name: string, draft: ClassDraft): void {
  if (draft.form === "interface") {
    draft.supertypes = draft.supertypes.filter((type) => type !== OBJECT);
    draft.members = draft.members.filter((member) => member.name !== CONSTRUCTOR);
    if (draft.supertypes.includes("java.lang.annotation.Annotation")) draft.form = "annotation";
    for (const member of draft.members) {
      // Only a method with a body keeps its parameters' names.
      if (member.kind !== "function" || member.modifiers?.includes("static") || member.parameters?.[0]?.name) continue;
      member.modifiers = ["public", "abstract"];
    }
  } else if (draft.members.some((member) => member.name === "values" && member.type === `${name}[]`)) {
    draft.form = "enum";
    const interfaces = draft.supertypes.filter((type) => type !== OBJECT && !type.startsWith("java.lang.Enum"));
    draft.supertypes = [`java.lang.Enum<${name}>`, ...interfaces];
  }
}

export function parseTypings(text: string): Classes {
  const classes: Classes = new Map();
  const path: string[] = [];
  let owner: ClassDraft | undefined;
  let isInImplementation = false;
  let tags: Tags = {};
  for (const indented of text.split("\n")) {
    const line = indented.trim();
    if (isInImplementation) isInImplementation = line !== "});";
    else if (line.startsWith("/*") || line.startsWith("*")) {
      const since = /@since (\d+)/.exec(line)?.[1];
      if (since) tags.since = Number(since);
      if (line.includes("@deprecated")) tags.isDeprecated = true;
    } else if (line === "}") {
      if (owner) finishClass(path.join("."), owner);
      owner = undefined;
      path.pop();
    } else if (owner && line.endsWith("(implementation: {")) {
      owner.form = "interface";
      isInImplementation = true;
    } else if (owner) {
      const member = parseMember(line);
      if (member) owner.members.push(Object.assign(member, tags));
      tags = {};
    } else if (/^(declare|export) (module|namespace) /.test(line)) path.push(line.split(" ")[2] ?? "");
    else if (/^export (abstract )?class /.test(line)) {
      owner = Object.assign(parseClass(line), tags);
      tags = {};
      path.push(owner.name);
      classes.set(path.join("."), owner);
    }
  }
  return classes;
}
