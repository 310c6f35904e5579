import { ANDROID_NAMESPACE } from "../syntax/xml/nodes.js";
import { type TestFile, xml } from "./files.js";

const PATH = "AndroidManifest.xml";

interface ManifestParts {
  readonly packageName: string;
  readonly levels: Readonly<Record<string, number>>;
  readonly permissions: readonly string[];
}

/** Each method gives a new manifest. */
export class TestManifest implements TestFile {
  readonly path = PATH;
  readonly #parts: ManifestParts;

  constructor(parts: ManifestParts) {
    this.#parts = parts;
  }

  get content(): string {
    const { packageName, levels, permissions } = this.#parts;
    const attributes = Object.entries(levels).map(([name, level]) => `android:${name}="${level}"`);
    return [
      `<manifest xmlns:android="${ANDROID_NAMESPACE}" package="${packageName}">`,
      ...(attributes.length > 0 ? [`    <uses-sdk ${attributes.join(" ")} />`] : []),
      ...permissions.map((name) => `    <uses-permission android:name="${name}" />`),
      "</manifest>\n",
    ].join("\n");
  }

  packageName(packageName: string): TestManifest {
    return new TestManifest({ ...this.#parts, packageName });
  }

  minSdk(minSdkVersion: number): TestManifest {
    return new TestManifest({ ...this.#parts, levels: { ...this.#parts.levels, minSdkVersion } });
  }

  targetSdk(targetSdkVersion: number): TestManifest {
    return new TestManifest({ ...this.#parts, levels: { ...this.#parts.levels, targetSdkVersion } });
  }

  permissions(...names: string[]): TestManifest {
    return new TestManifest({ ...this.#parts, permissions: [...this.#parts.permissions, ...names] });
  }
}

/** A manifest for the package `test.pkg` to build on, or one with the given text. */
export function manifest(): TestManifest;
export function manifest(text: string): TestFile;
export function manifest(text?: string): TestFile {
  return text === undefined
    ? new TestManifest({ packageName: "test.pkg", levels: {}, permissions: [] })
    : xml(PATH, text);
}
