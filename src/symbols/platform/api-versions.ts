// Reads the Android SDK's api-versions.xml, a class at a time: the whole file takes too long to parse at start-up.
import { createRequire } from "node:module";
import type * as Saxes from "saxes";
import { lazy } from "../../core/collections.js";
import type { ClassInfo, FieldInfo, FunctionInfo, TypeText } from "../../summaries/declarations.js";

type Attributes = Readonly<Record<string, string | undefined>>;
type Levels = Pick<ClassInfo, "since" | "extensions" | "isDeprecated">;

const saxes = lazy(() => createRequire(import.meta.url)("saxes") as typeof Saxes);

const PRIMITIVES: Readonly<Record<string, string>> = {
  B: "byte",
  C: "char",
  D: "double",
  F: "float",
  I: "int",
  J: "long",
  S: "short",
  V: "void",
  Z: "boolean",
};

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
  let levels: Levels = {};
  const members: (FunctionInfo | FieldInfo)[] = [];
  const supertypes: string[] = [];
  const supertypesSince: Record<string, number> = {};
  const parser = new (saxes().SaxesParser)({ fragment: true, xmlns: false });
  parser.on("error", () => undefined);
  parser.on("opentag", (tag) => {
    const attributes: Attributes = tag.attributes;
    const text = attributes.name ?? "";
    if (tag.name === "class") levels = levelsOf(attributes);
    else if (tag.name === "field") members.push({ kind: "field", name: text, ...levelsOf(attributes) });
    else if (tag.name === "method") members.push({ ...methodOfDescriptor(text), ...levelsOf(attributes) });
    else if (tag.name === "extends" || tag.name === "implements") {
      supertypes.push(qualifiedName(text));
      if (attributes.since) supertypesSince[qualifiedName(text)] = Number(attributes.since);
    }
  });
  parser.write(xml).close();
  const simpleName = name.slice(name.lastIndexOf(".") + 1);
  return { kind: "class", name: simpleName, form: "class", since: 1, ...levels, supertypes, supertypesSince, members };
}

/** The file tells no modifiers, generics or field types, nor whether a class is an interface. */
export class ApiVersions {
  readonly #xmlByClass = new Map<string, string>();

  constructor(xml: string) {
    for (const element of xml.split(/(?=<class\s)/).slice(1)) {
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
