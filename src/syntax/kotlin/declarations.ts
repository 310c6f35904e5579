// What all declarations share: the header, and the choice among them.
import type { Declaration, Lambda, TypeAlias } from "../code/nodes.js";
import { parseAnnotations } from "./annotations.js";
import * as build from "./build.js";
import { append, type Header } from "./build.js";
import { parseClass } from "./classes.js";
import { parseFunction, parseInitializer, parseSecondaryConstructor } from "./functions.js";
import { atContextParameters, atModifier } from "./lookahead.js";
import type { Parser } from "./parser.js";
import { parseType, parseTypeParameters } from "./types.js";
import { parseContextParameter, parseParameters, parseProperty } from "./variables.js";

/** Where a declaration stands. `localMember` is in a class that is inside a body or an expression. */
export type Place = "file" | "script" | "member" | "localMember" | "local";

/** Adds the annotations, modifiers and context parameters here to `header`. */
export function parseHeader(parser: Parser, header: Header): Header {
  for (;;) {
    header.annotations = parseAnnotations(parser, header.annotations, false);
    if (atModifier(parser)) {
      header.modifiers = append(header.modifiers, parser.soft);
      parser.next();
    } else if (atContextParameters(parser)) {
      parser.next();
      header.contextParameters = parseParameters(parser, parseContextParameter);
    } else return header;
  }
}

/** A declaration in a class or at the top of a `.kt` file. */
export function parseMember(parser: Parser, place: Place): Declaration {
  const header = parseHeader(parser, build.header(parser.start));
  if (place !== "file") {
    if (parser.atSoft("init")) return parseInitializer(parser, header, place);
    if (parser.atSoft("constructor")) return parseSecondaryConstructor(parser, header, place);
  }
  // Only a statement can be an anonymous function.
  return parseDeclaration(parser, header, place) as Declaration;
}

export function parseDeclaration(parser: Parser, header: Header, place: Place): Declaration | Lambda {
  switch (parser.token) {
    case "val":
    case "var":
      return parseProperty(parser, header, place);
    case "fun":
      if (parser.peek() !== "interface") return parseFunction(parser, header, place);
      header.modifiers = append(header.modifiers, "fun");
      parser.next();
      return parseClass(parser, header, place);
    case "class":
    case "interface":
    case "object":
      return parseClass(parser, header, place);
    case "typealias":
      return parseTypeAlias(parser, header);
    default:
      throw parser.expected("a declaration");
  }
}

function parseTypeAlias(parser: Parser, { start, annotations, modifiers }: Header): TypeAlias {
  parser.next();
  const name = parser.name();
  const typeParameters = parseTypeParameters(parser);
  parser.expect("=");
  const type = parseType(parser);
  return {
    kind: "typeAlias",
    start,
    end: type.end,
    parent: undefined,
    annotations,
    modifiers,
    name,
    typeParameters,
    type,
  };
}
