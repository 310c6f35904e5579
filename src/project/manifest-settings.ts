import { LimitExceeded } from "../core/limits.js";
import type { XmlAttribute } from "../syntax/xml/nodes.js";
import { parseXml, XmlSyntaxError } from "../syntax/xml/parse.js";
import { apiLevelOf } from "./api-level.js";
import type { Setting } from "./model.js";
import type { ProjectReader } from "./reader.js";

/** What a manifest says that a build file would otherwise say. */
export interface ManifestSettings {
  readonly namespace?: Setting<string>;
  readonly minSdk?: Setting<number>;
  readonly targetSdk?: Setting<number>;
  /** It has a minSdkVersion that is no level, or it does not parse. */
  readonly hasUnreadableMinSdk?: boolean;
}

export function readManifestSettings(reader: ProjectReader, path: string | undefined): ManifestSettings {
  if (path === undefined) return {};
  const text = reader.text(path);
  if (!text) return { hasUnreadableMinSdk: true };
  const setting = <T>(
    attribute: XmlAttribute | undefined,
    read: (text: string) => T | undefined,
  ): Setting<T> | undefined => {
    const value = attribute && read(attribute.value);
    return attribute && value !== undefined
      ? { value, origin: { path, line: text.lineAt(attribute.start) } }
      : undefined;
  };
  try {
    const { root } = parseXml(text.content, path);
    const usesSdk = (key: string): XmlAttribute | undefined =>
      root
        .childrenNamed("uses-sdk")
        .find((element) => element.has(key))
        ?.attribute(key);
    const minSdk = setting(usesSdk("android:minSdkVersion"), apiLevelOf);
    return {
      namespace: setting(root.attribute("package"), (name) => name || undefined),
      minSdk,
      targetSdk: setting(usesSdk("android:targetSdkVersion"), apiLevelOf),
      hasUnreadableMinSdk: !minSdk && usesSdk("android:minSdkVersion") !== undefined,
    };
  } catch (error) {
    // Inspecting the manifest reports the fault.
    if (error instanceof XmlSyntaxError || error instanceof LimitExceeded) return { hasUnreadableMinSdk: true };
    throw error;
  }
}
