import { expect, it } from "vitest";
import { mergeManifests } from "../../src/project/manifest.js";
import { parseXml } from "../../src/syntax/xml/parse.js";
import { type Files, groovy, load } from "./support.js";

const manifest = (body: string) =>
  `<manifest xmlns:android="http://schemas.android.com/apk/res/android">${body}</manifest>`;
const permission = (name: string) => manifest(`<uses-permission android:name="${name}"/>`);

it("merges the variant's manifests and its libraries', and fills in placeholders", () => {
  const files: Files = {
    "settings.gradle": "include 'app', 'lib'",
    ...groovy(`android { namespace 'a'; defaultConfig.manifestPlaceholders.key = 'KEY'; buildTypes.debug.applicationIdSuffix '.d' }
      dependencies { implementation project(':lib') }`),
    "app/src/main/AndroidManifest.xml": permission("${applicationId}.${key}"),
    "app/src/debug/AndroidManifest.xml": permission("debug"),
    "app/src/release/AndroidManifest.xml": permission("release"),
    "lib/build.gradle": "apply plugin: 'com.android.library'; android.namespace 'b'",
    "lib/src/main/AndroidManifest.xml": manifest('<application><service android:name=".Sync"/></application>'),
  };
  const project = load(files);
  const merged = mergeManifests(project, project.modules[1], (path) => parseXml(files[path], path));
  expect([...merged.permissions].sort()).toEqual(["a.d.KEY", "debug"]);
  expect(merged.components.map(({ className }) => className)).toEqual(["b.Sync"]);
});

it.each([
  ["AndroidManifest.xml", "src/A.java"],
  ["src/AndroidManifest.xml", "src/A.java"],
  ["src/main/AndroidManifest.xml", "src/main/java/A.java"],
])("reads a project without a build from %s", (path, source) => {
  const project = load({ [path]: manifest('<uses-sdk android:minSdkVersion="14"/>'), [source]: "" });
  expect(project.modules).toMatchObject([{ kind: "application", minSdk: { value: 14 } }]);
  expect(project.filesAt(source)).toMatchObject([{ kind: "java", role: "main" }]);
});
