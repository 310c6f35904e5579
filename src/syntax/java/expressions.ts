import type * as Code from "../code/nodes.js";
import * as build from "./builders.js";
import { readMembers, readParameters } from "./declarations.js";
import { numberValue, textBlockValue, unescape } from "./literals.js";
import { after, child, find, named, type Source } from "./source.js";
import { readBlock } from "./statements.js";
import { readSwitch, readTypeTest } from "./switches.js";
import type { Syntax } from "./tree-sitter.js";
import { dimensionsIn, isType, readAnnotation, readType, readTypeArguments, segmentsOf } from "./types.js";

export function readExpression(source: Source, syntax: Syntax): Code.Expression {
  const part = (index: number): Code.Expression => readExpression(source, child(syntax, index));
  switch (syntax.type) {
    case "identifier":
      return build.reference(source.nameOf(syntax));
    case "method_invocation":
    case "explicit_constructor_invocation":
      return readCall(source, syntax);
    case "field_access": {
      const last = child(syntax, -1);
      if (last.type !== "this") return build.reference(source.nameOf(last), readReceiver(source, syntax));
      return build.node("self", syntax, { keyword: "this", label: labelOf(source, child(syntax, 0)) });
    }
    case "this":
    case "super":
      return build.node("self", syntax, { keyword: syntax.type });
    case "string_literal": {
      const text = source.textOf(syntax);
      const value = text.startsWith('"""') ? textBlockValue(text.slice(3, -3)) : unescape(text.slice(1, -1));
      return build.literal(syntax, "string", value);
    }
    case "character_literal":
      return build.literal(syntax, "char", unescape(source.textOf(syntax).slice(1, -1)));
    case "true":
    case "false":
      return build.literal(syntax, "boolean", syntax.type === "true");
    case "null_literal":
      return build.literal(syntax, "null", null);
    case "decimal_integer_literal":
    case "hex_integer_literal":
    case "octal_integer_literal":
    case "binary_integer_literal":
    case "decimal_floating_point_literal":
    case "hex_floating_point_literal": {
      const { type, value } = numberValue(source.textOf(syntax), true);
      return build.literal(syntax, type, value);
    }
    case "binary_expression":
      return build.node("binary", syntax, { operator: child(syntax, 1).type, left: part(0), right: part(2) });
    case "assignment_expression":
      return build.node("assignment", syntax, { operator: child(syntax, 1).type, target: part(0), value: part(2) });
    case "unary_expression":
    case "update_expression":
      return readUnary(source, syntax);
    case "ternary_expression":
      return build.node("if", syntax, { condition: part(0), then: part(2), otherwise: part(4) });
    case "parenthesized_expression":
      return build.node("parenthesized", syntax, { expression: part(1) });
    case "cast_expression":
      return build.node("cast", syntax, { operand: part(-1), type: readType(source, child(syntax, 1)), isSafe: false });
    case "instanceof_expression":
      return readTypeTest(source, syntax, syntax.children.slice(2), part(0));
    case "array_access":
      return build.node("index", syntax, { receiver: part(0), indices: [part(2)] });
    case "object_creation_expression":
      return readCreation(source, syntax);
    case "array_creation_expression":
      return readArrayCreation(source, syntax);
    case "array_initializer":
    case "element_value_array_initializer":
      return build.node("collection", syntax, {
        type: undefined,
        sizes: build.NONE,
        elements: readArguments(source, syntax),
      });
    case "lambda_expression":
      return readLambda(source, syntax);
    case "method_reference":
      return build.node("callableReference", syntax, { receiver: part(0), name: source.nameOf(child(syntax, -1)) });
    case "class_literal":
      return build.node("classLiteral", syntax, { receiver: part(0) });
    case "switch_expression":
      return readSwitch(source, syntax);
    case "annotation":
    case "marker_annotation":
      return readAnnotation(source, syntax);
    default:
      return isType(syntax) ? typeAsReference(source, syntax) : unreadable(source, syntax);
  }
}

function readUnary(source: Source, syntax: Syntax): Code.Expression {
  const [first, second] = syntax.children as [Syntax, Syntax];
  const isPostfix = first.isNamed;
  if (isPostfix && (first.type === "cast_expression" || first.type === "unary_expression")) {
    // The grammar reads `(byte) i++` as `((byte) i)++`, but a postfix binds tighter than all that stands before.
    const operand = child(first, -1);
    const postfix = { ...syntax, start: operand.start, children: [operand, second] };
    return readExpression(source, { ...first, end: syntax.end, children: first.children.with(-1, postfix) });
  }
  const operand = readExpression(source, isPostfix ? first : second);
  return build.node("unary", syntax, { operator: (isPostfix ? second : first).type, operand, isPostfix });
}

function unreadable(source: Source, syntax: Syntax): Code.Other {
  source.report(syntax);
  return build.node("other", syntax, { keyword: "error", children: build.NONE });
}

function typeAsReference(source: Source, type: Syntax): Code.Expression {
  let reference: Code.Reference | undefined;
  for (const segment of segmentsOf(type)) reference = build.reference(source.nameOf(segment), reference);
  return reference ?? unreadable(source, type);
}

function labelOf(source: Source, qualifier: Syntax): string {
  return source.textOf(qualifier.children.at(-1) ?? qualifier);
}

/** What stands before the last dot of a call or a field access. */
function readReceiver(source: Source, syntax: Syntax): Code.Expression | undefined {
  if (syntax.children[1]?.type !== ".") return undefined;
  const first = child(syntax, 0);
  const third = child(syntax, 2);
  if (third.type !== "super" || syntax.children[3]?.type !== ".") return readExpression(source, first);
  return build.node(
    "self",
    { start: first.start, end: third.end },
    { keyword: "super", label: labelOf(source, first) },
  );
}

export function readArguments(source: Source, list: Syntax | undefined): Code.Argument[] {
  return named(list).map((value) => build.argument(readExpression(source, value)));
}

function readCall(source: Source, syntax: Syntax): Code.CallExpression {
  const listIndex = syntax.type === "method_invocation" ? -1 : -2;
  const list = child(syntax, listIndex);
  const name = source.nameOf(child(syntax, listIndex - 1));
  return build.call(
    { start: syntax.start, end: list.end },
    {
      form: name.text === "this" || name.text === "super" ? name.text : "call",
      receiver: readReceiver(source, syntax),
      name,
      typeArguments: readTypeArguments(source, syntax),
      arguments: readArguments(source, list),
    },
  );
}

function readCreation(source: Source, syntax: Syntax): Code.Expression {
  const written = syntax.children.find(isType) as Syntax;
  const list = find(syntax, "argument_list") as Syntax;
  const call = build.call(
    { start: syntax.start, end: list.end },
    {
      form: "new",
      receiver: readReceiver(source, syntax),
      name: source.nameOf(segmentsOf(written).at(-1) ?? written),
      type: readType(source, written),
      typeArguments: readTypeArguments(source, syntax),
      arguments: readArguments(source, list),
    },
  );
  const body = find(syntax, "class_body");
  return body ? build.anonymousClass(syntax, find(syntax, "new") ?? syntax, call, readMembers(source, body, "")) : call;
}

function readArrayCreation(source: Source, syntax: Syntax): Code.Collection {
  const sizes = syntax.children
    .filter((part) => part.type === "dimensions_expr")
    .map((size) => readExpression(source, after(size, "[") as Syntax));
  const type = readType(source, syntax.children.find(isType) as Syntax, sizes.length + dimensionsIn(syntax));
  return build.node("collection", syntax, {
    type,
    sizes,
    elements: readArguments(source, find(syntax, "array_initializer")),
  });
}

function readLambda(source: Source, syntax: Syntax): Code.Lambda {
  const header = child(syntax, 0);
  const written = child(syntax, 2);
  const parameters =
    header.type === "formal_parameters"
      ? readParameters(source, header)
      : (header.type === "inferred_parameters" ? named(header) : [header]).map((name) =>
          build.variable(name, { form: "parameter", name: source.nameOf(name) }),
        );
  const body =
    written.type === "block" ? readBlock(source, written) : build.block(written, [readExpression(source, written)]);
  return build.node("lambda", syntax, { parameters, body, ownsReturn: true });
}
