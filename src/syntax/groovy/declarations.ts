import type * as Code from "../code/nodes.js";
import * as build from "../java/builders.js";
import { checkCopies } from "../java/depth.js";
import { readArguments, readCommand } from "./calls.js";
import { readExpression } from "./expressions.js";
import type { Reader } from "./reader.js";
import { readBlock, readHeader } from "./statements.js";
import type { Token } from "./tokens.js";
import { readDottedName, readType, readTypeParameters, skipType } from "./types.js";

const MODIFIERS = new Set(
  "def var final static public protected private abstract synchronized transient volatile native strictfp default sealed".split(
    " ",
  ),
);
const CLASS_FORMS = new Map<string, Code.ClassForm>([
  ["class", "class"],
  ["interface", "interface"],
  ["trait", "interface"],
  ["enum", "enum"],
  ["record", "record"],
]);
const AFTER_VARIABLE = new Set(["=", ",", ";", "}"]);

interface Prefix {
  readonly annotations: readonly Code.Annotation[];
  readonly modifiers: readonly string[];
}

function isModifier(reader: Reader): boolean {
  if (!MODIFIERS.has(reader.token.text)) return false;
  const { kind, text } = reader.peek(1);
  return (
    kind === "name" ||
    text === "@" ||
    text === "<" ||
    text === "{" ||
    (reader.is("def") && (text === "(" || kind === "string"))
  );
}

function isClass(reader: Reader): boolean {
  if (!CLASS_FORMS.has(reader.token.text) || reader.peek(1).kind !== "name") return false;
  const isSoftKeyword = reader.is("record") || reader.is("trait");
  return !isSoftKeyword || skipType(reader, reader.index + 1) >= 0;
}

/** Whether a type and then a name stand here. */
function isTyped(reader: Reader): boolean {
  const end = skipType(reader, reader.index);
  return end >= 0 && reader.at(end).kind === "name" && !reader.at(end).isAfterBreak && reader.at(end).text !== "in";
}

export function startsDeclaration(reader: Reader): boolean {
  if (reader.is("@") || isModifier(reader) || isClass(reader)) return true;
  if (!isTyped(reader)) return false;
  const afterName = skipType(reader, reader.index) + 1;
  const next = reader.at(afterName);
  if (next.isAfterBreak || AFTER_VARIABLE.has(next.text)) return true;
  return next.text === "(" && ["{", "throws"].includes(reader.at(reader.after(afterName)).text);
}

function readPrefix(reader: Reader): Prefix {
  const annotations: Code.Annotation[] = [];
  const modifiers: string[] = [];
  for (;;) {
    if (reader.is("@") && reader.peek(1).text !== "interface") annotations.push(readAnnotation(reader));
    else if (!isModifier(reader)) return { annotations, modifiers };
    else if (!reader.accept("def") && !reader.accept("var")) modifiers.push(reader.next().text);
  }
}

function readAnnotation(reader: Reader): Code.Annotation {
  const mark = reader.next();
  const first = reader.token;
  const name = readDottedName(reader);
  const type = build.type(reader.from(first), { name });
  const found = reader.is("(") && !reader.token.isAfterBreak ? readArguments(reader) : build.NONE;
  return build.node("annotation", reader.from(mark), { type, arguments: found });
}

/** `className` is given inside a class. */
export function readDeclarations(reader: Reader, className?: string): readonly Code.Declaration[] {
  const start = reader.index;
  const first = reader.token;
  const prefix = readPrefix(reader);
  // An annotation such as `@Grab` may stand on an import.
  if (reader.is("import") || reader.is("package")) return readHeader(reader);
  if (reader.is("@") || isClass(reader)) return [readClass(reader, first, prefix)];
  if (reader.is("{")) {
    const name = build.name("", reader.token);
    const body = readBlock(reader);
    return [build.functionDeclaration(reader.from(first), { ...prefix, form: "initializer", name, body })];
  }
  if (reader.is("(")) return [readDestructuring(reader, first, prefix)];
  const typeParameters = readTypeParameters(reader);
  const type = isTyped(reader) ? readType(reader) : undefined;
  if (reader.peek(1).text === "(") {
    const form = !type && reader.is(className ?? "<none>") ? "constructor" : "function";
    const name = reader.token.kind === "string" ? build.name(reader.token.value, reader.next()) : reader.name();
    return [readFunction(reader, first, { ...prefix, form, name, typeParameters, returnType: type })];
  }
  const headLength = reader.token.start - first.start;
  const form = className === undefined ? "local" : "field";
  const variables = [readVariable(reader, first, { ...prefix, form, type })];
  while (reader.accept(",")) {
    checkCopies(variables.length, headLength);
    variables.push(readVariable(reader, first, { ...copyOfHead(reader, start), form }));
  }
  return variables;
}

/** Each variable of `int a, b` has its own nodes for the annotations and the type, so they are read again. */
function copyOfHead(reader: Reader, start: number): Prefix & { type?: Code.TypeReference } {
  const resume = reader.index;
  reader.index = start;
  const head = { ...readPrefix(reader), type: isTyped(reader) ? readType(reader) : undefined };
  reader.index = resume;
  return head;
}

function readVariable(
  reader: Reader,
  first: Token,
  head: Prefix & Pick<Code.VariableDeclaration, "form" | "type">,
): Code.VariableDeclaration {
  const name = reader.name();
  const initializer = reader.accept("=") ? readCommand(reader) : undefined;
  return build.variable(reader.from(first), { ...head, name, initializer });
}

function readDestructuring(reader: Reader, first: Token, prefix: Prefix): Code.VariableDeclaration {
  const name = build.name("", reader.next());
  const components = reader.list(")", () => readParameter(reader, "local"));
  const initializer = reader.accept("=") ? readCommand(reader) : undefined;
  return build.variable(reader.from(first), { ...prefix, form: "local", name, components, initializer });
}

function readParameters(reader: Reader): Code.VariableDeclaration[] {
  reader.expect("(");
  return reader.list(")", () => readParameter(reader));
}

export function readParameter(reader: Reader, form: Code.VariableForm = "parameter"): Code.VariableDeclaration {
  const first = reader.token;
  const { annotations, modifiers } = readPrefix(reader);
  const hasType = isTyped(reader) || reader.at(Math.max(0, skipType(reader, reader.index))).text === "...";
  const type = hasType ? readType(reader) : undefined;
  const allModifiers = reader.accept("...") ? [...modifiers, "vararg"] : modifiers;
  const name = reader.name();
  let initializer: Code.Expression | undefined;
  if (reader.accept("=")) {
    // In `{ a = b -> … }` the arrow is the closure's.
    reader.claimedArrow = reader.after(reader.index);
    initializer = readExpression(reader);
  }
  return build.variable(reader.from(first), { annotations, modifiers: allModifiers, form, name, type, initializer });
}

function readFunction(reader: Reader, first: Token, head: build.FunctionParts): Code.FunctionDeclaration {
  const parameters = readParameters(reader);
  const throws = reader.accept("throws") ? reader.separated(",", () => readType(reader)) : build.NONE;
  const hasDefault = !reader.token.isAfterBreak && reader.accept("default");
  const body = hasDefault ? readExpression(reader) : reader.is("{") ? readBlock(reader) : undefined;
  return build.functionDeclaration(reader.from(first), { ...head, parameters, throws, body });
}

function readClass(reader: Reader, first: Token, prefix: Prefix): Code.ClassDeclaration {
  const isAnnotation = reader.accept("@");
  const written = CLASS_FORMS.get(reader.next().text) ?? "class";
  const form = isAnnotation ? "annotation" : written;
  const name = reader.name();
  const typeParameters = readTypeParameters(reader);
  const primaryConstructor = reader.is("(") ? readRecordHeader(reader) : undefined;
  const supertypes: Code.Supertype[] = [];
  while (reader.accept("extends") || reader.accept("implements")) {
    for (const type of reader.separated(",", () => readType(reader)))
      supertypes.push(build.node("supertype", type, { type }));
  }
  if (reader.accept("permits")) reader.separated(",", () => readType(reader));
  const members = readClassBody(reader, name.text, form === "enum");
  return build.classDeclaration(reader.from(first), {
    ...prefix,
    form,
    name,
    typeParameters,
    primaryConstructor,
    supertypes,
    members,
  });
}

function readRecordHeader(reader: Reader): Code.FunctionDeclaration {
  const name = build.name("", reader.token);
  const parameters = readParameters(reader);
  return build.functionDeclaration(reader.from(name), { form: "constructor", name, parameters });
}

export function readClassBody(reader: Reader, className: string, isEnum = false): Code.Declaration[] {
  const open = reader.expect("{");
  const members = reader.nested(() => {
    const entries: Code.Declaration[] = [];
    while (isEnum && reader.token.kind === "name" && !startsDeclaration(reader) && !reader.is(className)) {
      entries.push(readEnumEntry(reader, className));
      if (!reader.accept(",")) break;
    }
    return entries.concat(
      reader.sequence(
        () => reader.is("}"),
        () => readDeclarations(reader, className),
      ),
    );
  });
  reader.closeBlock(open);
  return members;
}

function readEnumEntry(reader: Reader, enumName: string): Code.VariableDeclaration {
  const name = reader.name();
  const found = reader.is("(") ? readArguments(reader) : build.NONE;
  const type = build.type(name, { name: enumName });
  const call = build.call(reader.from(name), { form: "new", name: build.name(enumName, name), type, arguments: found });
  const members = reader.is("{") ? readClassBody(reader, "") : undefined;
  const at = reader.from(name);
  return build.variable(at, {
    form: "enumEntry",
    name,
    initializer: members ? build.anonymousClass(at, name, call, members) : call,
  });
}
