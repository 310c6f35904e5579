// Follows a view's style, or a theme, through its parents.
import { definitionsOf, type ModuleInfo, type XmlElement } from "../../api/index.js";

export interface StyleChain {
  /** The project's `<style>` elements, nearest first, in every configuration. */
  readonly styles: readonly XmlElement[];
  /** The references at which the chain leaves the project: a library's or the platform's style, or a theme attribute. */
  readonly outside: readonly string[];
}

/** Without a `parent`, a style extends the part of its name before the last dot. */
function parentOf(style: XmlElement): string | undefined {
  const parent = style.value("parent") ?? /^(.*)\./.exec(style.value("name") ?? "")?.[1];
  if (!parent) return undefined;
  return /^[@?]/.test(parent) ? parent : `@style/${parent.replace(/^style\//, "")}`;
}

export function styleChain(reference: string | undefined, module: ModuleInfo): StyleChain {
  const references = new Set(reference && reference !== "@null" ? [reference] : []);
  const styles: XmlElement[] = [];
  const outside: string[] = [];
  for (const next of references) {
    const found = definitionsOf(next, module).flatMap(({ element }) => element ?? []);
    if (found.length === 0) outside.push(next);
    styles.push(...found);
    for (const parent of found.map(parentOf)) if (parent) references.add(parent);
  }
  return { styles, outside };
}

export function itemValue({ styles }: StyleChain, key: string): string | undefined {
  const items = styles.flatMap((style) => style.childrenNamed("item"));
  return items.find((item) => item.value("name") === key)?.text.trim();
}

/** The view's own attribute, else what the project's styles give it. */
export function styledValue(view: XmlElement, key: string, module: ModuleInfo): string | undefined {
  return view.value(key) ?? itemValue(styleChain(view.value("style"), module), key);
}

/** False only when neither the view nor any style of it can set the attribute. */
export function mayHave(view: XmlElement, key: string, module: ModuleInfo): boolean {
  if (view.has(key)) return true;
  const chain = styleChain(view.value("style"), module);
  return chain.outside.length > 0 || itemValue(chain, key) !== undefined;
}
