import { DeclarationDescriber } from "../../summaries/code-declarations.js";
import type { ClassInfo, MemberInfo } from "../../summaries/declarations.js";
import { enclosing } from "../../syntax/code/navigate.js";
import type {
  Block,
  ClassDeclaration,
  CodeFile,
  Declaration,
  FunctionDeclaration,
  Node,
  TypeReference,
  VariableDeclaration,
} from "../../syntax/code/nodes.js";
import { ClassEntity } from "../declared/class-entity.js";
import { Frame } from "../declared/frame.js";
import { createMember, type Member } from "../declared/members.js";
import { qualify } from "../declared/unit.js";
import type { MaybeType } from "../types/known-type.js";
import type { Code } from "./code.js";

/** The declarations of a tree in the form that summaries have, with the way back to their nodes. */
export class Descriptions {
  readonly infos = new Map<Declaration, MemberInfo>();
  readonly nodes = new Map<MemberInfo, Declaration>();
  readonly describer: DeclarationDescriber;

  constructor(tree: CodeFile) {
    this.describer = new DeclarationDescriber(tree, (info, node) => {
      this.infos.set(node, info);
      this.nodes.set(info, node);
    });
  }
}

/** The class whose member or component this is. */
function holderOf({ parent }: Declaration): ClassDeclaration | undefined {
  if (parent?.kind === "class") return parent;
  const outer = parent?.parent;
  return outer?.kind === "class" && outer.primaryConstructor === parent ? outer : undefined;
}

/** The symbols that the nodes of a tree declare, and the frames that they open. */
export class Declarations {
  readonly #code: Code;
  readonly #base: Frame;
  readonly #descriptions: Descriptions;
  readonly #classes = new Map<Node, ClassEntity>();
  readonly #localFunctions = new Map<Node, Member>();
  readonly #frames = new Map<Node, Frame>();

  constructor(code: Code, base: Frame, descriptions: Descriptions) {
    this.#code = code;
    this.#base = base;
    this.#descriptions = descriptions;
  }

  nodeOf({ info }: Member): Declaration | undefined {
    return this.#descriptions.nodes.get(info);
  }

  classOf(node: ClassDeclaration): ClassEntity {
    let symbol = this.#classes.get(node);
    if (!symbol) this.#classes.set(node, (symbol = this.#createClass(node)));
    return symbol;
  }

  /** Undefined for a local variable, a plain parameter, an accessor and an initializer. */
  memberOf(node: FunctionDeclaration | VariableDeclaration): Member | undefined {
    const holder = node.kind === "variable" && node.form === "local" ? undefined : holderOf(node);
    const owner = holder && this.classOf(holder);
    const info = this.#descriptions.infos.get(node);
    if (owner) return info && owner.memberFor(info);
    const isTopLevel = info && node.parent?.kind === "file" && !this.#localFunctions.has(node);
    if (!isTopLevel)
      return node.kind === "function" && node.form === "function" ? this.#localFunction(node) : undefined;
    const symbol = this.#code.unit.symbolFor(info);
    return symbol.kind === "method" || symbol.kind === "field" ? symbol : undefined;
  }

  resolveType(type: TypeReference): MaybeType {
    return this.frameAt(type).resolve(type);
  }

  /** The frame in which the names in a node resolve. */
  frameAt(node: Node): Frame {
    for (let child = node, { parent } = node; parent; child = parent, parent = parent.parent) {
      switch (parent.kind) {
        case "class":
          if (child.kind === "function" || child.kind === "variable" || child.kind === "class") {
            return this.classOf(parent).inside.frame;
          }
          if (parent.form !== "anonymous") return this.classOf(parent).header;
          break;
        case "function":
        case "variable": {
          const member = parent.receiver || parent.typeParameters.length > 0 ? this.memberOf(parent) : undefined;
          if (member) return member.frame;
          break;
        }
        case "block":
          return this.#blockFrame(parent);
        default:
      }
    }
    return this.#base;
  }

  #blockFrame(block: Block): Frame {
    let frame = this.#frames.get(block);
    if (frame) return frame;
    const { unit, isKotlin } = this.#code;
    const classes = block.statements.filter((node) => node.kind === "class");
    frame = this.frameAt(block);
    if (isKotlin && block.parent?.kind === "lambda") frame = new Frame(unit, frame, { lambda: block.parent });
    if (classes.length > 0) {
      const findLocalClass = (name: string): ClassEntity | undefined => {
        const found = classes.find((node) => node.name.text === name);
        return found && this.classOf(found);
      };
      frame = new Frame(unit, frame, { findLocalClass });
    }
    this.#frames.set(block, frame);
    return frame;
  }

  #createClass(node: ClassDeclaration): ClassEntity {
    const { unit, isKotlin } = this.#code;
    const { infos, describer } = this.#descriptions;
    const outer = node.parent?.kind === "class" ? this.classOf(node.parent) : undefined;
    const known = infos.get(node) as ClassInfo | undefined;
    if (known) return outer ? outer.nestedFor(known) : (unit.symbolFor(known) as ClassEntity);

    const described = describer.describe(node) as ClassInfo;
    // A local class sees the instances around it, as an inner one does.
    const modifiers = isKotlin && node.form === "class" ? [...node.modifiers, "inner"] : node.modifiers;
    const around = enclosing(node, "class");
    const declarer = around && this.classOf(around);
    const { packageName } = unit.place;
    const name = qualify(declarer?.name ?? packageName, node.name.text || "<anonymous>");
    return new ClassEntity(name, { ...described, modifiers }, { frame: this.frameAt(node), declarer, packageName });
  }

  #localFunction(node: FunctionDeclaration): Member | undefined {
    const known = this.#localFunctions.get(node);
    const info = known ? undefined : this.#descriptions.describer.describe(node);
    if (info?.kind !== "function") return known;
    const member = createMember(info, { ...this.#code.unit.place, frame: this.frameAt(node) });
    this.#localFunctions.set(node, member);
    return member;
  }
}
