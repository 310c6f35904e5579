import { append } from "../../core/collections.js";
import type {
  ClassDeclaration,
  FunctionDeclaration,
  Lambda,
  Node,
  Statement,
  VariableDeclaration,
} from "../../syntax/code/nodes.js";
import type { Member } from "../declared/members.js";
import type { Unit } from "../declared/unit.js";
import type { AnnotationUse, CodeSymbol, LocalSymbol } from "../model.js";
import { NONE, remembered } from "../remember.js";
import type { MaybeType } from "../types/known-type.js";
import { annotationOf } from "./annotation-arguments.js";
import type { Code } from "./code.js";
import { isWithin } from "./flow-index.js";
import { variableType } from "./variable-types.js";

interface LocalParts {
  readonly declaration?: VariableDeclaration;
  readonly type: () => MaybeType;
  readonly annotations?: () => readonly AnnotationUse[];
}

export class LocalEntity implements LocalSymbol {
  readonly kind = "local";
  readonly origin = "source";
  readonly name: string;
  readonly source: CodeSymbol["source"];
  readonly declaration: VariableDeclaration | undefined;
  readonly #type: () => MaybeType;
  readonly #annotations: LocalParts["annotations"];

  constructor(name: string, unit: Unit, { declaration, type, annotations }: LocalParts) {
    this.name = name;
    this.source = unit.source;
    this.declaration = declaration;
    this.#type = remembered(type, undefined);
    this.#annotations = annotations;
  }

  get modifiers(): readonly string[] {
    return this.declaration?.modifiers ?? NONE;
  }

  get type(): MaybeType {
    return this.#type();
  }

  get annotations(): readonly AnnotationUse[] {
    return this.#annotations?.() ?? NONE;
  }
}

/** A constructor's parameter may be a property, and a local function is a method. */
export type Local = LocalEntity | Member;

type LocalNode = VariableDeclaration | FunctionDeclaration;

function variableNamed(nodes: readonly (Node | undefined)[], name: string, use: Node): VariableDeclaration | undefined {
  for (const node of nodes) {
    if (node?.kind !== "variable" || node.end > use.start) continue;
    const found = node.name.text === name ? node : node.components && variableNamed(node.components, name, use);
    if (found) return found;
  }
  return undefined;
}

/** Initializers see the parameters of the primary constructor; methods and accessors do not. */
function seesConstructor(member: Node, inner: Node | undefined): boolean {
  if (member.kind === "variable") return inner?.kind !== "function";
  return member.kind === "supertype" || (member.kind === "function" && member.form === "initializer");
}

/** The local variables, parameters and local functions of a tree. */
export class Locals {
  readonly #code: Code;
  readonly #parameters: readonly LocalEntity[];
  readonly #symbols = new Map<Node, LocalEntity>();
  readonly #blocks = new Map<Node, Map<string, LocalNode[]>>();

  constructor(code: Code, parameters: readonly LocalEntity[]) {
    this.#code = code;
    this.#parameters = parameters;
  }

  symbolOf(declaration: VariableDeclaration): LocalEntity {
    const code = this.#code;
    return this.#remember(declaration, declaration.name.text, {
      declaration,
      type: () => variableType(code, declaration),
      annotations: () => declaration.annotations.flatMap((annotation) => annotationOf(code, annotation) ?? NONE),
    });
  }

  /** The first answer that `pick` gives for a local of this name, from the nearest outwards. */
  find<Found>(use: Node, name: string, pick: (local: Local) => Found | undefined): Found | undefined {
    const { isKotlin, declarations } = this.#code;
    const pattern = isKotlin
      ? undefined
      : this.#code.flow.patternVariables.get(name)?.find(({ ranges }) => isWithin(ranges, use));
    if (pattern) return pick(this.symbolOf(pattern.declaration));

    let inner: Node | undefined;
    for (let child = use, { parent } = use; parent; inner = child, child = parent, parent = parent.parent) {
      if (!isKotlin && parent.kind === "class" && this.#hidesLocals(parent, child, name)) return undefined;
      if (name === "it" && isKotlin && parent.kind === "lambda" && this.#hasImplicitParameter(parent)) {
        return pick(this.#implicitParameter(parent));
      }
      const nodes = this.#declaredIn(parent, child, inner, name, use);
      for (let index = nodes.length - 1; index >= 0; index--) {
        const node = nodes[index] as LocalNode;
        const local = declarations.memberOf(node) ?? (node.kind === "variable" ? this.symbolOf(node) : undefined);
        const found = local && pick(local);
        if (found) return found;
      }
    }
    const parameter = this.#parameters.find((one) => one.name === name);
    return parameter && pick(parameter);
  }

  #declaredIn(parent: Node, child: Node, inner: Node | undefined, name: string, use: Node): readonly LocalNode[] {
    let found: VariableDeclaration | undefined;
    switch (parent.kind) {
      case "block":
      case "file":
        return this.#inBlock(parent, name, use);
      case "lambda":
        found = variableNamed(parent.parameters, name, use);
        break;
      case "function":
        found =
          variableNamed(parent.parameters, name, use) ?? variableNamed(parent.contextParameters ?? NONE, name, use);
        break;
      case "class":
        if (seesConstructor(child, inner))
          found = variableNamed(parent.primaryConstructor?.parameters ?? NONE, name, use);
        break;
      case "loop":
        if (parent.form === "doWhile" && parent.body.kind === "block") return this.#inBlock(parent.body, name, use);
        if (child !== parent.iterable) found = variableNamed([parent.variable, ...parent.initializers], name, use);
        break;
      case "when":
        if (this.#code.isKotlin) found = variableNamed([parent.subject], name, use);
        else return this.#inEarlierCases(parent.branches, name, use);
        break;
      case "try":
        found = variableNamed(parent.resources, name, use);
        break;
      case "catch":
        found = variableNamed([parent.parameter], name, use);
        break;
      default:
    }
    return found ? [found] : NONE;
  }

  /** The cases of a Java `switch` share one scope. */
  #inEarlierCases(
    branches: readonly { body: Statement; canFallThrough: boolean }[],
    name: string,
    use: Node,
  ): LocalNode[] {
    return branches.flatMap(({ body, canFallThrough }) =>
      canFallThrough && body.kind === "block" && body.end <= use.start ? this.#inBlock(body, name, use) : NONE,
    );
  }

  #inBlock(block: Node & { statements: readonly Statement[] }, name: string, use: Node): readonly LocalNode[] {
    let byName = this.#blocks.get(block);
    if (!byName) {
      this.#blocks.set(block, (byName = new Map<string, LocalNode[]>()));
      for (const node of block.statements) {
        if (node.kind === "function" && block.kind === "block") append(byName, node.name.text, node);
        if (node.kind !== "variable" || node.form !== "local") continue;
        for (const variable of node.components ?? [node]) append(byName, variable.name.text, variable);
      }
    }
    const isInScope = (node: LocalNode): boolean =>
      (node.kind === "function" ? node.start : node.parent?.kind === "variable" ? node.parent.end : node.end) <=
      use.start;
    return byName.get(name)?.filter(isInScope) ?? NONE;
  }

  /** In Java, a field of a local class hides the variables around that class. */
  #hidesLocals(node: ClassDeclaration, child: Node, name: string): boolean {
    const field = child.kind === "supertype" ? undefined : this.#code.declarations.classOf(node).findField(name);
    return (
      field !== undefined && (!field.modifiers.includes("private") || field.declarer?.info.name === node.name.text)
    );
  }

  #hasImplicitParameter(lambda: Lambda): boolean {
    if (lambda.parameters.length > 0 || lambda.ownsReturn) return false;
    return (this.#code.signatureOf(lambda)?.parameters.length ?? 1) === 1;
  }

  #implicitParameter(lambda: Lambda): LocalEntity {
    return this.#remember(lambda, "it", { type: () => this.#code.signatureOf(lambda)?.parameters[0] });
  }

  #remember(node: Node, name: string, parts: LocalParts): LocalEntity {
    let symbol = this.#symbols.get(node);
    if (!symbol) this.#symbols.set(node, (symbol = new LocalEntity(name, this.#code.unit, parts)));
    return symbol;
  }
}
