import type * as Code from "../code/nodes.js";
import * as build from "./builders.js";
import { checkCopies, link } from "./depth.js";
import { readArguments, readExpression } from "./expressions.js";
import { after, child, find, named, type Source } from "./source.js";
import { readBlock } from "./statements.js";
import type { Syntax } from "./tree-sitter.js";
import {
  dimensionsIn,
  isType,
  readAnnotations,
  readDeclaredType,
  readPrefix,
  readType,
  readTypeParameters,
  readTypes,
} from "./types.js";

const CLASS_FORMS = new Map<string, Code.ClassForm>([
  ["class_declaration", "class"],
  ["interface_declaration", "interface"],
  ["enum_declaration", "enum"],
  ["record_declaration", "record"],
  ["annotation_type_declaration", "annotation"],
]);

export function isClass(syntax: Syntax): boolean {
  return CLASS_FORMS.has(syntax.type);
}

function nameIn(source: Source, owner: Syntax): Code.Name {
  return source.nameOf(find(owner, "identifier") ?? find(owner, "underscore_pattern") ?? owner);
}

export function readClass(source: Source, syntax: Syntax): Code.ClassDeclaration {
  const name = nameIn(source, syntax);
  const header = find(syntax, "formal_parameters");
  const interfaces = find(find(syntax, "super_interfaces") ?? find(syntax, "extends_interfaces"), "type_list");
  const supertypes = [...readTypes(source, find(syntax, "superclass")), ...readTypes(source, interfaces)];
  return build.classDeclaration(syntax, {
    ...readPrefix(source, syntax),
    form: CLASS_FORMS.get(syntax.type) ?? "class",
    name,
    typeParameters: readTypeParameters(source, syntax),
    primaryConstructor:
      header &&
      build.functionDeclaration(header, {
        form: "constructor",
        name: build.name("", child(header, 0)),
        parameters: readParameters(source, header),
      }),
    supertypes: supertypes.map((type) => build.node("supertype", type, { type })),
    members: readMembers(source, child(syntax, -1), name.text),
  });
}

export function readMembers(source: Source, body: Syntax, className: string): Code.Declaration[] {
  return source.open(body).flatMap((member) => readMember(source, member, className));
}

function readMember(source: Source, syntax: Syntax, className: string): Code.Declaration | Code.Declaration[] {
  switch (syntax.type) {
    case "field_declaration":
    case "constant_declaration":
      return readVariables(source, syntax, "field");
    case "method_declaration":
    case "annotation_type_element_declaration":
      return readFunction(source, syntax, { form: "function", name: nameIn(source, syntax) });
    case "constructor_declaration":
      return readFunction(source, syntax, { form: "constructor", name: nameIn(source, syntax) });
    case "compact_constructor_declaration":
      // It is the body of the record's own constructor, and no second one without parameters.
      return readFunction(source, syntax, { form: "initializer", name: nameIn(source, syntax) });
    case "static_initializer":
      return readFunction(source, syntax, {
        form: "initializer",
        name: build.name("", child(child(syntax, 1), 0)),
        modifiers: ["static"],
      });
    case "block":
      return readFunction(
        source,
        { ...syntax, children: [syntax] },
        { form: "initializer", name: build.name("", child(syntax, 0)) },
      );
    case "enum_constant":
      return readEnumEntry(source, syntax, className);
    case "enum_body_declarations":
      return named(syntax).flatMap((member) => readMember(source, member, className));
    default:
      return isClass(syntax) ? readClass(source, syntax) : [];
  }
}

function readFunction(source: Source, syntax: Syntax, given: build.FunctionParts): Code.FunctionDeclaration {
  const returnType = syntax.children.find(isType);
  const block = find(syntax, "block") ?? find(syntax, "constructor_body");
  const defaultValue = after(syntax, "default");
  const parts = {
    ...readPrefix(source, syntax),
    ...given,
    typeParameters: readTypeParameters(source, syntax),
    parameters: readParameters(source, find(syntax, "formal_parameters")),
    returnType: returnType && readType(source, returnType, dimensionsIn(syntax)),
    throws: readTypes(source, find(syntax, "throws")),
    bodyRange: block,
  };
  // After type parameters, annotations stand outside the modifiers.
  if (parts.typeParameters.length > 0) parts.annotations = [...parts.annotations, ...readAnnotations(source, syntax)];
  const value = defaultValue && readExpression(source, defaultValue);
  if (!block && !value) return build.functionDeclaration(syntax, parts);
  return build.functionDeclaration(syntax, { ...parts, bodyRange: block ?? value }, (owner) => {
    const body = block ? readBlock(source, block) : value;
    if (body) linkUnread(body, owner);
    return body;
  });
}

/** Sets the parents below `root`, but not in bodies: each is linked when it is read. */
export function linkUnread(root: Code.Node, owner?: Code.Node): void {
  link(root, owner, () => true);
}

export function readParameters(source: Source, list: Syntax | undefined): Code.VariableDeclaration[] {
  return named(list)
    .filter((parameter) => parameter.type !== "receiver_parameter")
    .map((parameter) => readVariable(source, parameter, "parameter"));
}

export function readVariables(source: Source, syntax: Syntax, form: Code.VariableForm): Code.VariableDeclaration[] {
  const declarators = syntax.children.filter((part) => part.type === "variable_declarator");
  checkCopies(declarators.length - 1, (declarators[0] as Syntax).start - syntax.start);
  return declarators.map((declarator) => readVariable(source, syntax, form, declarator));
}

/** `declarator` holds the name and the initializer, where `syntax` does not hold them itself. */
export function readVariable(
  source: Source,
  syntax: Syntax,
  form: Code.VariableForm,
  declarator = find(syntax, "variable_declarator") ?? syntax,
): Code.VariableDeclaration {
  const { annotations, modifiers } = readPrefix(source, syntax);
  const initializer = after(declarator, "=");
  return build.variable(
    { start: syntax.start, end: declarator.end },
    {
      annotations,
      modifiers: syntax.type === "spread_parameter" ? [...modifiers, "vararg"] : modifiers,
      form,
      name: nameIn(source, declarator),
      type: readDeclaredType(source, syntax.children.find(isType) as Syntax, dimensionsIn(declarator)),
      initializer: initializer && readExpression(source, initializer),
    },
  );
}

function readEnumEntry(source: Source, syntax: Syntax, enumName: string): Code.VariableDeclaration {
  const name = nameIn(source, syntax);
  const list = find(syntax, "argument_list");
  const body = find(syntax, "class_body");
  const call = build.call(
    { start: name.start, end: (list ?? name).end },
    {
      form: "new",
      name: build.name(enumName, name),
      type: build.type(name, { name: enumName }),
      arguments: readArguments(source, list),
    },
  );
  const at = { start: name.start, end: syntax.end };
  const initializer = body ? build.anonymousClass(at, name, call, readMembers(source, body, "")) : call;
  return build.variable(syntax, { ...readPrefix(source, syntax), form: "enumEntry", name, initializer });
}
