import { LimitExceeded } from "../../core/limits.js";
import type { Range } from "../../core/range.js";
import { fileOf } from "../code/navigate.js";
import type * as Tree from "../code/nodes.js";
import { type Header, NONE } from "./build.js";
import { link, withinStack } from "./link.js";
import { Parser, SyntaxFailure } from "./parser.js";
import { parseBlock } from "./statements.js";

/** A function whose block may wait to be parsed. One that then fails has a `bodyRange` and no `body`. */
export class FunctionNode implements Tree.FunctionDeclaration {
  readonly kind = "function";
  start = 0;
  end = 0;
  parent: Tree.Node | undefined = undefined;
  form: Tree.FunctionForm;
  annotations: readonly Tree.Annotation[];
  modifiers: readonly string[];
  contextParameters: readonly Tree.VariableDeclaration[] | undefined;
  name: Tree.Name;
  typeParameters: readonly Tree.TypeParameter[] = NONE;
  receiver: Tree.TypeReference | undefined = undefined;
  parameters: readonly Tree.VariableDeclaration[] = NONE;
  returnType: Tree.TypeReference | undefined = undefined;
  readonly throws = NONE;
  delegation: Tree.CallExpression | undefined = undefined;
  bodyRange: Range | undefined = undefined;
  #body: Tree.Block | Tree.Expression | undefined = undefined;
  #isDeferred = false;

  constructor(form: Tree.FunctionForm, header: Header, name: Tree.Name) {
    this.start = header.start;
    this.form = form;
    this.annotations = header.annotations;
    this.modifiers = header.modifiers;
    this.contextParameters = header.contextParameters;
    this.name = name;
  }

  get body(): Tree.Block | Tree.Expression | undefined {
    if (this.#isDeferred && this.bodyRange) {
      this.#isDeferred = false;
      this.#body = this.#read(this.bodyRange);
    }
    return this.#body;
  }

  /** The body, if having it takes no parsing. */
  get parsedBody(): Tree.Block | Tree.Expression | undefined {
    return this.#body;
  }

  setBody(body: Tree.Block | Tree.Expression): void {
    this.#body = body;
    this.bodyRange = { start: body.start, end: body.end };
  }

  deferBody(start: number, end: number): void {
    this.#isDeferred = true;
    this.bodyRange = { start, end };
  }

  #read({ start, end }: Range): Tree.Block | undefined {
    const file = fileOf(this);
    const problems = file.problems as Tree.SyntaxProblem[];
    const parser = new Parser(file.text, { start, end }, undefined);
    parser.seek(start);
    try {
      return withinStack(() => link(parseBlock(parser), this));
    } catch (error) {
      if (error instanceof SyntaxFailure) problems.push({ ...error });
      else if (error instanceof LimitExceeded) problems.push({ start, end: start + 1, message: error.message });
      else throw error;
      return undefined;
    }
  }
}
