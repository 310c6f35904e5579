import { SaxesParser } from "saxes";
import { LimitExceeded, LIMITS } from "../../core/limits.js";
import type { Range } from "../../core/range.js";
import { declareEntities } from "./entities.js";
import {
  ANDROID_NAMESPACE,
  APP_NAMESPACE,
  TOOLS_NAMESPACE,
  type XmlAttribute,
  type XmlComment,
  type XmlDocument,
  XmlElement,
} from "./nodes.js";

export class XmlSyntaxError extends Error {
  constructor(
    message: string,
    readonly offset: number,
  ) {
    super(message);
  }
}

/** V8 gives a subclass room for more fields. Without it, our ten handlers turn the parser into a slow dictionary. */
class RoomyParser extends SaxesParser<{ position: false }> {}

/** Addresses by prefix. Chained and not copied, since every element of a file may add one. */
interface Namespaces {
  readonly own: ReadonlyMap<string, string>;
  readonly outer?: Namespaces;
}

function addressOf(prefix: string, { own, outer }: Namespaces): string {
  return own.get(prefix) ?? (outer ? addressOf(prefix, outer) : "");
}

const USUAL_PREFIXES: ReadonlyMap<string, string> = new Map([
  [ANDROID_NAMESPACE, "android"],
  [APP_NAMESPACE, "app"],
  [TOOLS_NAMESPACE, "tools"],
]);

const PREDECLARED: Namespaces = {
  own: new Map([
    ["xml", "http://www.w3.org/XML/1998/namespace"],
    ["xmlns", "http://www.w3.org/2000/xmlns/"],
  ]),
};

class Document implements XmlDocument {
  readonly elements: XmlElement[] = [];
  readonly comments: XmlComment[] = [];

  constructor(
    readonly path: string,
    readonly text: string,
  ) {}

  get root(): XmlElement {
    return this.elements[0] as XmlElement;
  }
}

class Attribute implements XmlAttribute {
  readonly kind = "attribute";
  namespace = "";
  key: string;

  constructor(
    readonly element: XmlElement,
    readonly name: string,
    readonly value: string,
    readonly start: number,
    readonly end: number,
  ) {
    this.key = name;
  }

  get localName(): string {
    return this.name.slice(this.name.indexOf(":") + 1);
  }

  get nameRange(): Range {
    return { start: this.start, end: this.start + this.name.length };
  }

  get valueRange(): Range {
    const { text } = this.element.document;
    return { start: text.indexOf(text.charAt(this.end - 1), this.start) + 1, end: this.end - 1 };
  }
}

/** Done here and not by saxes, which refuses a file for the undeclared prefix that a check should point out. */
function bindNamespaces(element: XmlElement, outer: Namespaces): Namespaces {
  let own: Map<string, string> | undefined;
  for (const { name, value } of element.attributes) {
    if (name === "xmlns" || name.startsWith("xmlns:")) (own ??= new Map()).set(name.slice("xmlns:".length), value);
  }
  const namespaces = own ? { own, outer } : outer;
  element.namespace = addressOf(element.name.slice(0, Math.max(0, element.name.indexOf(":"))), namespaces);
  for (const attribute of element.attributes as Attribute[]) {
    const colon = attribute.name.indexOf(":");
    if (colon < 0) continue;
    const prefix = attribute.name.slice(0, colon);
    attribute.namespace = addressOf(prefix, namespaces);
    const usual = USUAL_PREFIXES.get(attribute.namespace);
    if (usual && usual !== prefix) attribute.key = `${usual}:${attribute.localName}`;
    // A usual prefix that is bound to some other address must not pass for the real one.
    else if (!usual && attribute.namespace && (prefix === "android" || prefix === "tools")) {
      attribute.key = `{${attribute.namespace}}${attribute.localName}`;
    }
  }
  return namespaces;
}

/** @throws XmlSyntaxError, or LimitExceeded */
export function parseXml(text: string, path: string): XmlDocument {
  const document = new Document(path, text);
  const { elements, comments } = document;
  // Android's build accepts white space before the declaration.
  const skipped = Math.max(0, text.search(/\S/));
  const parser = new RoomyParser({ position: false });
  const position = (): number => parser.position + skipped;
  const scopes = [PREDECLARED];
  let open: XmlElement | undefined;
  /** The end of the last thing that was read. */
  let cursor = skipped;

  parser.on("error", (error) => {
    throw new XmlSyntaxError(error.message.replace(/\.$/, ""), Math.max(0, Math.min(position(), text.length) - 1));
  });
  parser.on("doctype", (doctype) => {
    declareEntities(doctype, parser.ENTITIES);
    cursor = position();
  });
  parser.on("processinginstruction", () => (cursor = position()));
  parser.on("opentagstart", ({ name }) => {
    if (scopes.length > LIMITS.nestingDepth) {
      throw new LimitExceeded(`its elements nest deeper than the limit of ${LIMITS.nestingDepth}`);
    }
    const element = new XmlElement(name, text.lastIndexOf("<", position() - 2), open, document);
    open?.content.push(element);
    open?.children.push(element);
    elements.push(element);
    open = element;
    cursor = element.start + 1 + name.length;
  });
  parser.on("attribute", ({ name, value }) => {
    open?.attributes.push(new Attribute(open, name, value, text.indexOf(name, cursor), position()));
    cursor = position();
  });
  parser.on("opentag", () => {
    if (!open) return;
    cursor = open.startTagEnd = position();
    scopes.push(bindNamespaces(open, scopes.at(-1) ?? PREDECLARED));
  });
  parser.on("closetag", () => {
    if (!open) return;
    cursor = open.end = position();
    open = open.parent;
    scopes.pop();
  });
  parser.on("text", (value) => {
    open?.content.push({ kind: "text", text: value, isCdata: false, start: cursor, end: position() - 1 });
    cursor = position() - 1;
  });
  parser.on("cdata", (value) => {
    open?.content.push({ kind: "text", text: value, isCdata: true, start: cursor, end: position() });
    cursor = position();
  });
  parser.on("comment", (value) => {
    const start = text.indexOf("<!--", cursor);
    cursor = text.indexOf("-->", start + 4) + 3;
    comments.push({ text: value, start, end: cursor });
  });
  parser.write(skipped ? text.slice(skipped) : text).close();
  return document;
}
