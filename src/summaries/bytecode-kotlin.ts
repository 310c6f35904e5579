// How compiled Kotlin looks from Kotlin, told from the compiler's naming conventions. Its metadata is not decoded.
import { ACCESS, type ClassFile, type ElementValue } from "../syntax/bytecode/index.js";
import type { ClassForm } from "../syntax/code/nodes.js";
import { compact } from "./bytecode-members.js";
import type { FunctionInfo, MemberInfo } from "./declarations.js";

/** The metadata's kinds for a file, and for one file of a `@JvmMultifileClass`. */
const FILE_KINDS: readonly ElementValue[] = [2, 5];
const CONTINUATION = /^kotlin\.coroutines\.Continuation<(.*)>$/;
const RECEIVER_NAME = /^\$(?:this\$|receiver$)/;

function metadataOf({ annotations }: ClassFile): ReadonlyMap<string, ElementValue> | undefined {
  return annotations.find(({ type }) => type === "kotlin/Metadata")?.values;
}

/** The usual names of the classes that hold a file's top-level declarations. */
export function isFacadeName(qualifiedName: string): boolean {
  return qualifiedName.endsWith("Kt");
}

function isFacade(file: ClassFile): boolean {
  return FILE_KINDS.includes(metadataOf(file)?.get("k") ?? 1);
}

export function kotlinFormOf(file: ClassFile): ClassForm | undefined {
  if (!metadataOf(file)) return undefined;
  if (file.name.endsWith("$Companion")) return "companion";
  const isObject = file.fields.some(
    ({ name, descriptor, access }) => name === "INSTANCE" && descriptor === `L${file.name};` && access & ACCESS.static,
  );
  return isObject ? "object" : undefined;
}

/** Gives a class's functions their receivers, defaults and `suspend`. A facade stays as Java sees it. */
export function asKotlinMembers(file: ClassFile, members: readonly MemberInfo[]): readonly MemberInfo[] {
  return metadataOf(file) && !isFacade(file) ? restoreFunctions(file, members) : members;
}

function restoreFunctions(file: ClassFile, members: readonly MemberInfo[]): MemberInfo[] {
  const withDefaults = new Set(
    file.methods.flatMap(({ name, descriptor }) => {
      if (name.endsWith("$default")) return name.slice(0, -"$default".length);
      return descriptor.endsWith("ILkotlin/jvm/internal/DefaultConstructorMarker;)V") ? name : [];
    }),
  );
  return members.map((member) =>
    member.kind === "function" ? restoreFunction(member, withDefaults.has(member.name)) : member,
  );
}

function restoreFunction(info: FunctionInfo, hasDefaults: boolean): FunctionInfo {
  const parameters = [...(info.parameters ?? [])];
  const receiver = RECEIVER_NAME.test(parameters[0]?.name ?? "") ? parameters.shift()?.type : undefined;
  const result = info.type === "java.lang.Object" ? CONTINUATION.exec(parameters.at(-1)?.type ?? "")?.[1] : undefined;
  if (result) parameters.pop();
  return compact({
    ...info,
    receiver,
    // Only the metadata tells which of them have one.
    parameters: hasDefaults ? parameters.map((parameter) => ({ ...parameter, hasDefault: true })) : parameters,
    type: result ?? info.type,
    modifiers: result ? [...(info.modifiers ?? []), "suspend"] : info.modifiers,
  });
}

/** The functions and properties that a facade holds, given its members as Java sees them. */
export function topLevelOf(file: ClassFile, members: readonly MemberInfo[]): MemberInfo[] {
  if (!isFacade(file)) return [];
  const strings = metadataOf(file)?.get("d2");
  const sourceNames = new Set(typeof strings === "object" && strings.kind === "array" ? strings.elements : []);
  const visible = members.filter(({ modifiers }) => modifiers?.includes("public") && modifiers.includes("static"));
  return restoreFunctions(file, visible).flatMap((member): MemberInfo | MemberInfo[] => {
    const modifiers = member.modifiers?.filter((modifier) => modifier !== "static");
    const plain = { ...member, modifiers };
    if (member.kind !== "function" || member.parameters) return plain;
    const asProperty = (name: string): MemberInfo => ({ ...member, kind: "field", name, modifiers, hasGetter: true });
    // `val isOpen` and `fun isOpen()` compile alike, and code that compiles uses only the one that exists.
    if (/^is\p{Lu}/u.test(member.name)) return [plain, asProperty(member.name)];
    const name = /^get(\p{Lu}.*)/u.exec(member.name)?.[1];
    const property = name && [name.charAt(0).toLowerCase() + name.slice(1), name].find((one) => sourceNames.has(one));
    return property ? asProperty(property) : plain;
  });
}
