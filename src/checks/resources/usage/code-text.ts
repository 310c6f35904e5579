// Tells code from comments and strings without a parse: what names a resource is plain to see in the tokens.

export interface CodeText {
  /** Without comments, and with each string replaced by its index in quotes: `"3"`. Code inside templates comes last. */
  readonly code: string;
  /** With `*` where a template or a format fills something in. */
  readonly strings: readonly string[];
}

const MAX_TEMPLATE_DEPTH = 20;
const FORMAT_SPECIFIER = /%(?:\d{1,2}\$)?\d{0,2}[sdx]/g;

class Splitter {
  readonly strings: string[] = [];
  readonly templates: string[] = [];
  #position = 0;

  constructor(
    readonly text: string,
    readonly isJava: boolean,
  ) {}

  /** Reads to the end of the file, or of the template that it is in. */
  readCode(depth: number): string {
    const stops = depth > 0 ? /\/[/*]|"""|["'`{}]/g : /\/[/*]|"""|["'`]/g;
    let code = "";
    for (let braces = 0; ;) {
      const [passed, stop] = this.#advance(stops);
      code += passed;
      if (stop === undefined || (stop === "}" && braces-- === 0)) return code;
      if (stop === "{") braces++;
      if (stop === "{" || stop === "}") code += stop;
      else if (stop === "//") code += this.#advance(/\n|\r/g)[1] ?? "";
      else if (stop === "/*") code += this.#skipComment();
      else if (stop === "`") code += this.#advance(/[`\n]/g)[0];
      else code += `"${this.#readString(stop, depth)}"`;
    }
  }

  /** The text up to the next match, and that match. */
  #advance(stops: RegExp): [passed: string, stop: string | undefined] {
    const from = (stops.lastIndex = this.#position);
    const match = stops.exec(this.text);
    this.#position = match ? stops.lastIndex : this.text.length;
    return [this.text.slice(from, match?.index), match?.[0]];
  }

  #skipComment(): string {
    // Read as not nested, Kotlin's nested comments leave some of their text as code, which can only keep too much.
    this.#advance(/\*\//g);
    return " ";
  }

  #readString(quote: string, depth: number): number {
    const isRaw = quote === '"""' && !this.isJava;
    const stops = quote === '"""' ? /"{3,}|\\|\$\{?/g : /["'\n\\]|\$\{?/g;
    let value = "";
    for (;;) {
      const [passed, stop] = this.#advance(stops);
      value += passed;
      if (stop === undefined || stop === "\n" || stop.startsWith(quote)) break;
      if (stop === "\\" && !isRaw) this.#position++;
      else if (!stop.startsWith("$") || this.isJava || quote === "'") value += stop;
      else if (stop === "${" && depth < MAX_TEMPLATE_DEPTH) {
        this.templates.push(this.readCode(depth + 1));
        value += "*";
      } else if (/%\d+$/.test(passed.slice(-3))) value += stop;
      else {
        this.templates.push(this.#advance(/(?!\w)/g)[0]);
        value += "*";
      }
    }
    return this.strings.push(value.replace(FORMAT_SPECIFIER, "*")) - 1;
  }
}

export function splitCode(text: string, isJava: boolean): CodeText {
  const splitter = new Splitter(text, isJava);
  const code = splitter.readCode(0);
  return { code: [code, ...splitter.templates].join(";\n"), strings: splitter.strings };
}
