// A small project, and changes to it, for tests and the soak.

export const LAYOUT = "app/src/main/res/layout/main.xml";
export const OTHER_LAYOUT = "app/src/main/res/layout/other.xml";
export const SETTINGS = ".github/lintel.yml";

const ISSUES = ["HardcodedText", "SpUsage", "PxUsage", "InOrMmUsage", "SmallSp", "ContentDescription"];

/** Only a few issues are on, so that a new check changes no test here. */
export function lintXml(severities: Record<string, string> = {}) {
  const all = { ...Object.fromEntries(ISSUES.map((id) => [id, "warning"])), InOrMmUsage: "error", ...severities };
  const issues = Object.entries(all).map(([id, severity]) => `  <issue id="${id}" severity="${severity}" />\n`);
  return `<lint>\n  <issue id="all" severity="ignore" />\n${issues.join("")}</lint>\n`;
}

export const hardcoded = (text: string) => `<Button android:text="${text}" />`;
export const DP_TEXT = `<TextView android:textSize="18dp" />`;
export const AN_ERROR = `<View android:padding="5mm" />`;
export const CLEAN = `<Space />`;

/** One view a line, from line 2. */
export function layout(...views: string[]) {
  const lines = views.map((view) => `  ${view}\n`).join("");
  return `<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android">\n${lines}</LinearLayout>\n`;
}

export const PROJECT = {
  "settings.gradle": `include ':app'\n`,
  "app/build.gradle": `plugins { id 'com.android.application' }\nandroid {\n  namespace 'com.example'\n  compileSdk 35\n  defaultConfig { minSdk 23 }\n}\n`,
  "app/lint.xml": lintXml(),
  "app/src/main/AndroidManifest.xml": `<manifest />\n`,
  [LAYOUT]: layout(hardcoded("Old")),
};

/** The project's layout with these views above its old incident. */
export const adding = (...views: string[]) => ({ [LAYOUT]: layout(...views, hardcoded("Old")) });
