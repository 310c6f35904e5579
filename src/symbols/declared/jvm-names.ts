import type { MemberInfo } from "../../summaries/declarations.js";

/** What a member that `@JvmName` renames is found under. No identifier has this form. */
export const renamedTo = (jvmName: string): string => `@${jvmName}`;

/** The names that a member is indexed by. */
export function keysOf({ name, annotations }: MemberInfo): string[] {
  const keys = [name];
  for (const { type, source, values } of annotations ?? []) {
    if (type !== "JvmName" && type !== "kotlin.jvm.JvmName") continue;
    const jvmName = values?.name ?? values?.value ?? /"(\w+)"/.exec(source ?? "")?.[1];
    if (typeof jvmName === "string") keys.push(renamedTo(jvmName));
  }
  return keys;
}
