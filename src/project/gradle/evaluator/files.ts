// Files as a build script sees them in a fresh clone.
import { isBuildOutput } from "../../../files/build-output.js";
import { extensionOf, fileNameOf, folderOf, isInside, joinPath, relativeTo, resolvePath } from "../../../core/paths.js";
import { foldersUpFrom, hasPathsUnder, pathsUnder } from "../../path-ranges.js";
import { readProperties } from "../../properties-file.js";
import type { ProjectReader } from "../../reader.js";
import { listOf, ListValue } from "./collections.js";
import { callOnList } from "./collection-methods.js";
import { EVALUATION_LIMITS } from "./flow.js";
import { Pattern } from "./text-methods.js";
import {
  blockOf,
  type Call,
  callAt,
  type Site,
  textOf,
  Thing,
  type Truth,
  UNKNOWN,
  UNKNOWN_MORE,
  thingOf,
  type Value,
  valueOf,
} from "./values.js";

/** Stands for the snapshot's root in the text of an absolute path, such as `"$rootDir/lint.xml"`. */
const ROOT = "/<repository>";

export interface FileAccess {
  readonly reader: ProjectReader;
  /** The Gradle root, where a relative `File` starts. */
  readonly workingFolder: string;
  /** Sorted. Folders are known by these alone, so that adding a source file cannot change the model. */
  readonly buildInputs: readonly string[];
  /** A settings script lists folders to find build scripts, so nothing else matters in its listings. */
  listsOnlyBuildInputs: boolean;
}

/** The path in the snapshot that a file or a text names. Undefined when it is unknown, or lies outside. */
export function pathOf(value: Value | undefined, base: string): string | undefined {
  const text = textOf(value);
  if (text === undefined) return undefined;
  return text.startsWith(ROOT) ? resolvePath("", `./${text.slice(ROOT.length)}`) : resolvePath(base, text);
}

export function fileAt(path: string | undefined): Value {
  return valueOf(path === undefined ? undefined : new FileValue(path === "" ? ROOT : `${ROOT}/${path}`));
}

export function withoutRootMark(text: string): string {
  return text.replaceAll(`${ROOT}/`, "").replaceAll(ROOT, ".");
}

/** `File(name)` and `File(folder, name)`. */
export function newFile(parts: readonly Value[]): Value {
  const texts = parts.map(textOf);
  const text = texts.includes(undefined) ? undefined : texts.join("/");
  return valueOf(text === undefined || text.length > EVALUATION_LIMITS.textLength ? undefined : new FileValue(text));
}

const SAME_FILE =
  /^(asFile|toFile|toPath|normalize|(absolute|canonical)File|(new)?([iI]nputStream|[rR]eader|DataInputStream)|bufferedReader)$/;

/** Also a `Path`, a `Directory`, and a stream that reads the file. */
export class FileValue extends Thing {
  override readonly types = /^(File|Path|Directory|RegularFile|\w*InputStream|\w*Reader)$/;

  constructor(readonly written: string) {
    super();
  }

  override text(): string {
    return this.written;
  }

  properties(at: Site): Map<string, Value> | undefined {
    const [path, { reader }] = [this.#path(at), at.scope.runtime.files];
    if (path === undefined || this.content(at) === undefined) return undefined;
    return new Map([...readProperties(reader, path)].map(([key, { value, origin }]) => [key, valueOf(value, origin)]));
  }

  content(at: Site): string | undefined {
    const path = this.#path(at);
    const content = path === undefined ? undefined : at.scope.runtime.files.reader.text(path)?.content;
    at.scope.flow.spend((content?.length ?? 0) >> 4);
    return content !== undefined && content.length <= EVALUATION_LIMITS.textLength ? content : undefined;
  }

  override get(name: string, at: Site): Value | undefined {
    return this.call(callAt(at, name));
  }

  override call(call: Call): Value | undefined {
    if (SAME_FILE.test(call.name)) return valueOf(this);
    const path = this.#path(call);
    if (path === undefined) return undefined;
    switch (call.name) {
      case "name":
        return valueOf(path === "" ? undefined : fileNameOf(path));
      case "path":
        return valueOf(this.written);
      case "absolutePath":
      case "canonicalPath":
      case "parent":
        return valueOf(textOf(fileAt(call.name === "parent" ? resolvePath(path, "..") : path)));
      case "parentFile":
        return fileAt(resolvePath(path, ".."));
      case "resolve":
      case "file":
      case "dir":
        return fileAt(pathOf(call.args[0], path));
      case "relativeTo":
      case "toRelativeString": {
        const base = pathOf(call.args[0], call.scope.runtime.files.workingFolder);
        return base !== undefined && isInside(base, path) ? newFile([valueOf(relativeTo(base, path))]) : UNKNOWN;
      }
      case "exists":
      case "canRead":
      case "isFile":
      case "isDirectory":
        return valueOf(this.#is(call, path));
      case "text":
      case "readText":
      case "asText":
        return valueOf(this.content(call), { path, line: 1 });
      case "withInputStream":
      case "withReader":
        return blockOf(call)?.invoke([valueOf(this)], call);
      case "listFiles":
      case "eachFile":
      case "eachFileMatch":
      case "eachDir":
        return this.#list(call, path);
      default:
        return undefined;
    }
  }

  #path(at: Site): string | undefined {
    return pathOf(valueOf(this), at.scope.runtime.files.workingFolder);
  }

  #is({ name, scope }: Call, path: string): Truth {
    const { reader, buildInputs } = scope.runtime.files;
    const exists = (file: string): boolean => reader.snapshot.has(file);
    if (exists(path)) return name !== "isDirectory";
    if (hasPathsUnder(buildInputs, path)) return name !== "isFile";
    const isGenerated = [...foldersUpFrom(folderOf(path))].some((folder) => folder && isBuildOutput(folder, exists));
    return isGenerated || (extensionOf(path) === "" && name !== "isFile") ? undefined : false;
  }

  #list(call: Call, folder: string): Value {
    const { buildInputs, listsOnlyBuildInputs } = call.scope.runtime.files;
    const below = pathsUnder(buildInputs, folder).map((path) => relativeTo(folder, path));
    call.scope.flow.spend(below.length);
    const kind = call.name === "eachDir" ? "DIRECTORIES" : textOf(call.args[0]);
    const wanted = below.filter((path) =>
      path.includes("/") ? listsOnlyBuildInputs && kind !== "FILES" : kind !== "DIRECTORIES",
    );
    const pattern = thingOf(call.args[0], Pattern);
    const names = [...new Set(wanted.map((path) => path.replace(/\/.*/, "")))];
    const files = names
      .filter((name) => pattern?.matcher(name, call).matches() ?? true)
      .map((name) => fileAt(joinPath(folder, name)));
    const isWhole = pattern ? /gradle(\\?\.kts)?\$?$/.test(pattern.compiled.pattern()) : listsOnlyBuildInputs;
    const items =
      call.name === "eachFileMatch" && !pattern ? [UNKNOWN_MORE] : isWhole ? files : [...files, UNKNOWN_MORE];
    if (!blockOf(call)) return listOf(items, call);
    return (
      callOnList(new ListValue(items), { ...call, name: call.name === "listFiles" ? "filter" : "each" }) ?? UNKNOWN
    );
  }
}
