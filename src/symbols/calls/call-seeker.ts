import { contains } from "../../core/range.js";
import { propertyNames } from "../accessor-names.js";
import type { Code } from "../code/code.js";
import { accessorOf } from "../declared/accessors.js";
import type { ClassEntity } from "../declared/class-entity.js";
import { renamedTo } from "../declared/jvm-names.js";
import {
  CONSTRUCTOR,
  isField,
  isMethod,
  type Member,
  type MethodEntity,
  type ParameterEntity,
} from "../declared/members.js";
import { memberType } from "../lookup/references.js";
import { searchValue, type Seeker, type Target } from "../lookup/search.js";
import { NONE } from "../remember.js";
import type { KnownType, MaybeType } from "../types/known-type.js";
import { asSupertype, Fit } from "../types/subtyping.js";
import { argumentFit, type Given } from "./arguments.js";
import { partsOfFunction } from "./inference.js";
import { chooseOverloads } from "./overloads.js";
import { ResolvedCall, type Site } from "./resolved-call.js";

export class CallSeeker implements Seeker<ResolvedCall> {
  readonly isSetting: boolean;

  constructor(
    readonly code: Code,
    readonly site: Site,
    readonly name: string,
  ) {
    this.isSetting = name.startsWith("set");
  }

  get node(): Site["node"] {
    return this.site.node;
  }

  pick(members: readonly Member[], target: Target): ResolvedCall | undefined {
    const methods = members.filter(isMethod);
    if (!this.code.isKotlin) return this.#fromJava(methods, target);
    const call = this.#choose(methods, this.site, target);
    const callee =
      call || this.name === "invoke" ? undefined : members.find((one) => isField(one) && !this.#isInside(one));
    return callee ? invoke(this.code, { ...this.site, callee }, memberType(callee, target)) : call;
  }

  pickAccessor(membersNamed: (name: string) => readonly Member[], target: Target): ResolvedCall | undefined {
    if (this.code.isKotlin) return undefined;
    const properties = propertyNames(this.name).flatMap((name) => membersNamed(name).filter(isField));
    const methods = [...membersNamed(renamedTo(this.name)), ...properties].flatMap((member) =>
      isMethod(member) ? member : (accessorOf(member, this.name) ?? NONE),
    );
    return this.#fromJava([...new Set(methods)], target);
  }

  presume(owner: ClassEntity | string, name: string, target: Target): ResolvedCall | undefined {
    const method = this.code.classPath.presumedMember(owner, name, "function");
    return isMethod(method) ? new ResolvedCall(this.code, this.site, [{ method, positions: NONE }], target) : undefined;
  }

  /** A constructor that is declared. */
  construct(type: KnownType): ResolvedCall | undefined {
    const symbol = type.symbol && this.code.unit.own(type.symbol);
    const typeArguments =
      this.site.typeArguments.length === 0 && type.arguments.some(Boolean) ? type.arguments : this.site.typeArguments;
    return symbol && this.#choose(symbol.constructors, { ...this.site, typeArguments }, { dispatch: type });
  }

  presumeConstructor(type: KnownType): ResolvedCall | undefined {
    const { symbol } = type;
    return symbol?.info.isPartial && symbol.form !== "interface"
      ? this.presume(symbol, CONSTRUCTOR, { dispatch: type })
      : undefined;
  }

  /** `val Shapes = Shapes(…)` does not call itself. */
  #isInside(property: Member): boolean {
    const declaration = this.code.declarations.nodeOf(property);
    return declaration?.kind === "variable" && !declaration.type && contains(declaration, this.node);
  }

  /** Java passes the receiver of an extension as the first argument. */
  #fromJava(methods: readonly MethodEntity[], target: Target): ResolvedCall | undefined {
    const { code, site } = this;
    const call = this.#choose(
      methods.filter(({ isExtension }) => !isExtension),
      site,
      target,
    );
    const receiver = site.given[0]?.value;
    const extensions = call ? NONE : methods.filter(({ isExtension }) => isExtension);
    if (!receiver || extensions.length === 0) return call;
    const extended = code.typeOf(receiver);
    const fitting = extensions.filter((one) => extended && asSupertype(extended, one.receiverType?.name ?? ""));
    return this.#choose(
      fitting.length > 0 ? fitting : extensions,
      { ...site, receiver, given: site.given.slice(1) },
      { ...target, extended },
    );
  }

  #choose(methods: readonly MethodEntity[], site: Site, target: Target): ResolvedCall | undefined {
    const matches = methods.length > 0 ? chooseOverloads(this.code, methods, site.given, target) : NONE;
    return matches.length > 0 ? new ResolvedCall(this.code, site, matches, target) : undefined;
  }
}

/** The call of a value: of a function, or of something with an `invoke` operator. */
export function invoke(code: Code, site: Site, type: MaybeType): ResolvedCall | undefined {
  const seeker = new CallSeeker(code, site, "invoke");
  const count = site.given.length;
  const callable = type?.name === "function" ? type : asSupertype(type, "function");
  if (!callable) return type && searchValue(code, seeker, type);
  // Its receiver, if it has one, is the first argument or else is written before the name or implied.
  const parts = callable.arguments.length === count + 1 ? callable.arguments : partsOfFunction(callable);
  if (parts.length !== count + 1 && parts.length > 0) return undefined;
  const method = code.classPath.invokeMethod(count);
  const suits = (parameter: ParameterEntity, index: number): boolean =>
    argumentFit(code, site.given[index] as Given, parameter, parts[index]) !== Fit.no;
  if (!method.parameters.every(suits)) return undefined;
  const positions = site.given.map((_, index) => index);
  return new ResolvedCall(code, { ...site, typeArguments: parts }, [{ method, positions }], { dispatch: callable });
}
