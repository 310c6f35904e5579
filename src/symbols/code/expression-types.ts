import { descendants, enclosing, unwrap } from "../../syntax/code/navigate.js";
import type {
  Binary,
  CallExpression,
  ClassLiteral,
  Lambda,
  Node,
  Reference,
  SelfReference,
  Unary,
  When,
} from "../../syntax/code/nodes.js";
import { isOnlyWritten } from "../call-names.js";
import { referencedType } from "../calls/callable-references.js";
import { classMeant } from "../lookup/references.js";
import type { MaybeType } from "../types/known-type.js";
import { BOXES, NOTHING, NUMBERS, STRING, unboxed } from "../types/names.js";
import { commonType } from "../types/subtyping.js";
import type { Code } from "./code.js";
import { lambdaResultType } from "./lambdas.js";
import { smartCast, smartCastReceiver } from "./smart-casts.js";

const TESTS = new Set(["==", "!=", "===", "!==", "<", ">", "<=", ">=", "&&", "||", "in", "!in"]);
const SHIFTS = new Set(["<<", ">>", ">>>"]);
const RANGES = new Map(Object.entries({ int: "IntRange", long: "LongRange", char: "CharRange" }));

/** The type that arithmetic on these gives: at least `int`. */
function promoted(...names: (string | undefined)[]): string | undefined {
  const ranks = names.map((name) => NUMBERS.indexOf(name === "char" ? "int" : (name ?? "")));
  return ranks.includes(-1) ? undefined : NUMBERS[Math.max(NUMBERS.indexOf("int"), ...ranks)];
}

function builtInResult(code: Code, { operator, left, right }: Binary): string | undefined {
  const nameOf = (operand: Node): string | undefined => {
    const type = code.typeOf(operand);
    return type && unboxed(type.name);
  };
  const first = nameOf(left);
  if (operator === "+" && (first === STRING || (!code.isKotlin && nameOf(right) === STRING))) return STRING;
  if (first === undefined || !BOXES.has(first)) return undefined;
  if (first === "boolean") return first;
  if (SHIFTS.has(operator)) return promoted(first);
  const second = nameOf(right);
  if (operator.startsWith("..")) {
    const range = RANGES.get(first === "char" ? first : (promoted(first, second ?? first) ?? ""));
    return range && `kotlin.ranges.${range}`;
  }
  if (code.isKotlin && first === "char") return second === "char" ? "int" : second && promoted(second) && "char";
  return promoted(first, second);
}

function binaryType(code: Code, node: Binary): MaybeType {
  if (TESTS.has(node.operator)) return code.classPath.type("boolean");
  if (node.operator === "?:") return commonType(code.typeOf(node.left)?.withNullable(false), code.typeOf(node.right));
  const name = builtInResult(code, node);
  return name ? code.classPath.type(name) : code.callOf(node)?.type;
}

function unaryType(code: Code, node: Unary): MaybeType {
  if (node.operator === "!") return code.callOf(node)?.type ?? code.classPath.type("boolean");
  const operand = code.typeOf(node.operand);
  if (node.operator === "!!") return operand?.withNullable(false);
  if (node.operator === "++" || node.operator === "--") return operand;
  const name = operand && promoted(unboxed(operand.name));
  return name ? code.classPath.type(name) : code.callOf(node)?.type;
}

function selfType(code: Code, node: SelfReference): MaybeType {
  if (node.keyword === "this") {
    const receiver = code.receivers.named(node);
    return receiver && smartCastReceiver(code, node, receiver);
  }
  const around = enclosing(node, "class");
  const supertypes = (around && code.declarations.classOf(around).directSupertypes) ?? [];
  if (node.label) {
    const named = supertypes.find((type) => type?.symbol?.simpleName === node.label);
    return named ?? code.receivers.named(node)?.type?.symbol?.directSupertypes[0];
  }
  if (supertypes.length === 0 || !supertypes[0]) return undefined;
  return supertypes.reduceRight((rest, type) => (type && rest ? type.with({ also: rest }) : (type ?? rest)));
}

function referenceType(code: Code, node: Reference): MaybeType {
  const declared = code.meaningOf(node)?.type();
  if (!code.isKotlin || isOnlyWritten(node)) return declared;
  const type = smartCast(code, node, declared);
  return node.isSafe ? type?.withNullable(true) : type;
}

function callType(code: Code, node: CallExpression): MaybeType {
  const cloned = node.name.text === "clone" && node.receiver ? code.typeOf(node.receiver) : undefined;
  if (cloned?.name === "array") return cloned;
  const type = code.callOf(node)?.type ?? (node.type && code.declarations.resolveType(node.type));
  return node.isSafe ? type?.withNullable(true) : type;
}

function classLiteralType(code: Code, { receiver }: ClassLiteral): MaybeType {
  const named = classMeant(code, receiver) ?? code.typeOf(receiver)?.with({ isUpperBound: true, isNullable: false });
  return code.classPath.type(code.isKotlin ? "kotlin.reflect.KClass" : "java.lang.Class").withArguments([named]);
}

/** The body is read only for a lambda that a variable takes its type from, since elsewhere it waits for its call. */
function lambdaType(code: Code, lambda: Lambda): MaybeType {
  const parameters = lambda.parameters.map(({ type }) => type && code.declarations.resolveType(type));
  let outer = lambda.parent;
  while (outer?.kind === "parenthesized") outer = outer.parent;
  const standsAlone = outer?.kind === "file" || (outer?.kind === "variable" && !outer.type);
  const type = code.classPath.type("function");
  return standsAlone ? type.withArguments([...parameters, lambdaResultType(code, lambda)]) : type;
}

function eitherOf(code: Code, nodes: readonly Node[]): MaybeType {
  let type: MaybeType = code.classPath.type(NOTHING);
  for (const node of nodes) type = type && commonType(type, code.typeOf(node));
  return type;
}

function whenType(code: Code, node: When): MaybeType {
  const results = node.branches.flatMap(({ body }): Node[] => {
    if (code.isKotlin || body.kind !== "block") return [body];
    return descendants(body, "jump").flatMap((jump) =>
      jump.keyword === "yield" && jump.value && enclosing(jump, "when") === node ? [jump.value] : [],
    );
  });
  return results.length > 0 ? eitherOf(code, results) : undefined;
}

export function expressionType(code: Code, node: Node): MaybeType {
  const { classPath, declarations } = code;
  switch (node.kind) {
    case "reference":
      return referenceType(code, node);
    case "call":
      return callType(code, node);
    case "literal":
      return classPath.type(node.type === "string" ? STRING : node.type);
    case "template":
      return classPath.type(STRING);
    case "self":
      return selfType(code, node);
    case "binary":
      return binaryType(code, node);
    case "unary":
      return unaryType(code, node);
    case "parenthesized":
    case "decorated":
      return code.typeOf(unwrap(node));
    case "argument":
      return code.typeOf(node.value);
    case "assignment":
      return code.isKotlin ? classPath.type("void") : code.typeOf(node.target);
    case "index": {
      const indexed = code.typeOf(node.receiver);
      return indexed?.name === "array" ? indexed.arguments[0] : code.callOf(node)?.type;
    }
    case "cast": {
      const type = declarations.resolveType(node.type);
      return node.isSafe ? type?.withNullable(true) : type;
    }
    case "typeTest":
    case "rangeTest":
      return classPath.type("boolean");
    case "classLiteral":
      return classLiteralType(code, node);
    case "callableReference":
      return referencedType(code, node);
    case "lambda":
      return lambdaType(code, node);
    case "class":
      return node.form === "anonymous" ? declarations.classOf(node).rawType : undefined;
    case "collection":
      return node.type && declarations.resolveType(node.type);
    case "if":
      return node.otherwise ? eitherOf(code, [node.then, node.otherwise]) : classPath.type("void");
    case "when":
      return whenType(code, node);
    case "try":
      return eitherOf(code, [node.body, ...node.catches.map(({ body }) => body)]);
    case "block": {
      const last = node.statements.at(-1);
      return last && last.kind !== "variable" && last.kind !== "function" ? code.typeOf(last) : classPath.type("void");
    }
    case "loop":
      return classPath.type("void");
    case "jump":
      return classPath.type(NOTHING);
    case "type":
      return declarations.resolveType(node);
    case "variable": {
      const member = declarations.memberOf(node);
      return member?.kind === "field" ? member.type : code.locals.symbolOf(node).type;
    }
    default:
      return undefined;
  }
}
