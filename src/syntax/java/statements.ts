import type * as Code from "../code/nodes.js";
import * as build from "./builders.js";
import { isClass, readClass, readVariable, readVariables } from "./declarations.js";
import { readExpression } from "./expressions.js";
import { after, child, find, named, type Source } from "./source.js";
import type { Syntax } from "./tree-sitter.js";
import { readPrefix, readTypes } from "./types.js";

export function readBlock(source: Source, syntax: Syntax): Code.Block {
  return build.block(syntax, readStatements(source, source.open(syntax)));
}

export function readStatements(source: Source, written: readonly Syntax[]): Code.Statement[] {
  const statements: Code.Statement[] = [];
  for (const syntax of written) {
    if (syntax.type !== "local_variable_declaration") statements.push(readStatement(source, syntax));
    else for (const variable of readVariables(source, syntax, "local")) statements.push(variable);
  }
  return statements;
}

export function readCondition(source: Source, owner: Syntax): Code.Expression {
  return readExpression(source, child(find(owner, "parenthesized_expression") as Syntax, 1));
}

export function readStatement(source: Source, syntax: Syntax): Code.Statement {
  const part = (index: number): Code.Statement => readStatement(source, child(syntax, index));
  switch (syntax.type) {
    case "expression_statement":
      return readExpression(source, child(syntax, 0));
    case "block":
      return readBlock(source, syntax);
    case ";":
      return build.block(syntax, build.NONE);
    case "local_variable_declaration":
      return build.block(syntax, readVariables(source, syntax, "local"));
    case "if_statement": {
      const condition = readCondition(source, syntax);
      const then = part(2);
      const otherwise = syntax.children.length > 3 ? part(4) : undefined;
      return build.node("if", { start: syntax.start, end: (otherwise ?? then).end }, { condition, then, otherwise });
    }
    case "return_statement":
    case "throw_statement":
    case "yield_statement":
    case "break_statement":
    case "continue_statement":
      return readJump(source, syntax);
    case "while_statement":
    case "do_statement":
    case "for_statement":
    case "enhanced_for_statement":
      return readLoop(source, syntax);
    case "try_statement":
    case "try_with_resources_statement":
      return readTry(source, syntax);
    case "labeled_statement": {
      const body = part(2);
      const label = source.textOf(child(syntax, 0));
      return build.node("decorated", { start: syntax.start, end: body.end }, { label, annotations: build.NONE, body });
    }
    case "assert_statement":
      return build.node("other", withoutSemicolon(syntax), {
        keyword: "assert",
        children: named(syntax).map((value) => readExpression(source, value)),
      });
    case "synchronized_statement":
      return build.node("other", syntax, {
        keyword: "synchronized",
        children: [readCondition(source, syntax), part(2)],
      });
    default:
      return isClass(syntax) ? readClass(source, syntax) : readExpression(source, syntax);
  }
}

function withoutSemicolon(syntax: Syntax): { start: number; end: number } {
  return { start: syntax.start, end: child(syntax, -2).end };
}

function readJump(source: Source, syntax: Syntax): Code.Jump {
  const keyword = child(syntax, 0).type as Code.Jump["keyword"];
  const [operand] = named(syntax);
  const takesLabel = keyword === "break" || keyword === "continue";
  return build.node("jump", withoutSemicolon(syntax), {
    keyword,
    label: operand && takesLabel ? source.textOf(operand) : undefined,
    value: operand && !takesLabel ? readExpression(source, operand) : undefined,
  });
}

function readLoop(source: Source, syntax: Syntax): Code.Loop {
  const isDo = syntax.type === "do_statement";
  const body = readStatement(source, child(syntax, isDo ? 1 : -1));
  const at = isDo ? withoutSemicolon(syntax) : { start: syntax.start, end: body.end };
  const common = { initializers: build.NONE, updates: build.NONE, body };
  if (syntax.type === "enhanced_for_statement") {
    const header = syntax.children.slice(2, -4);
    const declaration = {
      ...syntax,
      start: (header[0] as Syntax).start,
      end: (header.at(-1) as Syntax).end,
      children: header,
    };
    const variable = readVariable(source, declaration, "local");
    return build.node("loop", at, {
      form: "forEach",
      ...common,
      variable,
      iterable: readExpression(source, child(syntax, -3)),
    });
  }
  if (syntax.type !== "for_statement")
    return build.node("loop", at, {
      form: isDo ? "doWhile" : "while",
      ...common,
      condition: readCondition(source, syntax),
    });
  const sections: Syntax[][] = [[]];
  for (const part of syntax.children.slice(2, -2)) {
    if (part.isNamed) sections.at(-1)?.push(part);
    if (part.type === ";" || part.type === "local_variable_declaration") sections.push([]);
  }
  const [initializers = [], [condition] = [], updates = []] = sections;
  return build.node("loop", at, {
    form: "for",
    initializers: readStatements(source, initializers),
    updates: updates.map((update) => readExpression(source, update)),
    body,
    condition: condition && readExpression(source, condition),
  });
}

function readTry(source: Source, syntax: Syntax): Code.Try {
  const last = find(syntax, "finally_clause");
  return build.node("try", syntax, {
    resources: named(find(syntax, "resource_specification")).map((resource) =>
      after(resource, "=") ? readVariable(source, resource, "local") : readExpression(source, child(resource, 0)),
    ),
    body: readBlock(source, find(syntax, "block") as Syntax),
    catches: syntax.children.filter((part) => part.type === "catch_clause").map((part) => readCatch(source, part)),
    finally: last && readBlock(source, child(last, 1)),
  });
}

function readCatch(source: Source, syntax: Syntax): Code.Catch {
  const written = child(syntax, 2);
  const [type, ...otherTypes] = readTypes(source, find(written, "catch_type"));
  const name = source.nameOf(child(written, -1));
  const parameter = build.variable(written, { ...readPrefix(source, written), form: "parameter", name, type });
  return build.node("catch", syntax, { parameter, otherTypes, body: readBlock(source, child(syntax, -1)) });
}
