import type { TypeText } from "../../summaries/declarations.js";
import { NONE } from "../remember.js";

/** A type before its names are resolved. A `TypeReference` node is one. */
export interface WrittenType {
  readonly name: string;
  readonly arguments: readonly WrittenType[];
  readonly receiver?: WrittenType;
  readonly isNullable: boolean;
  readonly dimensions: number;
}

const UNKNOWN: WrittenType = { name: "*", arguments: NONE, isNullable: false, dimensions: 0 };
const NAME = /(?:[^<>(),?[.]|\.(?!\())*/y;
const MAX_NESTING = 40;

class TypeTextReader {
  #at = 0;

  constructor(readonly text: string) {}

  read(nesting: number): WrittenType {
    if (nesting > MAX_NESTING) {
      this.#at = this.text.length;
      return UNKNOWN;
    }
    let type = this.#accept("(") ? this.#afterBracket(undefined, nesting) : this.#named(nesting);
    for (;;) {
      if (this.#accept("[]")) type = { ...type, dimensions: type.dimensions + 1 };
      else if (this.#accept("?")) type = { ...type, isNullable: true };
      else if (this.#accept(".(")) type = this.#afterBracket(type, nesting);
      else return type;
    }
  }

  #named(nesting: number): WrittenType {
    NAME.lastIndex = this.#at;
    const name = NAME.exec(this.text)?.[0] ?? "";
    this.#at += name.length;
    return { ...UNKNOWN, name: name || "*", arguments: this.#accept("<") ? this.#list(">", nesting) : NONE };
  }

  #afterBracket(receiver: WrittenType | undefined, nesting: number): WrittenType {
    const parts = this.#list(")", nesting);
    if (!this.#accept("->")) return parts[0] ?? UNKNOWN;
    return { ...UNKNOWN, name: "", arguments: [...parts, this.read(nesting + 1)], receiver };
  }

  #list(close: string, nesting: number): WrittenType[] {
    const types: WrittenType[] = [];
    if (this.#accept(close)) return types;
    do types.push(this.read(nesting + 1));
    while (this.#accept(","));
    this.#accept(close);
    return types;
  }

  #accept(token: string): boolean {
    const isHere = this.text.startsWith(token, this.#at);
    if (isHere) this.#at += token.length;
    return isHere;
  }
}

export function parseTypeText(text: TypeText): WrittenType {
  return new TypeTextReader(text).read(0);
}
