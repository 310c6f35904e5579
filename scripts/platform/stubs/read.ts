// A stub file is Kotlin declarations under any number of `package` lines. Its imports serve all of them.
import type { Declaration, Import } from "../../../src/syntax/code/nodes.js";
import { parseKotlin } from "../../../src/syntax/kotlin/index.js";
import { isDeclaration } from "../kotlin/describe.js";

export interface StubFile {
  readonly path: string;
  readonly text: string;
}

export interface Section {
  readonly path: string;
  readonly packageName: string;
  readonly isJava: boolean;
  readonly imports: readonly Import[];
  readonly declarations: readonly Declaration[];
}

export function readSections({ path, text }: StubFile): Section[] {
  let offset = 0;
  const parts = text.split(/^(?=package )/m).map((part) => {
    const file = parseKotlin(part);
    const [problem] = file.problems;
    if (problem)
      throw new Error(`${path}:${text.slice(0, offset + problem.start).split("\n").length}: ${problem.message}`);
    offset += part.length;
    return file;
  });
  const imports = parts.flatMap((part) => part.imports);
  const isJava = parts.some(({ annotations }) => annotations.some(({ type }) => type.name === "Java"));
  return parts.map(({ packageName, statements }) => ({
    path,
    packageName,
    isJava,
    imports,
    declarations: statements.filter(isDeclaration),
  }));
}
