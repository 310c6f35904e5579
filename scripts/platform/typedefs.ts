// Which constants a parameter or a result may be. Only the framework's Java source tells: its typedefs are hidden.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { AnnotationInfo, AnnotationValue } from "../../src/summaries/declarations.js";
import { erasedParameters } from "../../src/symbols/platform/erasure.js";
import type {
  Annotation,
  ClassDeclaration,
  CodeFile,
  FunctionDeclaration,
  Statement,
  VariableDeclaration,
} from "../../src/syntax/code/nodes.js";
import { loadJava, parseJava } from "../../src/syntax/java/index.js";
import { annotationValues } from "./constants.js";
import {
  ancestors,
  CONSTRUCTOR,
  simpleName,
  withAnnotationsOf,
  type ClassDraft,
  type Classes,
  type Member,
} from "./model.js";

const TYPEDEF = /^(Int|Long|String)Def$/;

export interface SourceTree {
  readonly folder: string;
  /** Its typedefs list every constant up to this level. */
  readonly level: number;
}

interface SourceClass {
  readonly node: ClassDeclaration;
  readonly file: CodeFile;
  /** Its own name, then those of the classes around it. */
  readonly nesting: readonly string[];
  readonly level: number;
}

function readClasses(trees: readonly SourceTree[]): Map<string, SourceClass> {
  const classes = new Map<string, SourceClass>();
  const collect = (nodes: readonly Statement[], around: Omit<SourceClass, "node">): void => {
    for (const node of nodes.filter((candidate) => candidate.kind === "class")) {
      const name = `${around.nesting[0] ?? around.file.packageName}.${node.name.text}`;
      if (classes.has(name)) continue;
      const source = { ...around, node, nesting: [name, ...around.nesting] };
      classes.set(name, source);
      collect(node.members, source);
    }
  };
  for (const { folder, level } of trees) {
    const paths = readdirSync(folder, { recursive: true, encoding: "utf8" });
    for (const path of paths.filter((name) => name.endsWith(".java") && !/\btests?\b/.test(name)).sort()) {
      const file = parseJava(readFileSync(join(folder, path), "utf8"));
      collect(file.statements, { file, nesting: [], level });
    }
  }
  return classes;
}

function declares(node: FunctionDeclaration, member: Member, owner: ClassDraft): boolean {
  if (member.kind !== "function" || member.name !== (node.form === "constructor" ? CONSTRUCTOR : node.name.text))
    return false;
  const types = erasedParameters(member, owner.typeParameters);
  return (
    types.length === node.parameters.length &&
    node.parameters.every(({ type, modifiers }, index) => {
      const written = simpleName(type?.name ?? "");
      const brackets = "[]".repeat((type?.dimensions ?? 0) + Number(modifiers.includes("vararg")));
      const isVariable = /^[A-Z]$/.test(written);
      return isVariable || simpleName(types[index] ?? "") === written + brackets;
    })
  );
}

class TypedefReader {
  readonly #android: Classes;
  readonly #sources: ReadonlyMap<string, SourceClass>;

  constructor(android: Classes, sources: ReadonlyMap<string, SourceClass>) {
    this.#android = android;
    this.#sources = sources;
  }

  annotate(draft: ClassDraft, source: SourceClass): void {
    const typedefsOf = (node: FunctionDeclaration | VariableDeclaration): AnnotationInfo[] =>
      [...node.annotations, ...((node.kind === "function" ? node.returnType : node.type)?.annotations ?? [])].flatMap(
        (annotation) => this.#typedef(annotation, source) ?? [],
      );
    draft.members = draft.members.map((member) => {
      for (const node of source.node.members) {
        if (node.kind === "variable" && member.kind === "field" && node.name.text === member.name) {
          return member.value === undefined
            ? withAnnotationsOf(member, { ...member, annotations: typedefsOf(node) })
            : member;
        }
        if (node.kind !== "function" || !declares(node, member, draft)) continue;
        const parameters = node.parameters.map((parameter) => ({ annotations: typedefsOf(parameter) }));
        return withAnnotationsOf(member, {
          kind: "function",
          name: member.name,
          annotations: typedefsOf(node),
          parameters,
        });
      }
      return member;
    });
  }

  #typedef(use: Annotation, user: SourceClass): AnnotationInfo | undefined {
    const source = this.#sources.get(this.#className(use.type.name, user) ?? "");
    const definition = source?.node.annotations.find(({ type }) => TYPEDEF.test(simpleName(type.name)));
    if (!source || !definition) return undefined;
    const {
      value = [],
      flag,
      open,
    } = annotationValues(definition, (qualifier, name) => this.#field(qualifier, name, source));
    const constants = [value].flat() as AnnotationValue[];
    if (!constants.some((constant) => typeof constant === "object")) return undefined;
    return {
      type: `androidx.annotation.${simpleName(definition.type.name)}`,
      values: { value: constants, ...(flag && { flag }), ...(open && { open }), knownUpTo: source.level },
    };
  }

  #withAncestors(name: string): string[] {
    const draft = this.#android.get(name);
    return [name, ...(draft ? ancestors(draft, (supertype) => this.#android.get(supertype)).keys() : [])];
  }

  #className(written: string, { file, nesting }: SourceClass): string | undefined {
    const [first = "", ...nested] = written.split(".");
    const imported = file.imports.filter(({ name }) => simpleName(name.text) === first);
    return [
      ...nesting.flatMap((name) => this.#withAncestors(name)).map((owner) => `${owner}.${written}`),
      ...imported.map(({ name }) => [name.text, ...nested].join(".")),
      `${file.packageName}.${written}`,
      written,
    ].find((name) => this.#sources.has(name) || this.#android.has(name));
  }

  /** Undefined for a hidden constant, which no app can name. */
  #field(qualifier: string | undefined, name: string, source: SourceClass): AnnotationValue | undefined {
    const imported = source.file.imports
      .filter((entry) => entry.isStatic && (entry.isWildcard || simpleName(entry.name.text) === name))
      .map(({ isWildcard, name: { text } }) => (isWildcard ? text : text.slice(0, text.lastIndexOf("."))));
    const owner = (qualifier ? [this.#className(qualifier, source) ?? ""] : [...source.nesting, ...imported])
      .flatMap((candidate) => this.#withAncestors(candidate))
      .find((candidate) => this.#android.get(candidate)?.members.some((member) => member.name === name));
    return owner === undefined ? undefined : { field: `${owner}#${name}` };
  }
}

/** Of several trees that declare a class, the first counts. */
export async function addTypedefs(android: Classes, trees: readonly SourceTree[]): Promise<void> {
  await loadJava();
  const sources = readClasses(trees);
  const reader = new TypedefReader(android, sources);
  for (const [name, source] of sources) {
    const draft = android.get(name);
    if (draft) reader.annotate(draft, source);
  }
}
