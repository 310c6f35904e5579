// Members that a compiler adds.
import type { ClassInfo, FieldInfo, FunctionInfo } from "../../summaries/declarations.js";
import { NONE } from "../remember.js";
import { STRING } from "../types/names.js";
import { SELF } from "./frame.js";
import { CONSTRUCTOR } from "./members.js";
import { hasModifier, type Unit } from "./unit.js";

type Implied = readonly (FunctionInfo | FieldInfo)[];

const STATIC = ["public", "static", "final"];

const ENUM_MEMBERS: Implied = [
  { kind: "function", name: "values", modifiers: STATIC, type: `${SELF}[]` },
  { kind: "function", name: "valueOf", modifiers: STATIC, type: SELF, parameters: [{ type: STRING }] },
  { kind: "field", name: "entries", modifiers: STATIC, type: `java.util.List<${SELF}>` },
];

const DEFAULT_CONSTRUCTOR: FunctionInfo = { kind: "function", name: CONSTRUCTOR, modifiers: ["public"] };

/** Kotlin's `Runnable { }`. */
export const LAMBDA_CONSTRUCTOR: FunctionInfo = { ...DEFAULT_CONSTRUCTOR, parameters: [{ type: SELF }] };

function componentMembers(info: ClassInfo): Implied {
  const isRecord = info.form === "record";
  if (!isRecord && !hasModifier(info, "data")) return NONE;
  const components = (info.members ?? NONE).flatMap((one) => (one.kind === "field" && one.isComponent ? one : NONE));
  const readers = components.map(({ name, type }, index): FunctionInfo => {
    return { kind: "function", name: isRecord ? name : `component${index + 1}`, modifiers: ["public"], type };
  });
  const parameters = components.map(({ name, type }) => ({ name, type, hasDefault: true }));
  return isRecord ? readers : [...readers, { kind: "function", name: "copy", parameters, type: SELF }];
}

export function impliedMembers(info: ClassInfo, unit: Unit): Implied {
  const needsConstructor = unit.source !== undefined && (info.form === "class" || info.form === "enum");
  return [
    ...(info.form === "enum" ? ENUM_MEMBERS : componentMembers(info)),
    ...(needsConstructor ? [DEFAULT_CONSTRUCTOR] : NONE),
  ];
}
