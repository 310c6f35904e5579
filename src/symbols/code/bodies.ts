// The expressions behind declarations: nodes of the file in hand, or text that a summary carries.
import { isAbridged } from "../../summaries/code-bodies.js";
import type { AnnotationInfo, Constant } from "../../summaries/declarations.js";
import { fileOf } from "../../syntax/code/navigate.js";
import type { Statement } from "../../syntax/code/nodes.js";
import { parseJavaFragment } from "../../syntax/java/index.js";
import { parseKotlinFragment } from "../../syntax/kotlin/index.js";
import type { Frame } from "../declared/frame.js";
import type { FieldEntity, Member } from "../declared/members.js";
import { SourceFile } from "../declared/source-file.js";
import type { Evaluator, GivenArgument } from "../declared/unit.js";
import { NONE } from "../remember.js";
import type { MaybeType } from "../types/known-type.js";
import { givenArguments } from "./annotation-arguments.js";
import { Code } from "./code.js";
import { asDeclared } from "./constants.js";
import { Descriptions } from "./declarations.js";
import { LocalEntity } from "./locals.js";
import { delegatedType, initializedType } from "./variable-types.js";

export interface OpenedBody {
  readonly code: Code;
  readonly node: Statement;
  readonly parameters: readonly LocalEntity[];
}

type Part = "body" | "getter" | "initializer" | "delegate";

/** Parsed anew for each question, so that no answer is remembered without the reads behind it. */
function openText(text: string, frame: Frame, parameters: readonly LocalEntity[]): OpenedBody | undefined {
  const { unit } = frame;
  const node = unit.isKotlin ? parseKotlinFragment(text) : parseJavaFragment(text);
  if (!node || !(unit instanceof SourceFile)) return undefined;
  const tree = fileOf(node);
  return { code: new Code(tree, { unit, frame, parameters, descriptions: new Descriptions(tree) }), node, parameters };
}

function carriedText({ info }: Member, part: Part): string | undefined {
  if (info.kind === "function") return part === "body" ? info.body : undefined;
  return part === "body" ? undefined : info[part];
}

function openCarried(member: Member, part: Part): OpenedBody | undefined {
  const text = carriedText(member, part);
  if (text === undefined) return undefined;
  const { frame } = member;
  const parameters = (member.kind === "method" ? member.parameters : NONE).map(
    (parameter) =>
      new LocalEntity(parameter.name ?? "", frame.unit, {
        type: () => (parameter.isVararg ? frame.unit.classPath.arrayOf(parameter.type) : parameter.type),
        annotations: () => parameter.annotations,
      }),
  );
  return openText(text, frame, parameters);
}

function openInHand(code: Code, member: Member, part: Part): OpenedBody | undefined {
  const declaration = code.declarations.nodeOf(member);
  if (declaration?.kind === "function") {
    const node = part === "body" ? declaration.body : undefined;
    return node && { code, node, parameters: declaration.parameters.map((one) => code.locals.symbolOf(one)) };
  }
  // The initializer of a constructor's parameter is only a default.
  if (declaration?.kind !== "variable" || declaration.form === "parameter" || part === "body") return undefined;
  const node =
    part === "getter" ? declaration.accessors.find(({ form }) => form === "getter")?.body : declaration[part];
  return node && { code, node, parameters: NONE };
}

export class BodyEvaluator implements Evaluator {
  /** `inHand` gives the tree of the one file that this serves. Without it, it serves summaries. */
  constructor(readonly inHand?: () => Code) {}

  get isForOneInspection(): boolean {
    return this.inHand !== undefined;
  }

  inferredType(member: Member): MaybeType {
    const value = this.#open(member, "body") ?? this.#open(member, "initializer") ?? this.#open(member, "getter");
    if (value) return value.node.kind === "block" ? undefined : initializedType(value.code, value.node);
    const delegate = this.#open(member, "delegate");
    return delegate && delegatedType(delegate.code, delegate.node);
  }

  constantOf(field: FieldEntity): Constant | undefined {
    const value = isAbridged(field.info.initializer) ? undefined : this.#open(field, "initializer");
    return asDeclared(value?.code.constantOf(value.node), field.info.type);
  }

  annotationArguments({ source = "" }: AnnotationInfo, frame: Frame): readonly GivenArgument[] {
    const opened = openText(`${frame.unit.isKotlin ? "" : "@"}A(${source})`, frame, NONE);
    return opened && "arguments" in opened.node ? givenArguments(opened.code, opened.node.arguments) : NONE;
  }

  /** Only one that is there in full. */
  bodyOf(member: Member): OpenedBody | undefined {
    const { info } = member;
    const parts: Part[] =
      info.kind === "function" ? ["body"] : info.hasGetter ? ["getter"] : ["initializer", "delegate"];
    for (const part of parts) {
      const opened = isAbridged(carriedText(member, part)) ? undefined : this.#open(member, part);
      if (opened) return opened;
    }
    return undefined;
  }

  #open(member: Member, part: Part): OpenedBody | undefined {
    return this.inHand ? openInHand(this.inHand(), member, part) : openCarried(member, part);
  }
}
