// Makes the nodes that the Java and Groovy parsers share, each kind in one shape, which keeps property access fast.
import type { Range } from "../../core/range.js";
import type * as Code from "../code/nodes.js";

export const NONE: readonly never[] = Object.freeze([]);

type Fields<Kind extends Code.NodeKind> = Omit<Code.NodeOfKind<Kind>, "kind" | "parent" | "start" | "end">;
type Given<Kind extends Code.NodeKind, Key extends keyof Fields<Kind>> = Partial<Fields<Kind>> &
  Pick<Fields<Kind>, Key>;

export function node<Kind extends Code.NodeKind>(kind: Kind, at: Range, fields: Fields<Kind>): Code.NodeOfKind<Kind> {
  const common = { kind, parent: undefined, start: at.start, end: at.end };
  return Object.assign(common, fields) as unknown as Code.NodeOfKind<Kind>;
}

export function name(text: string, { start, end }: Range): Code.Name {
  return { text, start, end };
}

export function literal({ start, end }: Range, type: Code.LiteralType, value: Code.Literal["value"]): Code.Literal {
  return { kind: "literal", parent: undefined, start, end, type, value };
}

export function reference(name: Code.Name, receiver?: Code.Expression, isSafe = false): Code.Reference {
  return {
    kind: "reference",
    parent: undefined,
    start: (receiver ?? name).start,
    end: name.end,
    receiver,
    name,
    isSafe,
  };
}

export function block({ start, end }: Range, statements: readonly Code.Statement[]): Code.Block {
  return { kind: "block", parent: undefined, start, end, statements };
}

export function argument(
  value: Code.Expression,
  at: Range = value,
  given?: Partial<Fields<"argument">>,
): Code.Argument {
  return {
    kind: "argument",
    parent: undefined,
    start: at.start,
    end: at.end,
    name: given?.name,
    value,
    isSpread: given?.isSpread ?? false,
    isTrailing: given?.isTrailing ?? false,
  };
}

export function call({ start, end }: Range, given: Given<"call", "form" | "name" | "arguments">): Code.CallExpression {
  return {
    kind: "call",
    parent: undefined,
    start,
    end,
    form: given.form,
    receiver: given.receiver,
    name: given.name,
    type: given.type,
    typeArguments: given.typeArguments ?? NONE,
    arguments: given.arguments,
    isSafe: given.isSafe ?? false,
  };
}

export function type({ start, end }: Range, given: Given<"type", "name">): Code.TypeReference {
  return {
    kind: "type",
    parent: undefined,
    start,
    end,
    name: given.name,
    arguments: given.arguments ?? NONE,
    receiver: undefined,
    isNullable: false,
    dimensions: given.dimensions ?? 0,
    annotations: given.annotations ?? NONE,
  };
}

export function variable({ start, end }: Range, given: Given<"variable", "form" | "name">): Code.VariableDeclaration {
  return {
    kind: "variable",
    parent: undefined,
    start,
    end,
    annotations: given.annotations ?? NONE,
    modifiers: given.modifiers ?? NONE,
    form: given.form,
    name: given.name,
    typeParameters: NONE,
    receiver: undefined,
    type: given.type,
    initializer: given.initializer,
    delegate: undefined,
    accessors: NONE,
    components: given.components,
  };
}

export function classDeclaration(
  { start, end }: Range,
  given: Given<"class", "form" | "name" | "members">,
): Code.ClassDeclaration {
  return {
    kind: "class",
    parent: undefined,
    start,
    end,
    annotations: given.annotations ?? NONE,
    modifiers: given.modifiers ?? NONE,
    form: given.form,
    name: given.name,
    typeParameters: given.typeParameters ?? NONE,
    primaryConstructor: given.primaryConstructor,
    supertypes: given.supertypes ?? NONE,
    members: given.members,
  };
}

export type FunctionParts = Given<"function", "form" | "name">;

class FunctionNode implements Code.FunctionDeclaration {
  readonly kind = "function";
  readonly parent = undefined;
  readonly start;
  readonly end;
  readonly annotations;
  readonly modifiers;
  readonly form;
  readonly name;
  readonly typeParameters;
  readonly parameters;
  readonly returnType;
  readonly throws;
  readonly bodyRange: Range | undefined;
  #body;
  #readBody;

  constructor(at: Range, given: FunctionParts, readBody?: BodyReader) {
    const bodyRange = given.bodyRange ?? given.body;
    this.start = at.start;
    this.end = at.end;
    this.annotations = given.annotations ?? NONE;
    this.modifiers = given.modifiers ?? NONE;
    this.form = given.form;
    this.name = given.name;
    this.typeParameters = given.typeParameters ?? NONE;
    this.parameters = given.parameters ?? NONE;
    this.returnType = given.returnType;
    this.throws = given.throws ?? NONE;
    this.bodyRange = bodyRange && { start: bodyRange.start, end: bodyRange.end };
    this.#body = given.body;
    this.#readBody = readBody;
  }

  get body(): Code.Block | Code.Expression | undefined {
    if (this.#readBody) {
      this.#body = this.#readBody(this);
      this.#readBody = undefined;
    }
    return this.#body;
  }
}

export type BodyReader = (owner: Code.FunctionDeclaration) => Code.Block | Code.Expression | undefined;

export function functionDeclaration(at: Range, given: FunctionParts, readBody?: BodyReader): Code.FunctionDeclaration {
  return new FunctionNode(at, given, readBody);
}

/** `new T(a) { members }`. `constructorCall` is the `new` call that it would be without the members. */
export function anonymousClass(
  at: Range,
  keyword: Range,
  constructorCall: Code.CallExpression,
  members: readonly Code.Declaration[],
): Code.ClassDeclaration {
  const supertype = constructorCall.type as Code.TypeReference;
  const header = { start: (constructorCall.receiver ?? supertype).start, end: constructorCall.end };
  const supertypes = [
    node("supertype", header, { type: supertype, call: call(header, { ...constructorCall, form: "super" }) }),
  ];
  return classDeclaration(at, { form: "anonymous", name: name("", keyword), supertypes, members });
}

/** Joins stacked `case` labels, each of which arrives as a branch with an empty body. */
export function joinStackedLabels(branches: readonly Code.Branch[]): Code.Branch[] {
  const joined: Code.Branch[] = [];
  let stacked: Code.Branch[] = [];
  branches.forEach((branch, index) => {
    stacked.push(branch);
    const { body, guard, canFallThrough } = branch;
    if (canFallThrough && !guard && body.start === body.end && index < branches.length - 1) return;
    const conditions = stacked.flatMap((label) => label.conditions);
    const isDefault = stacked.some((label) => label.isDefault);
    const at = { start: (stacked[0] as Code.Branch).start, end: branch.end };
    joined.push(node("branch", at, { conditions, isDefault, guard, body, canFallThrough }));
    stacked = [];
  });
  return joined;
}

/** The block of the statements after a `case` label that ends at `labelEnd`. */
export function caseBody(labelEnd: number, statements: readonly Code.Statement[]): Code.Block {
  return block({ start: statements[0]?.start ?? labelEnd, end: statements.at(-1)?.end ?? labelEnd }, statements);
}
