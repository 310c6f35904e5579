// `switch`, and the patterns that it shares with `instanceof`.
import type { Range } from "../../core/range.js";
import type * as Code from "../code/nodes.js";
import * as build from "./builders.js";
import { readExpression } from "./expressions.js";
import { child, find, named, type Source } from "./source.js";
import { readCondition, readStatement, readStatements } from "./statements.js";
import type { Syntax } from "./tree-sitter.js";
import { readDeclaredType, readType } from "./types.js";

export function readSwitch(source: Source, syntax: Syntax): Code.When {
  const subject = readCondition(source, syntax);
  const branches = source.open(child(syntax, -1)).flatMap((group) => readBranches(source, group));
  return build.node("when", syntax, { subject, branches: build.joinStackedLabels(branches) });
}

function readBranches(source: Source, group: Syntax): Code.Branch[] {
  if (group.type === "switch_rule")
    return [readBranch(source, child(group, 0), readStatement(source, child(group, 2)), false)];
  const labels = group.children.filter((part) => part.type === "switch_label");
  return labels.map((label, index) => {
    const statements = index < labels.length - 1 ? build.NONE : readStatements(source, named(group).slice(index + 1));
    return readBranch(source, label, build.caseBody(child(group, index * 2 + 1).end, statements), true);
  });
}

function readBranch(source: Source, label: Syntax, body: Code.Statement, canFallThrough: boolean): Code.Branch {
  // The grammar reads the `default` of `case null, default` as a name.
  const isDefault = (part: Syntax): boolean => source.textOf(part) === "default";
  const conditions = named(label)
    .filter((part) => part.type !== "guard" && !isDefault(part))
    .map((part) => {
      if (part.type !== "pattern") return readExpression(source, part);
      const pattern = child(part, 0);
      return readTypeTest(source, part, pattern.type === "record_pattern" ? [pattern] : pattern.children);
    });
  const written = find(label, "guard");
  const guard = written && readExpression(source, child(written, 1));
  const at = { start: label.start, end: body.end };
  return build.node("branch", at, {
    conditions,
    isDefault: label.children.some(isDefault),
    guard,
    body,
    canFallThrough,
  });
}

/** `pattern` is a type, a type and a name, or a record pattern. */
export function readTypeTest(
  source: Source,
  at: Range,
  pattern: readonly Syntax[],
  operand?: Code.Expression,
): Code.TypeTest {
  const [first, name] = pattern.filter((part) => part.isNamed) as [Syntax, Syntax?];
  const isRecord = first.type === "record_pattern";
  const type = readType(source, isRecord ? child(first, 0) : first);
  const binding = isRecord ? readRecordPattern(source, first) : name && readBinding(source, first, name);
  return build.node("typeTest", at, { operand, type, isNegated: false, binding });
}

function readBinding(source: Source, type: Syntax, name: Syntax): Code.VariableDeclaration {
  return build.variable(
    { start: type.start, end: name.end },
    { form: "local", name: source.nameOf(name), type: type === name ? undefined : readDeclaredType(source, type) },
  );
}

function readRecordPattern(source: Source, pattern: Syntax): Code.VariableDeclaration {
  const body = child(pattern, 1);
  const components = named(body).map((part) =>
    part.type === "record_pattern"
      ? readRecordPattern(source, part)
      : readBinding(source, child(part, 0), child(part, -1)),
  );
  const type = readType(source, child(pattern, 0));
  return build.variable(pattern, { form: "local", name: build.name("", child(body, 0)), type, components });
}
