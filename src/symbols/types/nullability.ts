import type { MethodSymbol } from "../model.js";
import type { MaybeType } from "./known-type.js";

/** Java says with an annotation what Kotlin says with `?`. */
export function withDeclaredNullability(method: Pick<MethodSymbol, "annotations">, result: MaybeType): MaybeType {
  return result && method.annotations.some(({ name }) => name.endsWith(".Nullable"))
    ? result.withNullable(true)
    : result;
}
