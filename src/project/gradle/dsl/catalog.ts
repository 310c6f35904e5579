// Version catalogs, from their TOML files and from the settings.
import { getOrCreate, lazy } from "../../../core/collections.js";
import { parseToml, type TomlTable, type TomlValue } from "../../../syntax/formats/toml.js";
import type { ProjectReader } from "../../reader.js";
import { flatten, ListValue } from "../evaluator/collections.js";
import { pathOf } from "../evaluator/files.js";
import { type Call, NULL, textOf, Thing, UNKNOWN, type Value, valueOf } from "../evaluator/values.js";
import { Coordinates, PluginId } from "./notations.js";

type Section = "versions" | "libraries" | "bundles" | "plugins";

/** `a-b`, `a_b` and `a.b` are one alias. A library's accessor has no section in it. */
function accessorOf(section: Section, alias: string): string {
  return `${section === "libraries" ? "" : `.${section}`}.${alias.replace(/[-_]/g, ".")}`;
}

const tableOf = (value: TomlValue | undefined): TomlTable =>
  typeof value === "object" && !Array.isArray(value) && !(value instanceof Date) ? (value as TomlTable) : {};
const stringOf = (value: TomlValue | undefined): string | undefined => (typeof value === "string" ? value : undefined);

/** `libs.versions.android`, which may be an entry, the start of others, or both. */
class Accessor extends Thing {
  override readonly types = /^(VersionCatalog|LibrariesForLibs|Provider(Convertible)?)$/;

  constructor(
    readonly catalog: Catalog,
    readonly path: string,
  ) {
    super();
    const entry = catalog.entries.get(path);
    if (entry || path) this.provided = entry ?? (() => UNKNOWN);
  }

  override get(name: string): Value | undefined {
    const path = `${this.path}.${name}`;
    return this.catalog.paths.has(path) ? valueOf(new Accessor(this.catalog, path)) : undefined;
  }

  override call({ name, args }: Call): Value | undefined {
    const kind = /^find(Version|Library|Dependency|Bundle|Plugin)$/.exec(name)?.[1];
    if (!kind) return undefined;
    const section = (/Library|Dependency/.test(kind) ? "libraries" : `${kind.toLowerCase()}s`) as Section;
    const alias = textOf(args[0]);
    return alias === undefined
      ? UNKNOWN
      : (this.catalog.find(section, alias) ?? (this.catalog.isOpen ? UNKNOWN : NULL));
  }
}

/** What `library("alias", "group", "artifact")` and `plugin("alias", "id")` return. */
class VersionBuilder extends Thing {
  constructor(
    readonly catalog: Catalog,
    readonly finish: (version: () => Value | undefined) => void,
  ) {
    super();
    finish(() => undefined);
  }

  override call({ name, args: [value] }: Call): Value {
    if (name === "version") this.finish(() => value);
    if (name === "versionRef") this.finish(() => this.catalog.find("versions", textOf(value) ?? ""));
    return NULL;
  }
}

/** In the settings it is the catalog's builder. */
export class Catalog extends Thing {
  readonly entries = new Map<string, () => Value>();
  readonly paths = new Set<string>();
  /** Part of it is published elsewhere. */
  isOpen = false;

  constructor(
    readonly reader: ProjectReader,
    readonly folder: string,
  ) {
    super();
  }

  get accessor(): Value {
    return valueOf(new Accessor(this, ""));
  }

  find(section: Section, alias: string): Value | undefined {
    return this.entries.get(accessorOf(section, alias))?.();
  }

  load(path: string | undefined): void {
    const text = path === undefined ? undefined : this.reader.text(path);
    const file = text && parseToml(text.content);
    this.isOpen ||= !file || file.problems.length > 0;
    if (path === undefined || !text || !file) return;
    const declared = new Map<string, { section: string; alias: string; value: TomlValue; start: number }>();
    for (const {
      path: [section = "", alias, ...keys],
      value,
      start,
    } of file.entries) {
      if (alias === undefined) continue;
      const entry = getOrCreate(declared, `${section}.${alias}`, () => ({
        section,
        alias,
        value: keys.length > 0 ? {} : value,
        start,
      }));
      // `alias.module = "…"` and `[libraries.alias]` spread one entry over several lines.
      const nested = keys.reduceRight<TomlValue>((inner, key) => ({ [key]: inner }), value);
      if (keys.length > 0 && !Array.isArray(entry.value)) entry.value = { ...tableOf(nested), ...tableOf(entry.value) };
    }
    for (const { section, alias, value, start } of declared.values())
      this.#declare(section, alias, value, valueOf(null, { path, line: text.lineAt(start) }));
  }

  override call(call: Call): Value | undefined {
    const [first, second = UNKNOWN, third] = call.args;
    const alias = textOf(first) ?? "";
    const isSure = !call.scope.flow.isInDoubt;
    switch (call.name) {
      case "from":
        this.load(isSure ? pathOf(flatten(call.args, call)[0], this.folder) : undefined);
        return NULL;
      case "version":
        this.#put("versions", alias, () => (isSure && !(second.data instanceof Thing) ? second : UNKNOWN));
        return valueOf(alias);
      case "library": {
        const [group, artifact] = [textOf(second), textOf(third)];
        const put = (make: () => Thing | undefined): void =>
          this.#put("libraries", alias, () => valueOf(isSure ? make() : undefined));
        if (!third || !group || !artifact) put(() => Coordinates.parse(second));
        else
          return valueOf(
            new VersionBuilder(this, (version) => put(() => new Coordinates(group, artifact, version(), alias))),
          );
        return NULL;
      }
      case "plugin": {
        const id = isSure ? textOf(second) : undefined;
        return valueOf(
          new VersionBuilder(this, (version) =>
            this.#put("plugins", alias, () => valueOf(id && new PluginId(id, version()))),
          ),
        );
      }
      case "bundle":
        this.#bundle(alias, isSure ? flatten([second], call).map(textOf) : [undefined]);
        return NULL;
      default:
        return undefined;
    }
  }

  #declare(section: string, alias: string, value: TomlValue, { origin }: Value): void {
    const table = tableOf(value);
    const versionIn = (written: TomlValue | undefined): Value | undefined => {
      const rich = tableOf(written);
      const [reference, text] = [
        stringOf(rich.ref),
        stringOf(written) ?? stringOf(rich.strictly ?? rich.require ?? rich.prefer),
      ];
      if (reference !== undefined && section !== "versions") return this.find("versions", reference);
      return text === undefined ? undefined : valueOf(text, origin);
    };
    const [head = "", ...tail] = (
      stringOf(value) ??
      stringOf(table.module) ??
      stringOf(table.id) ??
      stringOf(table.group) ??
      ""
    ).split(":");
    if (section === "versions") this.#put(section, alias, () => versionIn(value) ?? UNKNOWN);
    else if (section === "bundles") this.#bundle(alias, Array.isArray(value) ? value.map(stringOf) : [undefined]);
    else if (section === "plugins")
      this.#put(section, alias, () => valueOf(new PluginId(head, versionIn(tail[0] ?? table.version)), origin));
    else if (section === "libraries") {
      const artifact = tail[0] ?? stringOf(table.name);
      this.#put(section, alias, () =>
        valueOf(artifact && new Coordinates(head, artifact, versionIn(tail[1] ?? table.version), alias), origin),
      );
    }
  }

  #bundle(alias: string, members: readonly (string | undefined)[]): void {
    this.#put("bundles", alias, () =>
      valueOf(new ListValue(members.map((member) => this.find("libraries", member ?? "") ?? UNKNOWN))),
    );
  }

  #put(section: Section, alias: string, entry: () => Value): void {
    const path = accessorOf(section, alias);
    this.entries.set(path, lazy(entry));
    for (let end = path.length; end > 0; end = path.lastIndexOf(".", end - 1)) this.paths.add(path.slice(0, end));
  }
}
