// Lays a test's files out as Lintel would find them in a repository.
import { fileNameOf, joinPath } from "../core/paths.js";
import type { TestFile } from "./files.js";

export type TestFiles = TestFile | readonly TestFile[];

const PLUGINS = { application: "com.android.application", library: "com.android.library", jvm: "java-library" };

/** A Gradle module. Its build script is written for it unless it has one. */
export class TestProject {
  readonly dependencies: TestProject[] = [];
  kind: keyof typeof PLUGINS | undefined;

  constructor(
    readonly name: string,
    readonly files: readonly TestFile[],
  ) {}

  dependsOn(...projects: TestProject[]): this {
    this.dependencies.push(...projects);
    return this;
  }

  /** By default a project that another depends on is a library, and the rest are applications. */
  type(kind: keyof typeof PLUGINS): this {
    this.kind = kind;
    return this;
  }
}

export function project(name: string, ...files: readonly TestFiles[]): TestProject {
  return new TestProject(name, files.flat());
}

const isBuildScript = ({ path }: TestFile): boolean => /^build\.gradle(\.kts)?$/.test(path);

/** Where Gradle looks for what a project without a build keeps at its root. */
function gradlePathOf(path: string): string {
  if (path === "AndroidManifest.xml" || /^(res|assets)\//.test(path)) return `src/main/${path}`;
  const isInSourceSet = /^src\/\w+\/(java\/|kotlin\/|res\/|assets\/|jniLibs\/|AndroidManifest\.xml$)/.test(path);
  return !isInSourceSet && /^src\/.*\.(kt|java)$/.test(path) ? path.replace("src/", "src/main/java/") : path;
}

const moved = (file: TestFile, path: string): TestFile => ({
  path,
  content: file.content,
  isOnClasspath: file.isOnClasspath,
});

/** With a build script, `res/`, `src/` and the manifest move into `src/main/`. */
export function layOutFiles(files: readonly TestFile[]): TestFile[] {
  const isSingleModule =
    files.some(isBuildScript) && !files.some(({ path }) => /^settings\.gradle/.test(fileNameOf(path)));
  return files.map((file) => moved(file, isSingleModule ? gradlePathOf(file.path) : file.path));
}

export function layOutProjects(roots: readonly TestProject[]): TestFile[] {
  const all = new Set(roots);
  for (const { dependencies } of all) for (const dependency of dependencies) all.add(dependency);
  if (all.size === 0) return [];
  const dependedOn = new Set([...all].flatMap(({ dependencies }) => dependencies));
  const filesOf = (module: TestProject): TestFile[] => {
    const plugin = PLUGINS[module.kind ?? (dependedOn.has(module) ? "library" : "application")];
    const script = module.files.find(isBuildScript) ?? {
      path: "build.gradle",
      content: `plugins { id("${plugin}") }\n`,
    };
    const edges = module.dependencies.map(({ name }) => `\ndependencies { api(project(":${name}")) }\n`);
    return [
      ...module.files.filter((file) => file !== script),
      { ...script, content: String(script.content) + edges.join("") },
    ];
  };
  return [
    { path: "settings.gradle", content: [...all].map(({ name }) => `include(":${name}")\n`).join("") },
    ...[...all].flatMap((module) =>
      filesOf(module).map((file) => moved(file, joinPath(module.name, gradlePathOf(file.path)))),
    ),
  ];
}
