import { app, java, kotlin } from "../../support/cases.js";

export * from "../../support/cases.js";

const importsOf = (names: string, end = "") =>
  names
    .split(/\s+/)
    .filter(Boolean)
    .map((name) => `import ${name}${end}\n`)
    .join("");

/** Makes projects of one source file that depend on the libraries. */
export function using(libraries: string, imports = "", minSdk = 21) {
  const build = app({ minSdk, libraries: libraries.split(" ").filter(Boolean) });
  return {
    build,
    kt: (code: string) => [build, kotlin("src/Test.kt", importsOf(imports) + code)],
    java: (code: string) => [build, java("src/Test.java", importsOf(imports, ";") + code)],
  };
}
