// The libraries that a build script declares.
import { type Expression, type GradleContext, type GradleStatement, type Range, unwrap } from "../../api/index.js";

export interface Coordinate {
  readonly group: string;
  readonly artifact: string;
  /** Absent when it is not given, or not known. */
  readonly version?: string | undefined;
}

export interface DeclaredLibrary extends Coordinate {
  readonly configuration: string;
  readonly range: Range;
  /** Its key in a version catalog, when it came from one. */
  readonly catalogKey?: string | undefined;
}

export const idOf = ({ group, artifact }: Coordinate): string => `${group}:${artifact}`;

export const isForTests = ({ configuration }: { configuration: string }): boolean => /^test|Test/.test(configuration);

/** It ends up in the app: not a test's, a compiler plugin or `compileOnly`. */
export function isPackaged(library: { configuration: string }): boolean {
  return !isForTests(library) && /(implementation|api|compile|runtimeOnly|runtime|apk)$/i.test(library.configuration);
}

export function stringOf(expression: Expression | undefined): string | undefined {
  const node = expression && unwrap(expression);
  return node?.kind === "literal" && typeof node.value === "string" ? node.value : undefined;
}

/** A string's text, with `$` for each value that is filled in. */
function outlineOf(expression: Expression | undefined): string | undefined {
  const node = expression && unwrap(expression);
  return node?.kind === "template" ? node.parts.map((part) => stringOf(part) ?? "$").join("") : stringOf(node);
}

export function parseCoordinate(text: string): Coordinate | undefined {
  const [, group, artifact, version] = /^([\w.-]+):([\w.-]+)(?::([^:@]*))?(?:[:@]|$)/.exec(text) ?? [];
  if (group === undefined || artifact === undefined) return undefined;
  return { group, artifact, version: version && !version.includes("$") ? version : undefined };
}

export function isDependency({ blocks, node, values }: GradleStatement): boolean {
  return blocks.at(-1) === "dependencies" && node.kind === "call" && values.length > 0;
}

/** Those that the statement spells out, as `"group:artifact:version"` or as named arguments. */
export function writtenLibraries(statement: GradleStatement): DeclaredLibrary[] {
  const { node, name: configuration, values } = statement;
  if (!isDependency(statement) || node.kind !== "call") return [];
  const named = (key: string): string | undefined =>
    outlineOf(node.arguments.find(({ name }) => name?.text === key)?.value);
  const found = (text: string | undefined, { start, end }: Range): DeclaredLibrary[] => {
    const coordinate = text === undefined ? undefined : parseCoordinate(text);
    return coordinate ? [{ ...coordinate, configuration, range: { start, end } }] : [];
  };
  if (named("group")) return found([named("group"), named("name"), named("version")].join(":"), node);
  return values.flatMap((value) => {
    const isPlatform = value.kind === "call" && /^(platform|enforcedPlatform)$/.test(value.name.text);
    return found(outlineOf(isPlatform ? value.arguments[0]?.value : value), value);
  });
}

/** Also those behind variables and catalogs, as far as the project model could evaluate them. */
export function declaredLibraries(statement: GradleStatement, context: GradleContext): DeclaredLibrary[] {
  if (!isDependency(statement)) return [];
  const { file, source, module } = context;
  const { node, name, values } = statement;
  const written = writtenLibraries(statement);
  const [first, last] = [source.lineAt(node.start), source.lineAt(node.end)];
  const evaluated = module.build.libraries.filter(
    ({ origin, configuration }) =>
      configuration === name && origin?.path === file.path && (origin.line ?? 0) >= first && (origin.line ?? 0) <= last,
  );
  if (written.length === 0) {
    const { start, end } = values[0] ?? node;
    return evaluated.map((library) => ({ ...library, range: { start, end } }));
  }
  return written.map((library) => ({
    ...library,
    version: library.version ?? evaluated.find((other) => idOf(other) === idOf(library))?.version,
  }));
}

/** A build script for an issue's example. */
export function scriptWith(content: string): string {
  return `plugins { id "com.android.application" }\n\n${content}`;
}

export function dependingOn(...statements: string[]): string {
  return scriptWith(["dependencies {", ...statements.map((statement) => `  ${statement}`), "}"].join("\n"));
}

export function defaultConfigWith(statement: string): string {
  return scriptWith(`android {\n  defaultConfig {\n    ${statement}\n  }\n}`);
}
