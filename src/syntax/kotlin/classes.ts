import type {
  Argument,
  CallExpression,
  ClassDeclaration,
  ClassForm,
  Declaration,
  Name,
  Supertype,
  TypeReference,
  VariableDeclaration,
} from "../code/nodes.js";
import { parseAnnotations } from "./annotations.js";
import * as build from "./build.js";
import { append, type Header, NONE, type Writable } from "./build.js";
import { parseArguments } from "./calls.js";
import { parseHeader, parseMember, type Place } from "./declarations.js";
import { parseExpression } from "./expressions.js";
import { parsePrimaryConstructor } from "./functions.js";
import { atPrimaryConstructor } from "./lookahead.js";
import { Context, type Parser } from "./parser.js";
import { parseOrSkip } from "./recovery.js";
import { parseConstraints, parseType, parseTypeParameters } from "./types.js";

type Class = Writable<ClassDeclaration>;

function formOf(parser: Parser, { modifiers }: Header): ClassForm {
  if (parser.at("interface")) return "interface";
  if (parser.at("object")) return modifiers.includes("companion") ? "companion" : "object";
  if (modifiers.includes("enum")) return "enum";
  return modifiers.includes("annotation") ? "annotation" : "class";
}

export function parseClass(parser: Parser, header: Header, place: Place): ClassDeclaration {
  const form = formOf(parser, header);
  const canConstruct = parser.at("class");
  const defaultName = parser.nameHere("Companion");
  parser.next();
  const isUnnamed = form === "companion" && (!parser.at("name") || (parser.followsNewline && parser.soft !== ""));
  const node = build.classDeclaration(form, header, isUnnamed ? defaultName : parser.name());
  node.typeParameters = parseTypeParameters(parser);
  if (canConstruct && atPrimaryConstructor(parser)) {
    node.primaryConstructor = parsePrimaryConstructor(parser, parseHeader(parser, build.header(parser.start)));
  }
  node.supertypes = parseSupertypes(parser);
  parseConstraints(parser, node.typeParameters);
  return parseBody(parser, node, place === "local" || place === "localMember" ? "localMember" : "member");
}

export function parseObjectExpression(parser: Parser): ClassDeclaration {
  const node = build.classDeclaration("anonymous", build.header(parser.start), parser.nameHere(""));
  parser.next();
  node.supertypes = parseSupertypes(parser);
  return parseBody(parser, node, "localMember");
}

function parseSupertypes(parser: Parser): readonly Supertype[] {
  let supertypes: readonly Supertype[] = NONE;
  if (parser.accept(":")) {
    do supertypes = append(supertypes, parseSupertype(parser));
    while (parser.accept(","));
  }
  return supertypes;
}

function constructorCall(
  parser: Parser,
  form: "new" | "super",
  type: TypeReference,
  name: Name,
  values: readonly Argument[],
): CallExpression {
  const call = build.call(form, type.start, parser.previousEnd, undefined, name, values);
  call.type = type;
  return call;
}

function parseSupertype(parser: Parser): Supertype {
  const type = parseType(parser);
  if (parser.at("(")) {
    const text = type.name.slice(type.name.lastIndexOf(".") + 1);
    const name = { start: parser.typeNameStart, end: parser.typeNameEnd, text };
    const call = constructorCall(parser, "super", type, name, parseArguments(parser, "("));
    return build.supertype(type, call.end, call);
  }
  if (!parser.acceptSoft("by")) return build.supertype(type, type.end);
  const outer = parser.context;
  parser.context = Context.Delegate;
  const delegate = parseExpression(parser);
  parser.context = outer;
  return build.supertype(type, delegate.end, undefined, delegate);
}

function parseBody(parser: Parser, node: Class, place: Place): ClassDeclaration {
  if (parser.at("{")) {
    parser.descend();
    const outer = parser.open("{");
    let members = node.form === "enum" ? parseEnumEntries(parser, node.name.text, place) : NONE;
    const recovers = place === "member" && parser.recovery !== "none";
    for (;;) {
      while (parser.accept(";"));
      if (parser.at("}") || parser.at("end")) break;
      const member = recovers ? parseOrSkip(parser, place, parseMember) : parseMember(parser, place);
      if (member) members = append(members, member);
    }
    node.members = members;
    if (recovers && parser.at("end")) parser.problems.push({ ...parser.expected("`}`") });
    else parser.close("}", outer);
    parser.ascend();
  }
  node.end = parser.previousEnd;
  return node;
}

function parseEnumEntries(parser: Parser, enumName: string, place: Place): readonly Declaration[] {
  let entries: readonly Declaration[] = NONE;
  while (!parser.at(";") && !parser.at("}") && !parser.at("end")) {
    entries = append(entries, parseEnumEntry(parser, enumName, place));
    if (!parser.accept(",")) break;
  }
  if (!parser.at("}") && !parser.at("end") && !parser.at(";")) throw parser.expected("`,`, `;` or `}`");
  return entries;
}

/** The enum's type and constructor are not written, so they are placed on the entry's name. */
function parseEnumEntry(parser: Parser, enumName: string, place: Place): VariableDeclaration {
  const header = build.header(parser.start, parseAnnotations(parser, NONE, false));
  const entry = build.variable("enumEntry", header, parser.name());
  const { start, end } = entry.name;
  const type = build.type(start, end, enumName, NONE);
  const values = parser.at("(") ? parseArguments(parser, "(") : NONE;
  const call = constructorCall(parser, parser.at("{") ? "super" : "new", type, { start, end, text: enumName }, values);
  if (parser.at("{")) {
    const subclass = build.classDeclaration("anonymous", build.header(start), { start, end, text: "" });
    subclass.supertypes = [build.supertype(type, call.end, call)];
    entry.initializer = parseBody(parser, subclass, place);
  } else entry.initializer = call;
  entry.end = parser.previousEnd;
  return entry;
}
