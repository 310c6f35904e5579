// Turns what the typings say into declarations, mending what can be mended from the supertypes.
import { OBJECT, rawType } from "../../src/symbols/platform/erasure.js";
import type { ClassDraft, Member } from "./model.js";
import { isBlurredArray } from "./typings.js";

const CLASS = "java.lang.Class";

function sharpen(type: string | undefined): string | undefined {
  return type && isBlurredArray(type) ? undefined : type;
}

/** A member of the typings, without the types that are only the typings' own words. */
export function adoptMember(member: Member): Member {
  const type = member.type === "string[]" ? "java.lang.String[]" : sharpen(member.type);
  if (member.kind === "field") return { ...member, type };
  const parameters = member.parameters?.map((parameter) => ({ ...parameter, type: sharpen(parameter.type) }));
  const classParameters = parameters?.filter((parameter) => parameter.type === CLASS) ?? [];
  const [classParameter] = classParameters;
  if (!classParameter || classParameters.length > 1 || type !== undefined || member.name === "<init>") {
    return { ...member, type, parameters };
  }
  // Generic methods are erased, and one that takes a class and returns `any` returns an instance of that class.
  classParameter.type = `${CLASS}<T>`;
  return { ...member, typeParameters: ["T"], type: "T", parameters };
}

/** An override has the types of the method that it overrides, unless those mention that class's type variables. */
export function withInheritedSignature(member: Member, inherited: Member, declaringClass: ClassDraft): Member {
  if (member.kind !== "function" || inherited.kind !== "function") return member;
  const variables = (declaringClass.typeParameters ?? []).map((parameter) => parameter.split(":")[0]);
  const isPortable = (type = ""): boolean => !type.split(/[^\w.]+/).some((name) => variables.includes(name));
  if (!isPortable(inherited.type) || !inherited.parameters?.every(({ type }) => isPortable(type))) return member;
  const isCovariant = narrowsResult(member, inherited);
  return {
    ...member,
    modifiers: inherited.modifiers?.includes("protected") ? ["protected"] : member.modifiers,
    typeParameters: inherited.typeParameters,
    parameters: inherited.parameters,
    annotations: inherited.annotations,
    type: isCovariant ? member.type : inherited.type,
  };
}

/** Whether an override returns a narrower class than the method that it overrides. */
export function narrowsResult(member: Member, inherited: Member): boolean {
  const own = rawType(member.type ?? "");
  const theirs = rawType(inherited.type ?? "");
  const isClass = (type: string): boolean => type.includes(".") && !/^java\.lang\.(String|CharSequence)\b/.test(type);
  return isClass(own) && isClass(theirs) && own !== theirs && own !== OBJECT;
}

/** The typings write `MutableLiveData<T> extends LiveData<any>`: pass on the type parameters of the same names. */
export function withTypeArguments(supertype: string, owner: ClassDraft, declaration: ClassDraft | undefined): string {
  const variables = declaration?.typeParameters?.map((parameter) => parameter.split(":")[0] ?? "") ?? [];
  const canPassOn = variables.length > 0 && variables.every((name) => owner.typeParameters?.includes(name));
  return canPassOn && !supertype.includes("<") ? `${supertype}<${variables.join()}>` : supertype;
}
