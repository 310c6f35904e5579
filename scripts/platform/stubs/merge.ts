// A stub of a class that the data already has adds to that class.
import { erasedSignature, mayDescribe, OBJECT, rawType } from "../../../src/symbols/platform/erasure.js";
import { mergeAnnotations, withAnnotationsOf, type ClassDraft, type Member } from "../model.js";

const REQUIRES_API = "androidx.annotation.RequiresApi";

/** On a platform member, `@RequiresApi` stands for its level. */
function annotatePlatformMember(member: Member, written: Member): Member {
  const level = written.annotations?.find(({ type }) => type === REQUIRES_API)?.values?.value;
  const annotations = written.annotations?.filter(({ type }) => type !== REQUIRES_API);
  return {
    ...withAnnotationsOf(member, { ...written, annotations }),
    since: typeof level === "number" ? level : member.since,
  };
}

/** Android's signatures are exact, so a stub only annotates them. With no parameters it means every overload. */
function annotatePlatformClass(name: string, known: ClassDraft, stub: ClassDraft): ClassDraft {
  let members = known.members;
  for (const written of stub.members) {
    const isWholeName = written.kind === "field" || !written.parameters?.length;
    const isMeant = (member: Member): boolean =>
      isWholeName ? member.name === written.name : mayDescribe(member, written, known.typeParameters);
    if (!members.some(isMeant)) throw new Error(`${name} declares no ${erasedSignature(written)}`);
    members = members.map((member) => (isMeant(member) ? annotatePlatformMember(member, written) : member));
  }
  return { ...known, annotations: mergeAnnotations(known.annotations, stub.annotations), members };
}

/** The typings blur numbers, text, arrays and type variables, so a stub's member takes the place of its blurred twin. */
function isTwin(old: Member, written: Member, typeParameters: readonly string[] | undefined): boolean {
  if (old.kind !== "function" || written.kind !== "function")
    return old.kind === written.kind && old.name === written.name;
  const isSameKind = old.receiver === written.receiver;
  const unbounded = typeParameters?.map((parameter) => parameter.split(":")[0] ?? "");
  return isSameKind && mayDescribe(old, written, unbounded);
}

function extendLibraryClass(known: ClassDraft, stub: ClassDraft): ClassDraft {
  const typeParameters = stub.typeParameters?.length ? stub.typeParameters : known.typeParameters;
  const added = stub.supertypes.filter((supertype) => supertype !== OBJECT);
  const restated = known.supertypes.map((old) => added.find((supertype) => rawType(supertype) === rawType(old)) ?? old);
  const kept = known.members.filter((old) => !stub.members.some((written) => isTwin(old, written, typeParameters)));
  return {
    ...known,
    modifiers: [...new Set([...(known.modifiers ?? []), ...(stub.modifiers ?? [])])],
    typeParameters,
    annotations: mergeAnnotations(known.annotations, stub.annotations),
    supertypes: [...new Set([...restated, ...added])],
    members: [...stub.members, ...kept],
  };
}

export function mergeStub(name: string, known: ClassDraft | undefined, stub: ClassDraft): ClassDraft {
  if (!known) return { ...stub, isPartial: true };
  return known.since === undefined ? extendLibraryClass(known, stub) : annotatePlatformClass(name, known, stub);
}
