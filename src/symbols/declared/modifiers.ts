import type { MemberInfo } from "../../summaries/declarations.js";
import { NONE } from "../remember.js";
import type { ClassEntity } from "./class-entity.js";
import { hasModifier, type Unit } from "./unit.js";

const VISIBILITIES = ["public", "protected", "internal", "private"];

const hasAny = (info: MemberInfo, ...modifiers: string[]): boolean => modifiers.some((one) => hasModifier(info, one));
const isInterface = (info: MemberInfo | undefined): boolean =>
  info?.kind === "class" && (info.form === "interface" || info.form === "annotation");

function impliedInKotlin(info: MemberInfo, outer: ClassEntity | undefined): Record<string, boolean> {
  const isClass = info.kind === "class";
  const isOpen = hasAny(info, "open", "abstract", "sealed", "override") || isInterface(isClass ? info : outer?.info);
  const isJvmStatic = info.annotations?.some(({ type }) => type === "JvmStatic" || type === "JvmField") ?? false;
  const isStaticMember = !outer || outer.form === "companion" || isJvmStatic || hasModifier(info, "const");
  return {
    public: !hasAny(info, ...VISIBILITIES),
    static: isClass
      ? outer !== undefined && info.form !== "anonymous" && !hasModifier(info, "inner")
      : isStaticMember && info.name !== "<init>",
    final: info.kind === "field" ? !hasModifier(info, "var") : !isOpen && info.name !== "<init>",
    abstract: isInterface(info) || hasModifier(info, "sealed"),
  };
}

function impliedInJava(info: MemberInfo, outer: ClassEntity | undefined): Record<string, boolean> {
  const isInInterface = isInterface(outer?.info);
  const isPublic = isInInterface && !hasModifier(info, "private");
  if (info.kind === "function") {
    return { public: isPublic, abstract: isInInterface && !hasAny(info, "default", "static", "private") };
  }
  if (info.kind !== "class") return { public: isPublic, static: isInInterface, final: isInInterface };
  const isNeverInner = info.form !== "class" && info.form !== "anonymous";
  return {
    public: isPublic,
    static: outer !== undefined && (isInInterface || isNeverInner),
    final: info.form === "record" || info.form === "enum",
    abstract: isInterface(info),
  };
}

/** As declared, with what the language implies. */
export function modifiersOf(info: MemberInfo, outer: ClassEntity | undefined, unit: Unit): readonly string[] {
  const declared = info.modifiers ?? NONE;
  if (!unit.source) return declared;
  const implied = (unit.isKotlin ? impliedInKotlin : impliedInJava)(info, outer);
  return [...declared, ...Object.keys(implied).filter((modifier) => implied[modifier] && !hasModifier(info, modifier))];
}
