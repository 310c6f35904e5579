// Descriptors and generic signatures, as Java would write them: `java.util.Map.Entry<K,int[]>`.
import { LimitExceeded, LIMITS } from "../../core/limits.js";
import { MalformedBinary } from "./model.js";

/** By the letter that descriptors give them. */
export const PRIMITIVES: Readonly<Record<string, string>> = {
  B: "byte",
  C: "char",
  D: "double",
  F: "float",
  I: "int",
  J: "long",
  S: "short",
  Z: "boolean",
  V: "void",
};
const MOST_PARAMETERS = 255;

export interface Signature {
  /** `T`, or `T:Bound` with the first of its bounds. */
  readonly typeParameters: readonly string[];
  readonly parameters: readonly string[];
  /** A field's type, a method's result, or a class's supertypes. A wildcard is its bound, or `*`. */
  readonly types: readonly string[];
}

/** `java/util/List` for `Ljava/util/List;`. */
export function classNameOf(descriptor: string): string {
  return descriptor.slice(1, -1);
}

/** `java.util.Map.Entry` for `java/util/Map$Entry`. */
export function qualifiedNameOf(className: string): string {
  return className.replace(/\/|(?<=[^/$])\$(?=[^$])/g, ".");
}

/** Reads any descriptor or signature: of a class, a field or a method. @throws MalformedBinary */
export function parseSignature(text: string): Signature {
  let at = 0;

  function accept(sign: string): boolean {
    if (text[at] !== sign) return false;
    at++;
    return true;
  }

  function nameUntil(stops: string): string {
    const start = at;
    while (at < text.length && !stops.includes(text.charAt(at))) at++;
    if (at === text.length) throw new MalformedBinary("a signature is cut short");
    return text.slice(start, at);
  }

  function classType(depth: number): string {
    let name = qualifiedNameOf(nameUntil("<.;"));
    for (;;) {
      const typeArguments: string[] = [];
      if (accept("<")) while (!accept(">")) typeArguments.push(type(depth + 1));
      if (accept(";")) return typeArguments.length > 0 ? `${name}<${typeArguments.join()}>` : name;
      if (!accept(".")) throw new MalformedBinary("a signature is malformed");
      name += `.${nameUntil("<.;")}`;
    }
  }

  function type(depth: number): string {
    if (depth > LIMITS.nestingDepth)
      throw new LimitExceeded(`a type is nested more than ${LIMITS.nestingDepth} levels deep`);
    const sign = text.charAt(at++);
    if (sign === "L") return classType(depth);
    if (sign === "[") return `${type(depth + 1)}[]`;
    if (sign === "+" || sign === "-") return type(depth + 1);
    if (sign === "*") return sign;
    const name = sign === "T" ? nameUntil(";") : PRIMITIVES[sign];
    if (name === undefined) throw new MalformedBinary("a signature is malformed");
    if (sign === "T") at++;
    return name;
  }

  function typeParameter(): string {
    const name = nameUntil(":");
    const bounds: string[] = [];
    while (accept(":")) if (text[at] !== ":") bounds.push(type(0));
    const bound = bounds.find((candidate) => candidate !== "java.lang.Object");
    return bound ? `${name}:${bound}` : name;
  }

  const typeParameters: string[] = [];
  const parameters: string[] = [];
  if (accept("<")) while (!accept(">")) typeParameters.push(typeParameter());
  if (accept("(")) while (!accept(")")) parameters.push(type(0));
  if (parameters.length > MOST_PARAMETERS) throw new MalformedBinary("a method has too many parameters");
  const types = [type(0)];
  while (at < text.length && text[at] !== "^") types.push(type(0));
  return { typeParameters, parameters, types };
}
