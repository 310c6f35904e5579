import type { FunctionInfo, MemberInfo, TypeText } from "../../summaries/declarations.js";

export const OBJECT = "java.lang.Object";
export const NUMBER_TYPES: ReadonlySet<string> = new Set(["byte", "short", "int", "long", "float", "double"]);
export const TEXT_TYPES: ReadonlySet<string> = new Set(["char", "java.lang.String", "java.lang.CharSequence"]);

/** Without type arguments and `?`. Array brackets stay. */
export function rawType(type: TypeText): TypeText {
  return type.replace(/<.*>|\?/g, "");
}

/** The JVM's view of a type, in which a type variable is its bound. */
export function erase(type: TypeText, typeParameters: readonly string[]): TypeText {
  const raw = rawType(type);
  const element = raw.replaceAll("[]", "");
  const declared = typeParameters.find((parameter) => parameter.split(":")[0] === element);
  if (declared === undefined) return raw;
  const others = typeParameters.filter((parameter) => parameter !== declared);
  return erase(declared.split(":")[1] ?? OBJECT, others) + raw.slice(element.length);
}

/** Undefined stands for a parameter whose type the data does not tell. */
export function erasedParameters(
  method: FunctionInfo,
  classTypeParameters: readonly string[] = [],
): (TypeText | undefined)[] {
  const scope = [...(method.typeParameters ?? []), ...classTypeParameters];
  return (method.parameters ?? []).map(({ type, isVararg }) =>
    type === undefined ? undefined : erase(type, scope) + (isVararg ? "[]" : ""),
  );
}

/** What tells a member from the others of its class: `name`, or `name(int,java.lang.String)`. */
export function erasedSignature(member: MemberInfo, classTypeParameters?: readonly string[]): string {
  if (member.kind !== "function") return member.name;
  const parameters = erasedParameters(member, classTypeParameters);
  return `${member.name}(${parameters.map((type) => type ?? "?").join(",")})`;
}

/** Whether `exact` may be the member that `partial` describes, some of whose parameter types are unknown. */
export function mayDescribe(partial: MemberInfo, exact: MemberInfo, classTypeParameters?: readonly string[]): boolean {
  if (partial.name !== exact.name || partial.kind !== exact.kind) return false;
  if (partial.kind !== "function" || exact.kind !== "function") return true;
  const known = erasedParameters(partial, classTypeParameters);
  const actual = erasedParameters(exact, classTypeParameters);
  return (
    known.length === actual.length &&
    actual.every((type = OBJECT, index) => {
      if (known[index] !== undefined) return known[index] === type;
      const family = partial.parameters?.[index]?.typeFamily;
      if (family) return (family === "number" ? NUMBER_TYPES : TEXT_TYPES).has(type);
      return !NUMBER_TYPES.has(type) && !TEXT_TYPES.has(type) && type !== "boolean";
    })
  );
}
