import { manifest, xml } from "../../support/cases.js";

export const inManifest = (content, { min = 21, target = 35 } = {}) =>
  manifest(
    `<manifest package="test.pkg">\n<uses-sdk android:minSdkVersion="${min}" android:targetSdkVersion="${target}" />\n${content}\n</manifest>`,
  );

export const inApplication = (content, levels = {}) => inManifest(`<application>\n${content}\n</application>`, levels);

/** The manifest of another source set. */
export const overlay = (sourceSet, content) =>
  xml(`src/${sourceSet}/AndroidManifest.xml`, `<manifest>${content}</manifest>`);

export const filter = (...actions) =>
  `<intent-filter>${actions.map((action) => `<action android:name="${action}" />`).join("")}</intent-filter>`;

export const uses = (name, rest = "") => `<uses-permission android:name="${name}" ${rest} />`;

export const LAUNCHER = `<intent-filter><category android:name="android.intent.category.LAUNCHER" /></intent-filter>`;
