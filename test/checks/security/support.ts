import { java, kotlin, xml } from "../../support/cases.js";

const PACKAGES = `
  android.app android.content android.content.pm android.database android.net android.os android.provider android.view
  android.webkit android.widget java.io java.security javax.crypto javax.net.ssl
`
  .trim()
  .split(/\s+/);

const header = (end: string) =>
  ["package test.pkg", ...PACKAGES.map((name) => `import ${name}.*`)].map((line) => `${line}${end}\n`).join("");

/** A file in `test.pkg` that imports the common packages of the platform. */
export const kt = (text: string) => kotlin(header("") + text);
export const jv = (text: string) => java(header(";") + text);

export function manifest({ min = 21, target = 35, top = "", components = "" } = {}) {
  return xml(
    "AndroidManifest.xml",
    `<manifest package="test.pkg">
      <uses-sdk android:minSdkVersion="${min}" android:targetSdkVersion="${target}" />
      ${top}
      <application>${components}</application>
    </manifest>`,
  );
}
