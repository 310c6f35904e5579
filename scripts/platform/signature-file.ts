// Reads Android's `current.txt`: exact Java signatures, one a line, with no levels and no parameter names.
import type { AnnotationInfo, AnnotationValue, Constant, ParameterInfo } from "../../src/summaries/declarations.js";
import { OBJECT } from "../../src/symbols/platform/erasure.js";
import type { ClassForm } from "../../src/syntax/code/nodes.js";
import { CONSTRUCTOR, simpleName, splitOutside, type ClassDraft, type Classes, type Member } from "./model.js";

const MODIFIERS = new Set(["public", "protected", "static", "final", "abstract", "default"]);
const IGNORED_MODIFIERS = new Set(["volatile", "transient", "synchronized", "native"]);
const FORMS: Readonly<Record<string, ClassForm>> = {
  class: "class",
  interface: "interface",
  enum: "enum",
  "@interface": "annotation",
};
/** Annotations of android.jar that no check reads. */
const IGNORED_ANNOTATION = /^(android\.(view\.ViewDebug|widget\.RemoteViews)|java\.lang\.(annotation|SafeVarargs))/;

function parseConstant(text: string): Constant | undefined {
  if (text === "true" || text === "false") return text === "true";
  if (text.startsWith('"'))
    return JSON.parse(text.replace(/\\(.)/g, (all, next) => (next === "'" ? next : all))) as string;
  const [, sign, digits] = /^(-?)(0x[\da-f]+|[\d.]+(?:E-?\d+)?)[LFD]?$/i.exec(text) ?? [];
  return digits === undefined ? undefined : Number(digits) * (sign ? -1 : 1);
}

function parseAnnotationValue(text: string): AnnotationValue | undefined {
  if (text.startsWith("{"))
    return splitOutside(text.slice(1, -1), ",").flatMap((item) => parseAnnotationValue(item) ?? []);
  const constant = parseConstant(text);
  // A 32-bit pattern such as 0xffffffff is a negative int.
  if (typeof constant === "number" && /^0x[\da-f]{8}$/i.test(text)) return constant | 0;
  return constant ?? (/^[\w.]+\.\w+$/.test(text) ? { field: text.replace(/\.(\w+)$/, "#$1") } : undefined);
}

function parseAnnotation(text: string): AnnotationInfo {
  const [, name = "", list = ""] = /^@([\w.]+)(?:\((.*)\))?$/.exec(text) ?? [];
  const values = splitOutside(list, ",").flatMap((argument) => {
    const [, key = "value", written = ""] = /^(?:(\w+)=)?(.*)$/.exec(argument) ?? [];
    const value = parseAnnotationValue(written);
    return value === undefined ? [] : [[key, value] as const];
  });
  return { type: /^[A-Z]/.test(name) ? `androidx.annotation.${name}` : name, values: Object.fromEntries(values) };
}

/** Takes the annotations and modifiers off the front of a declaration. */
function parsePrefix(text: string) {
  const words = splitOutside(text, " ");
  const isPrefix = (word: string): boolean =>
    (word.startsWith("@") && word !== "@interface") || MODIFIERS.has(word) || IGNORED_MODIFIERS.has(word);
  const prefix = words.slice(
    0,
    words.findIndex((word) => !isPrefix(word)),
  );
  return {
    modifiers: prefix.filter((word) => MODIFIERS.has(word)),
    annotations: prefix
      .filter((word) => word.startsWith("@") && word !== "@Deprecated")
      .map(parseAnnotation)
      .filter(({ type }) => !IGNORED_ANNOTATION.test(type)),
    isDeprecated: prefix.includes("@Deprecated") || undefined,
    rest: words.slice(prefix.length),
  };
}

/** The file leaves `java.lang.` off, so a bare name is in that package unless it is a type variable. */
function parseType(text: string, variables: readonly string[]): string {
  return text
    .replace(/@[\w.]+ |\? (extends|super) /g, "")
    .replaceAll("?", "*")
    .replaceAll(" ", "")
    .replace(/(?<![\w.])[A-Z]\w*/g, (name) => (variables.includes(name) ? name : `java.lang.${name}`));
}

function variablesOf(typeParameters: readonly string[] = []): string[] {
  return typeParameters.map((parameter) => parameter.split(/[ :]/)[0] ?? "");
}

function parseTypeParameters(text: string | undefined, outer: readonly string[]): string[] {
  const written = splitOutside(text?.slice(1, -1) ?? "", ",");
  const variables = [...variablesOf(written), ...outer];
  return written.map((parameter) => {
    const [name = "", , bound] = splitOutside(parameter, " ");
    return bound ? `${name}:${parseType(bound, variables)}` : name;
  });
}

function parseParameter(text: string, variables: readonly string[]): ParameterInfo {
  const { annotations, rest } = parsePrefix(text);
  const written = rest[0] ?? "";
  return {
    type: parseType(written.replace("...", ""), variables),
    annotations,
    isVararg: written.endsWith("...") || undefined,
  };
}

function parseMember(keyword: string, text: string, owner: ClassDraft, outer: readonly string[]): Member {
  const { rest, ...common } = parsePrefix(text);
  if (keyword === "field" || keyword === "enum_constant") {
    const [type = "", name = "", , written = ""] = rest;
    const constant = parseConstant(written);
    const value = type === "char" && typeof constant === "number" ? String.fromCharCode(constant) : constant;
    return { kind: "field", name, ...common, type: parseType(type, outer), value };
  }
  const typeParameters = parseTypeParameters(rest[0]?.startsWith("<") ? rest.shift() : undefined, outer);
  const variables = [...variablesOf(typeParameters), ...outer];
  const type = keyword === "ctor" ? undefined : parseType(rest.shift() ?? "", variables);
  const [, name = "", list = ""] = /^([^(]+)\((.*)\)$/.exec(rest[0] ?? "") ?? [];
  const hasBody = common.modifiers.some((modifier) => modifier === "default" || modifier === "static");
  if (owner.form === "interface" && !hasBody) common.modifiers.push("abstract");
  const parameters = splitOutside(list, ",").map((parameter) => parseParameter(parameter, variables));
  return { kind: "function", name: type ? name : CONSTRUCTOR, ...common, typeParameters, parameters, type };
}

function parseClass(packageName: string, text: string): [string, ClassDraft] {
  const { rest, ...common } = parsePrefix(text);
  const [keyword = "", header = "", ...clauses] = rest;
  const [, nestedName = "", written] = /^([^<]+)(<.*>)?$/.exec(header) ?? [];
  const name = `${packageName}.${nestedName}`;
  const form = FORMS[keyword] ?? "class";
  const typeParameters = parseTypeParameters(written, []);
  const supertypes = clauses
    .filter((word) => word !== "extends" && word !== "implements")
    .map((word) => parseType(word.replace(/,$/, ""), variablesOf(typeParameters)));
  if (form === "enum") supertypes.unshift(`java.lang.Enum<${name}>`);
  else if (form === "annotation") supertypes.unshift("java.lang.annotation.Annotation");
  else if (form === "class" && clauses[0] !== "extends" && name !== OBJECT) supertypes.unshift(OBJECT);
  return [name, { kind: "class", name: simpleName(name), form, ...common, typeParameters, supertypes, members: [] }];
}

export function parseSignatureFile(text: string): Classes {
  const classes: Classes = new Map();
  let packageName = "";
  let owner: ClassDraft | undefined;
  let variables: string[] = [];
  for (const line of text.split("\n")) {
    const [, keyword, declaration] = /^ {4}(ctor|method|field|enum_constant) (.*?);(?: \/\/.*)?$/.exec(line) ?? [];
    if (keyword && declaration && owner) owner.members.push(parseMember(keyword, declaration, owner, variables));
    else if (line.startsWith("package ")) packageName = line.split(" ").at(-2) ?? "";
    else if (line.endsWith(" {")) {
      const [name, draft] = parseClass(packageName, line.slice(0, -2));
      const enclosing = classes.get(name.slice(0, name.lastIndexOf(".")));
      variables = [...variablesOf(draft.typeParameters), ...variablesOf(enclosing?.typeParameters)];
      classes.set(name, (owner = draft));
    }
  }
  return classes;
}
