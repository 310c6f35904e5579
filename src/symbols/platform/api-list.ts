// A list of APIs in data/desugaring/. docs/platform-data.md gives the format.
import { append } from "../../core/collections.js";
import { rawType } from "./erasure.js";

interface MemberRule {
  readonly isListed: boolean;
  /** Undefined for every overload. */
  readonly parameters: readonly string[] | undefined;
}

/** An argument of unknown type may be anything. */
export type ParameterTypes = readonly (string | undefined)[];

function simpleName(type: string): string {
  const raw = rawType(type);
  return raw.slice(raw.lastIndexOf(".") + 1);
}

function fits(parameters: readonly string[], types: ParameterTypes): boolean {
  return (
    parameters.length === types.length &&
    types.every(
      (type, index) => type === undefined || parameters[index] === "_" || parameters[index] === simpleName(type),
    )
  );
}

export class ApiList {
  readonly #scopes = new Map<string, boolean>();
  readonly #members = new Map<string, MemberRule[]>();

  constructor(text: string) {
    for (const line of text.split("\n")) {
      const [first = "", ...members] = line.replace(/#.*/, "").trim().split(/\s+/);
      const isListed = !first.startsWith("!");
      const owner = isListed ? first : first.slice(1);
      if (owner && members.length === 0) this.#scopes.set(owner, isListed);
      for (const member of members) {
        const [name, parameters] = member.split(/[()]/);
        append(this.#members, `${owner}#${name}`, { isListed, parameters: parameters?.split(",").filter(Boolean) });
      }
    }
  }

  /** The narrowest line decides. Without `parameterTypes`, one listed overload is enough. */
  has(owner: string, member?: string, parameterTypes?: ParameterTypes): boolean {
    const rule = this.#members
      .get(`${owner}#${member}`)
      ?.find(
        ({ isListed, parameters }) => !parameters || (parameterTypes ? fits(parameters, parameterTypes) : isListed),
      );
    if (rule) return rule.isListed;
    for (let scope = owner; scope; scope = scope.slice(0, Math.max(0, scope.lastIndexOf(".")))) {
      const isListed = this.#scopes.get(scope);
      if (isListed !== undefined) return isListed;
    }
    return false;
  }
}
