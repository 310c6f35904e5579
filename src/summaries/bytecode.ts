// The declarations of class files, each read when it is first asked for.
import { append, getOrCreate, groupBy, lazy } from "../core/collections.js";
import { LimitExceeded } from "../core/limits.js";
import {
  ACCESS,
  type ClassFile,
  MalformedBinary,
  parseClassFile,
  parseSignature,
  qualifiedNameOf,
} from "../syntax/bytecode/index.js";
import type { ClassForm } from "../syntax/code/nodes.js";
import { asKotlinMembers, isFacadeName, kotlinFormOf, topLevelOf } from "./bytecode-kotlin.js";
import { COMMON_MODIFIERS, compact, describeCommon, describeField, describeMethod } from "./bytecode-members.js";
import type { ClassInfo, CompiledDeclarations, MemberInfo } from "./declarations.js";

export interface ClassSource {
  /** Its path in a jar: `java/util/Map$Entry.class`. */
  readonly name: string;
  read(): Uint8Array;
}

/** An enum's constructors take its name and ordinal first. */
const ENUM_PARAMETERS = 2;

function formOf(file: ClassFile): ClassForm {
  if (file.access & ACCESS.annotation) return "annotation";
  if (file.access & ACCESS.interface) return "interface";
  if (file.access & ACCESS.enum) return "enum";
  return file.superName === "java/lang/Record" ? "record" : (kotlinFormOf(file) ?? "class");
}

/** The format has no flag for it. */
function withDefaultModifier(member: MemberInfo): MemberInfo {
  const { kind, modifiers = [] } = member;
  const isDefault =
    kind === "function" && !modifiers.some((modifier) => /^(?:abstract|static|private)$/.test(modifier));
  return isDefault ? { ...member, modifiers: [...modifiers, "default"] } : member;
}

/** @throws MalformedBinary, LimitExceeded */
export function summarizeClassFile(file: ClassFile): ClassInfo {
  const nesting = file.innerClasses.find(({ name }) => name === file.name);
  const form = formOf(file);
  const isInner = nesting?.outerName !== undefined && !(nesting.access & ACCESS.static);
  const addedParameters = form === "enum" ? ENUM_PARAMETERS : Number(isInner);
  const isWritten = ({ access, name }: { access: number; name: string }): boolean =>
    !(access & ACCESS.synthetic) && name !== "<clinit>";
  const members = [
    ...file.fields.filter(isWritten).map(describeField),
    ...file.methods
      .filter(isWritten)
      .map((method) => describeMethod(method, method.name === "<init>" ? addedParameters : 0)),
  ];
  const signature = file.signature === undefined ? undefined : parseSignature(file.signature);
  const supertypes = signature?.types ?? [file.superName ?? [], file.interfaces].flat().map(qualifiedNameOf);
  return compact({
    kind: "class",
    name: qualifiedNameOf(file.name).split(".").at(-1) ?? "",
    form,
    ...describeCommon({ ...file, access: nesting?.access ?? file.access }, COMMON_MODIFIERS),
    typeParameters: signature?.typeParameters,
    // The format gives every interface `Object` as its superclass.
    supertypes: file.access & ACCESS.interface ? supertypes.slice(1) : supertypes,
    members: asKotlinMembers(file, form === "interface" ? members.map(withDefaultModifier) : members),
  });
}

/** Of two classes with one name the first counts, as on a classpath. A damaged class is unknown. */
export function compiledDeclarations(sources: Iterable<ClassSource>): CompiledDeclarations {
  const byName = new Map<string, ClassSource>();
  for (const source of sources) getOrCreate(byName, qualifiedNameOf(source.name.replace(/\.class$/, "")), () => source);
  const facades = lazy(() => {
    const byPackage = new Map<string, ClassSource[]>();
    for (const [name, source] of byName)
      if (isFacadeName(name)) append(byPackage, name.slice(0, Math.max(0, name.lastIndexOf("."))), source);
    return byPackage;
  });
  const classes = new Map<ClassSource, ClassInfo | undefined>();
  const topLevel = new Map<string, Map<string, MemberInfo[]>>();
  const readTopLevel = (source: ClassSource): MemberInfo[] =>
    unlessDamaged(source, (file) => topLevelOf(file, summarizeClassFile(file).members ?? [])) ?? [];
  return {
    findClass(qualifiedName) {
      const source = byName.get(qualifiedName);
      return source && getOrCreate(classes, source, () => unlessDamaged(source, summarizeClassFile));
    },
    findTopLevel(packageName, name) {
      const files = facades().get(packageName);
      if (!files) return [];
      const members = getOrCreate(topLevel, packageName, () =>
        groupBy(files.flatMap(readTopLevel), (member) => member.name),
      );
      return members.get(name) ?? [];
    },
  };
}

/** The names of those that `compiledDeclarations` would find unknown. It reads them all. */
export function damagedClasses(sources: readonly ClassSource[]): string[] {
  return sources.filter((source) => !unlessDamaged(source, summarizeClassFile)).map(({ name }) => name);
}

function unlessDamaged<Result>(source: ClassSource, describe: (file: ClassFile) => Result): Result | undefined {
  try {
    return describe(parseClassFile(source.read()));
  } catch (error) {
    if (error instanceof MalformedBinary || error instanceof LimitExceeded) return undefined;
    throw error;
  }
}
