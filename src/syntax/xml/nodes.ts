import type { Range } from "../../core/range.js";

export const ANDROID_NAMESPACE = "http://schemas.android.com/apk/res/android";
export const APP_NAMESPACE = "http://schemas.android.com/apk/res-auto";
export const TOOLS_NAMESPACE = "http://schemas.android.com/tools";

/** The range runs from the name to the closing quote. */
export interface XmlAttribute extends Range {
  readonly kind: "attribute";
  readonly element: XmlElement;
  /** As written, with its prefix. */
  readonly name: string;
  readonly localName: string;
  /** The namespace's address: "" for none, or for a prefix that is not declared. */
  readonly namespace: string;
  /** `android:x`, `app:x` or `tools:x` for those namespaces, whatever prefix the file gives them. Else `name`. */
  readonly key: string;
  /** With entities resolved. */
  readonly value: string;
  readonly nameRange: Range;
  /** Inside the quotes. */
  readonly valueRange: Range;
}

/** The range is the source, with entities unresolved, and with the delimiters of a CDATA section. */
export interface XmlText extends Range {
  readonly kind: "text";
  readonly text: string;
  readonly isCdata: boolean;
}

export interface XmlComment extends Range {
  /** Without the delimiters. */
  readonly text: string;
}

export class XmlElement implements Range {
  readonly kind = "element";
  /** `xmlns` declarations included. */
  readonly attributes: XmlAttribute[] = [];
  /** Elements and text, in order. */
  readonly content: (XmlElement | XmlText)[] = [];
  readonly children: XmlElement[] = [];
  namespace = "";
  /** Just after the start tag's `>`. */
  startTagEnd = 0;
  end = 0;

  constructor(
    /** As written, with any prefix. */
    readonly name: string,
    readonly start: number,
    readonly parent: XmlElement | undefined,
    readonly document: XmlDocument,
  ) {}

  get localName(): string {
    return this.name.slice(this.name.indexOf(":") + 1);
  }

  get nameRange(): Range {
    return { start: this.start + 1, end: this.start + 1 + this.name.length };
  }

  /** All text inside, that of nested elements too, with entities resolved. */
  get text(): string {
    let text = "";
    for (const part of this.content) text += part.text;
    return text;
  }

  /** Between the tags. Empty for `<a/>`. */
  get contentRange(): Range {
    const end = this.end === this.startTagEnd ? this.end : this.document.text.lastIndexOf("<", this.end - 1);
    return { start: this.startTagEnd, end };
  }

  /** By key: `android:text`, `app:srcCompat`, `tools:ignore`, `style`. */
  attribute(key: string): XmlAttribute | undefined {
    for (const attribute of this.attributes) if (attribute.key === key) return attribute;
    return undefined;
  }

  value(key: string): string | undefined {
    return this.attribute(key)?.value;
  }

  has(key: string): boolean {
    return this.attribute(key) !== undefined;
  }

  childrenNamed(...names: string[]): XmlElement[] {
    return this.children.filter((child) => names.includes(child.name));
  }

  /** Nearest first, without this element. */
  ancestors(): XmlElement[] {
    return this.parent ? [this.parent, ...this.parent.ancestors()] : [];
  }

  /** In document order, without this element. */
  descendants(): XmlElement[] {
    const found: XmlElement[] = [];
    const collect = (element: XmlElement): void => {
      found.push(element);
      element.children.forEach(collect);
    };
    this.children.forEach(collect);
    return found;
  }
}

export interface XmlDocument {
  /** From the snapshot's root. */
  readonly path: string;
  readonly text: string;
  readonly root: XmlElement;
  /** Every element in document order, the root first. */
  readonly elements: readonly XmlElement[];
  readonly comments: readonly XmlComment[];
}
