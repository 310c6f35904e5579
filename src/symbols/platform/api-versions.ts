// Reads the Android SDK's api-versions.xml, a class at a time: the whole file takes too long to parse at start-up.
import { createRequire } from "node:module";
import type * as FastXml from "fast-xml-parser";
import { lazy } from "../../core/collections.js";
import type { ClassInfo, FieldInfo, FunctionInfo, TypeText } from "../../summaries/declarations.js";
import { PRIMITIVES } from "../../syntax/bytecode/signatures.js";

type Attributes = Readonly<Record<string, string | undefined>>;
type Levels = Pick<ClassInfo, "since" | "extensions" | "isDeprecated">;

/** An element: its children under its name, and its attributes under `:@`. */
type Element = Readonly<Record<string, readonly Element[] | undefined>> & { readonly ":@"?: Attributes };

const parser = lazy(() => {
  const { XMLParser } = createRequire(import.meta.url)("fast-xml-parser") as typeof FastXml;
  return new XMLParser({ preserveOrder: true, ignoreAttributes: false, attributeNamePrefix: "" });
});

export function qualifiedName(internalName: string): string {
  return internalName.replace(/[/$]/g, ".");
}

function typesOf(descriptors: string): TypeText[] {
  return [...descriptors.matchAll(/(\[*)(?:L([^;]+);|([A-Z]))/g)].map(
    ([, brackets = "", name = "", letter = ""]) =>
      (PRIMITIVES[letter] ?? qualifiedName(name)) + "[]".repeat(brackets.length),
  );
}

/** From a name with its JVM descriptor, such as `getColor(II)I`. */
export function methodOfDescriptor(text: string): FunctionInfo {
  const [name = "", parameters = "", result = ""] = text.split(/[()]/);
  return {
    kind: "function",
    name,
    ...(parameters && { parameters: typesOf(parameters).map((type) => ({ type })) }),
    ...(name !== "<init>" && { type: typesOf(result)[0] }),
  };
}

function levelsOf({ since, sdks, deprecated }: Attributes): Levels {
  // SDK 0 is the platform itself, which `since` already tells.
  const extensions = (sdks?.split(",") ?? []).map((pair) => pair.split(":").map(Number)).filter(([sdk]) => sdk !== 0);
  return {
    ...(since && { since: Number(since) }),
    ...(extensions.length > 0 && { extensions: Object.fromEntries(extensions) as Record<number, number> }),
    ...(deprecated && { isDeprecated: true }),
  };
}

function parseClass(name: string, xml: string): ClassInfo {
  const [root] = parser().parse(xml) as Element[];
  const members: (FunctionInfo | FieldInfo)[] = [];
  const supertypes: string[] = [];
  const supertypesSince: Record<string, number> = {};
  for (const child of root?.class ?? []) {
    const attributes = child[":@"] ?? {};
    const text = attributes.name ?? "";
    if (child.field) members.push({ kind: "field", name: text, ...levelsOf(attributes) });
    else if (child.method) members.push({ ...methodOfDescriptor(text), ...levelsOf(attributes) });
    else if (child.extends ?? child.implements) {
      supertypes.push(qualifiedName(text));
      if (attributes.since) supertypesSince[qualifiedName(text)] = Number(attributes.since);
    }
  }
  const levels = levelsOf(root?.[":@"] ?? {});
  const simpleName = name.slice(name.lastIndexOf(".") + 1);
  return { kind: "class", name: simpleName, form: "class", since: 1, ...levels, supertypes, supertypesSince, members };
}

/** The file tells no modifiers, generics or field types, nor whether a class is an interface. */
export class ApiVersions {
  readonly #xmlByClass = new Map<string, string>();

  constructor(xml: string) {
    for (const element of xml
      .replace(/<\/api>\s*$/, "")
      .split(/(?=<class\s)/)
      .slice(1)) {
      const name = /\sname="([^"]+)"/.exec(element)?.[1];
      if (name) this.#xmlByClass.set(qualifiedName(name), element);
    }
  }

  classNames(): string[] {
    return [...this.#xmlByClass.keys()];
  }

  findClass(name: string): ClassInfo | undefined {
    const xml = this.#xmlByClass.get(name);
    return xml === undefined ? undefined : parseClass(name, xml);
  }
}
