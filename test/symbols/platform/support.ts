import { erasedSignature } from "../../../src/symbols/platform/erasure.js";
import { openPlatform } from "../../../src/symbols/platform/index.js";

/** `android.view.View#setAlpha(float)`, or a field by its name. */
export function member(reference: string, platform = openPlatform()) {
  const [className, signature] = reference.split("#");
  const owner = platform.findClass(className);
  const found = owner?.members?.find((candidate) => erasedSignature(candidate, owner.typeParameters) === signature);
  if (!found) throw new Error(`No ${reference}`);
  return found;
}

export function level(reference: string, platform = openPlatform()) {
  const owner = platform.findClass(reference.split("#")[0]);
  return (reference.includes("#") ? member(reference, platform).since : undefined) ?? owner?.since;
}

export function annotation(declaration, simpleName: string) {
  return declaration.annotations?.find(({ type }) => type === `androidx.annotation.${simpleName}`);
}
