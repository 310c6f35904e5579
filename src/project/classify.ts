import { getOrCreate } from "../core/collections.js";
import { extensionOf, fileNameOf, folderOf, isInside, joinPath } from "../core/paths.js";
import { kindOfFile } from "./file-kind.js";
import type { FileKind, Module, ProjectFile, ResourceFolder, SourceSet } from "./model.js";
import { nearestFolder } from "./path-ranges.js";
import { isResourceFolderName, resourceFolderAt } from "./resource-folder.js";

/** What a folder is to a module. */
interface Place {
  readonly codeSet?: SourceSet;
  /** The set whose `src/<name>` holds it, for assets and the like. */
  readonly homeSet?: SourceSet;
  readonly resourceSet?: SourceSet;
  readonly resourceFolder?: ResourceFolder;
}

/** The kinds that a Gradle build ignores outside its source sets. */
const SOURCE_KINDS = new Set<FileKind>(["kotlin", "java", "manifest", "resource", "binary"]);
const ROLE_PRIORITY = ["main", "fixtures", "test", "generated", "inactive"];

/** Says what each path is to one module. */
export class FileClassifier {
  readonly #code = new Map<string, SourceSet>();
  readonly #resources = new Map<string, SourceSet>();
  readonly #manifests = new Map<string, SourceSet>();
  readonly #homes = new Map<string, SourceSet>();
  readonly #places = new Map<string, Place>();

  constructor(readonly module: Module) {
    // A folder that several sets name belongs to the one that is checked most.
    const sets = module.sourceSets.toSorted((a, b) => ROLE_PRIORITY.indexOf(b.role) - ROLE_PRIORITY.indexOf(a.role));
    for (const set of sets) {
      for (const folder of set.codeFolders) this.#code.set(folder, set);
      for (const folder of set.resourceFolders) this.#resources.set(folder, set);
      if (set.manifest !== undefined) this.#manifests.set(set.manifest, set);
      this.#homes.set(joinPath(module.folder, `src/${set.name}`), set);
    }
  }

  classify(path: string): ProjectFile {
    const { module } = this;
    const parent = folderOf(path);
    const place = getOrCreate(this.#places, parent, () => this.#placeOf(parent));
    const folder = fileNameOf(path).startsWith(".") ? undefined : place.resourceFolder;
    let kind: FileKind;
    let sourceSet = this.#manifests.get(path);
    if (sourceSet) kind = "manifest";
    else if (folder) {
      kind = extensionOf(path) === "xml" ? "resource" : "binary";
      sourceSet = place.resourceSet;
    } else {
      kind = kindOfFile(path);
      if (kind === "kotlin" || kind === "java") sourceSet = place.codeSet;
      else if (kind !== "manifest") sourceSet = place.homeSet;
    }
    const isIgnored = (module.gradleRoot !== undefined || module.hasExplicitFolders) && SOURCE_KINDS.has(kind);
    return { path, module, kind, role: sourceSet?.role ?? (isIgnored ? "inactive" : "main"), sourceSet, folder };
  }

  #placeOf(folder: string): Place {
    const nearest = (sets: Map<string, SourceSet>): SourceSet | undefined => {
      const found = nearestFolder(sets, folder);
      return found === undefined ? undefined : sets.get(found);
    };
    const parent = folderOf(folder);
    const resourceSet = folder === "" ? undefined : this.#resources.get(parent);
    const isNamedLikeResources = isResourceFolderName(fileNameOf(folder));
    const holdsResources = resourceSet
      ? isNamedLikeResources || (parent !== this.module.folder && !this.#resources.has(folder))
      : isNamedLikeResources && fileNameOf(parent) === "res" && isInside(this.module.folder, parent);
    return {
      codeSet: nearest(this.#code),
      homeSet: nearest(this.#homes),
      resourceSet,
      resourceFolder: holdsResources ? resourceFolderAt(folder) : undefined,
    };
  }
}
