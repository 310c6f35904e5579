import { wrapped } from "../../syntax/code/navigate.js";
import type { Lambda, Node, SelfReference } from "../../syntax/code/nodes.js";
import type { Code } from "../code/code.js";
import { labelOf } from "../code/lambdas.js";
import type { ClassEntity } from "../declared/class-entity.js";
import type { Frame } from "../declared/frame.js";
import { NONE } from "../remember.js";
import type { MaybeType } from "../types/known-type.js";

/**
 * - `instance`: of a class around the code, with that class's static members.
 * - `statics`: those alone.
 * - `value`: of an extension or a lambda.
 * - `object`: an object or companion that is in reach, but is not what `this` means.
 * - `possible`: a lambda that is passed to an unknown function may have one.
 */
export type ReceiverForm = "instance" | "statics" | "value" | "object" | "possible";

export interface Receiver {
  readonly form: ReceiverForm;
  readonly type: MaybeType;
  /** What `this@` calls it. */
  readonly label?: string;
}

function companionsOf(symbol: ClassEntity): Receiver[] {
  return symbol.ancestry.classes.flatMap(({ companion, form, name }): Receiver | readonly Receiver[] =>
    companion && (form !== "interface" || name === symbol.name)
      ? { form: "object", type: companion.rawType, label: companion.simpleName }
      : NONE,
  );
}

/** A nested class cannot reach the instances around it. */
function withoutInstance(receiver: Receiver): Receiver {
  if (receiver.form !== "instance") return receiver;
  return { ...receiver, form: receiver.type?.symbol?.isObject ? "object" : "statics" };
}

/** The values whose members code can name without a receiver. */
export class ImplicitReceivers {
  readonly #code: Code;
  readonly #byFrame = new Map<Frame, readonly Receiver[]>();

  constructor(code: Code) {
    this.#code = code;
  }

  /** Nearest first. */
  at(node: Node): readonly Receiver[] {
    return this.#of(this.#code.declarations.frameAt(node));
  }

  /** The one that `this` or `this@label` means. */
  named(node: SelfReference): Receiver | undefined {
    const label = node.label?.slice(node.label.lastIndexOf(".") + 1);
    return this.at(node).find((one) => one.form !== "statics" && (label ? one.label === label : one.form !== "object"));
  }

  #of(frame: Frame | undefined): readonly Receiver[] {
    if (!frame) return NONE;
    let receivers = this.#byFrame.get(frame);
    if (!receivers) this.#byFrame.set(frame, (receivers = this.#collect(frame)));
    return receivers;
  }

  #collect({ parts: { owner, headerOf, member, lambda }, parent }: Frame): readonly Receiver[] {
    const { isKotlin } = this.#code;
    const symbol = owner ?? headerOf;
    if (symbol) {
      const around = this.#of(symbol.header.parent);
      const own: Receiver = { form: owner ? "instance" : "statics", type: symbol.thisType, label: symbol.simpleName };
      if (!isKotlin) return [own, ...around];
      return [
        own,
        ...companionsOf(symbol),
        ...(symbol.modifiers.includes("static") ? around.map(withoutInstance) : around),
      ];
    }
    const around = this.#of(parent);
    if (member?.isExtension) return [{ form: "value", type: member.receiverType, label: member.name }, ...around];
    const own = lambda && this.#ofLambda(lambda);
    return own ? [own, ...around] : around;
  }

  #ofLambda(lambda: Lambda): Receiver | undefined {
    const code = this.#code;
    const signature = code.signatureOf(lambda);
    if (signature)
      return signature.hasReceiver ? { form: "value", type: signature.receiver, label: labelOf(lambda) } : undefined;
    const { parent } = wrapped(lambda);
    const mayHaveOne =
      parent?.kind === "argument" && parent.isTrailing && !code.expectedTypeOf(lambda)?.symbol?.isHierarchyKnown;
    return mayHaveOne ? { form: "possible", type: undefined, label: labelOf(lambda) } : undefined;
  }
}
