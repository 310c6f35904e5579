// Types as Kotlin source writes them, to qualified JVM names.
import type { TypeText } from "../../../src/summaries/declarations.js";
import { OBJECT } from "../../../src/symbols/platform/erasure.js";
import type { Import, TypeParameter, TypeReference } from "../../../src/syntax/code/nodes.js";
import { ARRAY, DEFAULT_IMPORTS, isBuiltIn, JVM_NAMES } from "./jvm-names.js";

export interface KnownTypes {
  /** A class or a type alias. */
  has(qualifiedName: string): boolean;
  aliasTarget(qualifiedName: string): string | undefined;
  /** The last resort for a name that is not in scope. May throw. */
  guess(simpleName: string): string;
}

export class TypeScope {
  readonly #known: KnownTypes;
  readonly #imports: readonly Import[];
  /** The enclosing classes from the inside out, then the package. */
  readonly #owners: readonly string[];
  readonly #variables: readonly string[];

  constructor(
    known: KnownTypes,
    imports: readonly Import[],
    owners: readonly string[],
    variables: readonly string[] = [],
  ) {
    this.#known = known;
    this.#imports = imports;
    this.#owners = owners;
    this.#variables = variables;
  }

  get owner(): string {
    return this.#owners[0] ?? "";
  }

  inside(className: string): TypeScope {
    return new TypeScope(this.#known, this.#imports, [className, ...this.#owners], this.#variables);
  }

  with(typeParameters: readonly TypeParameter[]): TypeScope {
    const variables = [...this.#variables, ...typeParameters.map(({ name }) => name.text)];
    return new TypeScope(this.#known, this.#imports, this.#owners, variables);
  }

  qualify(written: string): string {
    if (/^[a-z]/.test(written)) return written;
    const [first = "", ...nested] = written.split(".");
    const within = (prefixes: readonly string[]): string | undefined =>
      prefixes.map((prefix) => `${prefix}.${first}`).find((name) => isBuiltIn(name) || this.#known.has(name));
    const imported = this.#imports.find(({ name, alias }) =>
      alias ? alias === first : name.text.endsWith(`.${first}`),
    );
    const wildcards = this.#imports.filter(({ isWildcard }) => isWildcard).map(({ name }) => name.text);
    const outermost =
      within(this.#owners.slice(0, -1)) ??
      imported?.name.text ??
      within([...this.#owners.slice(-1), ...wildcards, ...DEFAULT_IMPORTS]) ??
      this.#known.guess(first);
    return [outermost, ...nested].join(".");
  }

  text(type: TypeReference): TypeText {
    if (type.name === "") return type.isNullable ? `(${this.#functionText(type)})?` : this.#functionText(type);
    return this.#namedText(type) + (type.isNullable ? "?" : "");
  }

  /** `Any` is left out as a bound: the data does not tell null apart there. */
  typeParameterText({ name, bounds: [bound] }: TypeParameter): string {
    const text = bound ? this.text(bound) : OBJECT;
    return text.replace(/\?$/, "") === OBJECT ? name.text : `${name.text}:${text}`;
  }

  #namedText({ name, arguments: typeArguments }: TypeReference): TypeText {
    if (name === "*" || this.#variables.includes(name)) return name;
    const qualified = this.qualify(name);
    const texts = typeArguments.map((argument) => this.text(argument));
    if (qualified === ARRAY) return arrayOf(texts[0]);
    const jvmName = JVM_NAMES.get(qualified) ?? this.#known.aliasTarget(qualified) ?? qualified;
    return texts.length > 0 ? `${jvmName}<${texts.join()}>` : jvmName;
  }

  #functionText({ receiver, arguments: parts }: TypeReference): TypeText {
    const texts = parts.map((part) => this.text(part));
    const result = texts.pop() ?? "*";
    const receiverText = receiver && (receiver.name === "" ? `(${this.text(receiver)}).` : `${this.text(receiver)}.`);
    return `${receiverText ?? ""}(${texts.join()})->${result}`;
  }
}

function arrayOf(element: TypeText = "*"): TypeText {
  return element === "*" || element.includes("->") ? `${OBJECT}[]` : `${element.replace(/\?$/, "")}[]`;
}
