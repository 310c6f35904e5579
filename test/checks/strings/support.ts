import { gradle, values } from "../../support/cases.js";

/** The content of `<resources>` in `values-de`, for the qualifiers `de`. */
export const valuesIn = (qualifiers: string, text: string) => values(text, `res/values-${qualifiers}/strings.xml`);

export const string = (text: string, name = "message") => `<string name="${name}">${text}</string>`;

export const builtWith = (pluginVersion: string, minSdk = 21) =>
  gradle(`
    plugins { id 'com.android.application' version '${pluginVersion}' }
    android { namespace 'test.pkg'; defaultConfig { minSdk ${minSdk} } }
  `);
