import type { Block, Branch, Catch, Expression, Jump, Statement, When } from "../code/nodes.js";
import * as build from "../java/builders.js";
import { readCommand } from "./calls.js";
import { readDeclarations, readParameter, startsDeclaration } from "./declarations.js";
import { readExpression } from "./expressions.js";
import { hasClosureParameters } from "./primaries.js";
import type { Reader } from "./reader.js";
import type { Token } from "./tokens.js";
import { readDottedName, readType } from "./types.js";

const { node, NONE } = build;

/** One statement as written: none for an import, and several for `def a, b`. */
export function readStatement(reader: Reader): readonly Statement[] {
  if (reader.is("import") || reader.is("package")) return readHeader(reader);
  const control = readControl(reader);
  if (control) return [control];
  return startsDeclaration(reader) ? readDeclarations(reader) : [readCommand(reader)];
}

export function readHeader(reader: Reader): readonly never[] {
  const keyword = reader.next();
  const isStatic = reader.accept("static");
  const first = reader.token;
  const name = build.name(readDottedName(reader), reader.from(first));
  if (keyword.text === "package") {
    reader.packageName = name.text;
    return NONE;
  }
  const isWildcard = reader.accept(".");
  if (isWildcard) reader.expect("*");
  const alias = reader.accept("as") ? reader.name().text : undefined;
  reader.imports.push(node("import", reader.from(keyword), { name, alias, isWildcard, isStatic }));
  return NONE;
}

function readControl(reader: Reader): Statement | undefined {
  const first = reader.token;
  if (first.kind === "name" && reader.peek(1).text === ":") {
    reader.index += 2;
    const body = readBody(reader);
    return node("decorated", reader.from(first), { label: first.text, annotations: NONE, body });
  }
  switch (first.text) {
    case "if":
      return readIf(reader);
    case "for":
      return readFor(reader);
    case "while":
    case "do":
      return readWhile(reader);
    case "try":
      return readTry(reader);
    case "return":
    case "throw":
    case "break":
    case "continue":
      return readJump(reader, first.text);
    case "assert": {
      reader.next();
      const children = [readExpression(reader)];
      if (reader.accept(":") || reader.accept(",")) children.push(readExpression(reader));
      return node("other", reader.from(first), { keyword: "assert", children });
    }
    case "synchronized": {
      if (reader.peek(1).text !== "(") return undefined;
      reader.next();
      const children = [readCondition(reader), readBlock(reader)];
      return node("other", reader.from(first), { keyword: "synchronized", children });
    }
    case "{": {
      const next = reader.at(reader.after(reader.index));
      const isClosure =
        hasClosureParameters(reader) || (!next.isAfterBreak && (next.text === "(" || next.text === "."));
      return isClosure ? undefined : readBlock(reader);
    }
    default:
      return undefined;
  }
}

export function readBlock(reader: Reader): Block {
  const open = reader.expect("{");
  const statements = readStatementsToBrace(reader, open);
  return build.block(reader.from(open), statements);
}

export function readStatementsToBrace(reader: Reader, open: Token): Statement[] {
  const statements = reader.nested(() =>
    reader.sequence(
      () => reader.is("}"),
      () => readStatement(reader),
    ),
  );
  reader.closeBlock(open);
  return statements;
}

/** What a condition or a loop governs. */
function readBody(reader: Reader): Statement {
  const first = reader.token;
  if (reader.is("{")) return readBlock(reader);
  if (reader.accept(";")) return build.block(first, NONE);
  const statements = reader.nested(() => readStatement(reader));
  return statements.length === 1 ? (statements[0] as Statement) : build.block(reader.from(first), statements);
}

function readCondition(reader: Reader): Expression {
  reader.expect("(");
  const condition = readCommand(reader);
  reader.expect(")");
  return condition;
}

/** Reads `else if` in a loop, since a long ladder is not nesting. */
function readIf(reader: Reader): Statement {
  const rungs: { keyword: Token; condition: Expression; then: Statement }[] = [];
  let otherwise: Statement | undefined;
  for (;;) {
    rungs.push({ keyword: reader.next(), condition: readCondition(reader), then: readBody(reader) });
    if (reader.is(";") && reader.peek(1).text === "else") reader.next();
    if (!reader.accept("else")) break;
    if (reader.is("if")) continue;
    otherwise = readBody(reader);
    break;
  }
  for (const { keyword, condition, then } of rungs.reverse()) {
    otherwise = node("if", reader.from(keyword), { condition, then, otherwise });
  }
  return otherwise as Statement;
}

function readWhile(reader: Reader): Statement {
  const keyword = reader.next();
  const leadingBody = keyword.text === "do" ? readBody(reader) : undefined;
  if (leadingBody) {
    reader.accept(";");
    reader.expect("while");
  }
  const condition = readCondition(reader);
  const body = leadingBody ?? readBody(reader);
  const form = leadingBody ? "doWhile" : "while";
  return node("loop", reader.from(keyword), { form, initializers: NONE, condition, updates: NONE, body });
}

function hasSemicolon(reader: Reader, open: Token): boolean {
  for (let at = reader.index; at < open.closer; at = reader.after(at)) if (reader.at(at).text === ";") return true;
  return false;
}

function readFor(reader: Reader): Statement {
  const keyword = reader.next();
  const open = reader.expect("(");
  if (!hasSemicolon(reader, open)) {
    const variable = readParameter(reader, "local");
    if (!reader.accept(":")) reader.expect("in");
    const iterable = readExpression(reader);
    reader.expect(")");
    const body = readBody(reader);
    return node("loop", reader.from(keyword), {
      form: "forEach",
      initializers: NONE,
      variable,
      iterable,
      updates: NONE,
      body,
    });
  }
  const initializers = reader.list(";", () => readSimpleStatement(reader)).flat();
  const condition = reader.is(";") ? undefined : readExpression(reader);
  reader.expect(";");
  const updates = reader.list(")", () => readExpression(reader));
  const body = readBody(reader);
  return node("loop", reader.from(keyword), { form: "for", initializers, condition, updates, body });
}

function readSimpleStatement(reader: Reader): readonly Statement[] {
  return startsDeclaration(reader) ? readDeclarations(reader) : [readExpression(reader)];
}

function readTry(reader: Reader): Statement {
  const keyword = reader.next();
  const resources: Statement[] = [];
  if (reader.accept("(")) {
    while (!reader.accept(")")) {
      for (const resource of readSimpleStatement(reader)) resources.push(resource);
      reader.accept(";");
    }
  }
  const body = readBlock(reader);
  const catches: Catch[] = [];
  while (reader.is("catch")) catches.push(readCatch(reader));
  const last = reader.accept("finally") ? readBlock(reader) : undefined;
  return node("try", reader.from(keyword), { resources, body, catches, finally: last });
}

function readCatch(reader: Reader): Catch {
  const keyword = reader.next();
  reader.expect("(");
  const first = reader.token;
  const modifiers = reader.accept("final") ? ["final"] : NONE;
  reader.accept("def");
  const [type, ...otherTypes] = reader.peek(1).text === ")" ? [] : reader.separated("|", () => readType(reader));
  const name = reader.name();
  const parameter = build.variable(reader.from(first), { form: "parameter", name, type, modifiers });
  reader.expect(")");
  const body = readBlock(reader);
  return node("catch", reader.from(keyword), { parameter, otherTypes, body });
}

function readJump(reader: Reader, keyword: Jump["keyword"]): Jump {
  const first = reader.next();
  const isBare = reader.isAtStatementEnd || reader.is("else");
  const takesLabel = keyword === "break" || keyword === "continue";
  const label = !isBare && takesLabel ? reader.name().text : undefined;
  const value = !isBare && !takesLabel ? readCommand(reader) : undefined;
  return node("jump", reader.from(first), { keyword, label, value });
}

export function readSwitch(reader: Reader): When {
  const keyword = reader.next();
  const subject = readCondition(reader);
  const open = reader.expect("{");
  const branches: Branch[] = [];
  while (!reader.is("}") && reader.token.kind !== "end") branches.push(reader.nested(() => readBranch(reader)));
  reader.closeBlock(open);
  return node("when", reader.from(keyword), { subject, branches: build.joinStackedLabels(branches) });
}

function readBranch(reader: Reader): Branch {
  const first = reader.token;
  const isDefault = reader.accept("default");
  if (!isDefault) reader.expect("case");
  let labelEnd = reader.index;
  while (![":", "->", "}"].includes(reader.at(labelEnd).text) && reader.at(labelEnd).kind !== "end")
    labelEnd = reader.after(labelEnd);
  reader.claimedArrow = labelEnd;
  const conditions = isDefault ? NONE : reader.separated(",", () => readExpression(reader));
  const canFallThrough = !reader.accept("->");
  const label = canFallThrough ? reader.expect(":") : reader.peek(-1);
  const statements = reader.sequence(
    () => reader.is("}") || reader.is("case") || reader.is("default"),
    () => readStatement(reader),
  );
  const body = build.caseBody(label.end, statements);
  return node("branch", { start: first.start, end: body.end }, { conditions, isDefault, body, canFallThrough });
}
