import type { Range } from "../../core/range.js";
import type { CodeFile, Import, Name, Statement } from "../code/nodes.js";
import { parseAnnotationGroup } from "./annotations.js";
import { append, NONE, type Writable } from "./build.js";
import { Char, endOfLine } from "./characters.js";
import { parseMember } from "./declarations.js";
import { parseExpression } from "./expressions.js";
import { link, withinStack } from "./link.js";
import { Parser, type Recovery, SyntaxFailure } from "./parser.js";
import { chooseRecovery, parseOrSkip } from "./recovery.js";
import { parseBlock, parseStatement } from "./statements.js";

export interface KotlinOptions {
  /** A `.kts` file, whose top level holds statements. */
  readonly script?: boolean;
}

const FILE_ANNOTATION = /@file\s*:/y;

/** Parses a file. Syntax errors become its `problems`; code nested too deeply throws `LimitExceeded`. */
export function parseKotlin(text: string, { script = false }: KotlinOptions = {}): CodeFile {
  const start = text.startsWith("#!") ? endOfLine(text, 0, text.length) : 0;
  return withinStack(() => {
    try {
      return parseFile(text, start, script, "none");
    } catch (error) {
      if (!(error instanceof SyntaxFailure)) throw error;
      return parseFile(
        text,
        start,
        script,
        chooseRecovery(new Parser(text, { start, end: text.length }, undefined), start),
      );
    }
  });
}

/** Parses one expression or one `{ block }`, under a file of its own. Undefined if the text is neither. */
export function parseKotlinFragment(text: string): Statement | undefined {
  const { parser, file } = begin(text, 0);
  return withinStack(() => {
    try {
      const fragment = parser.at("{") ? parseBlock(parser) : parseExpression(parser);
      if (!parser.at("end")) return undefined;
      file.statements = [fragment];
      link(file, undefined);
      return fragment;
    } catch (error) {
      if (error instanceof SyntaxFailure) return undefined;
      throw error;
    }
  });
}

function begin(text: string, start: number): { parser: Parser; file: Writable<CodeFile> } {
  const comments: Range[] = [];
  const parser = new Parser(text, { start, end: text.length }, comments);
  parser.seek(start);
  const file: CodeFile = {
    kind: "file",
    start: 0,
    end: text.length,
    parent: undefined,
    language: "kotlin",
    text,
    packageName: "",
    annotations: NONE,
    imports: NONE,
    statements: NONE,
    comments,
    problems: parser.problems,
  };
  return { parser, file };
}

function parseFile(text: string, start: number, isScript: boolean, recovery: Recovery): CodeFile {
  const { parser, file } = begin(text, start);
  parser.recovery = recovery;
  const place = isScript ? "script" : "file";
  const parseItem = (): Statement | undefined => {
    if (parser.atSoft("import") && parser.peek() === "name") file.imports = append(file.imports, parseImport(parser));
    else if (parser.accept("package")) file.packageName = parseDottedName(parser).text;
    else if (atFileAnnotation(parser)) file.annotations = parseAnnotationGroup(parser, file.annotations, false);
    else return isScript ? parseStatement(parser, place) : parseMember(parser, place);
    return undefined;
  };
  while (!parser.at("end")) {
    if (parser.accept(";")) continue;
    const statement = recovery === "none" ? parseItem() : parseOrSkip(parser, place, parseItem);
    if (statement) file.statements = append(file.statements, statement);
  }
  return link(file, undefined);
}

function atFileAnnotation(parser: Parser): boolean {
  FILE_ANNOTATION.lastIndex = parser.start;
  return parser.at("@") && FILE_ANNOTATION.test(parser.text);
}

/** `a.b.c`. It stops before the dot of `.*`. */
function parseDottedName(parser: Parser): Name {
  const { text, start } = parser;
  const segments: string[] = [];
  let end: number;
  do {
    // Without this, a name left unfinished would take the first word of the next line.
    if (parser.followsNewline && segments.length > 0 && parser.soft !== "") throw parser.expected("a name");
    segments.push(parser.identifier());
    end = parser.previousEnd;
  } while (parser.at(".") && text.charCodeAt(parser.end) !== Char.Star && parser.accept("."));
  return { start, end, text: segments.join(".") };
}

function parseImport(parser: Parser): Import {
  const { start } = parser;
  parser.next();
  const name = parseDottedName(parser);
  const isWildcard = parser.accept(".");
  if (isWildcard) parser.expect("*");
  const alias = parser.accept("as") ? parser.identifier() : undefined;
  return {
    kind: "import",
    start,
    end: parser.previousEnd,
    parent: undefined,
    name,
    alias,
    isWildcard,
    isStatic: false,
  };
}
