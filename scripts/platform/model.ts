// The declarations while they are being merged: the published shapes, but open to change.
import type { AnnotationInfo, ClassInfo, FieldInfo, FunctionInfo } from "../../src/summaries/declarations.js";
import { rawType } from "../../src/symbols/platform/erasure.js";

export type Writable<T> = { -readonly [Key in keyof T]: T[Key] };
export type Member = Writable<FunctionInfo> | Writable<FieldInfo>;

export interface ClassDraft extends Writable<Omit<ClassInfo, "members" | "supertypes">> {
  supertypes: string[];
  members: Member[];
}

/** By qualified name. */
export type Classes = Map<string, ClassDraft>;

export const CONSTRUCTOR = "<init>";

export function simpleName(name: string): string {
  return name.slice(name.lastIndexOf(".") + 1);
}

export function draftOf(info: ClassInfo): ClassDraft {
  const members = (info.members ?? []).filter((member) => member.kind === "function" || member.kind === "field");
  return { ...info, supertypes: [...(info.supertypes ?? [])], members: members.map((member) => ({ ...member })) };
}

/** All the supertypes that `find` knows, nearest first. */
export function ancestors<Class extends { readonly supertypes?: readonly string[] }>(
  start: Class,
  find: (name: string) => Class | undefined,
): Map<string, Class> {
  const found = new Map<string, Class>();
  const queue = [start];
  for (const { supertypes = [] } of queue) {
    for (const name of supertypes.map(rawType)) {
      const supertype = found.has(name) ? undefined : find(name);
      if (!supertype) continue;
      found.set(name, supertype);
      queue.push(supertype);
    }
  }
  return found;
}

/** Splits at each separator that is outside brackets and quotes. */
export function splitOutside(text: string, separator: string): string[] {
  const parts: string[] = [];
  let depth = 0;
  let start = 0;
  for (const { 0: token, index } of text.matchAll(/"(?:[^"\\]|\\.)*"|[^\w.]/g)) {
    if ("<({[".includes(token)) depth++;
    else if (">)}]".includes(token)) depth--;
    else if (token === separator && depth === 0) {
      parts.push(text.slice(start, index));
      start = index + 1;
    }
  }
  return [...parts, text.slice(start)].map((part) => part.trim()).filter(Boolean);
}

/** Each class after all of its supertypes. */
export function supertypesFirst(classes: Classes): Classes {
  const ordered: Classes = new Map();
  const started = new Set<string>();
  const visit = (name: string): void => {
    const draft = classes.get(name);
    if (!draft || started.has(name)) return;
    started.add(name);
    draft.supertypes.map(rawType).forEach(visit);
    ordered.set(name, draft);
  };
  for (const name of classes.keys()) visit(name);
  return ordered;
}

/** A new annotation takes the place of an old one of its type. */
export function mergeAnnotations(
  old: readonly AnnotationInfo[] = [],
  added: readonly AnnotationInfo[] = [],
): AnnotationInfo[] {
  return [...old.filter(({ type }) => !added.some((annotation) => annotation.type === type)), ...added];
}

export function withAnnotationsOf(member: Member, annotated: Member): Member {
  const annotations = mergeAnnotations(member.annotations, annotated.annotations);
  if (member.kind !== "function" || annotated.kind !== "function") return { ...member, annotations };
  const parameters = member.parameters?.map((parameter, index) => ({
    ...parameter,
    annotations: mergeAnnotations(parameter.annotations, annotated.parameters?.[index]?.annotations),
  }));
  return { ...member, annotations, parameters };
}
