// What the name of a Gradle configuration says: `freeDebugApi`, `androidTestImplementation`, `commonMainCompileOnly`.

const COMPILED_AGAINST =
  /(^(implementation|api|compileOnly|compile|provided)|Implementation|Api|Compile(Only)?|Provided)$/;
const EXPORTED = /(^(api|compile)|Api|Compile)$/;
const PACKAGED_ONLY = /(^(runtimeOnly|runtime|apk)|RuntimeOnly)$/;

export function isTestConfiguration(name: string): boolean {
  return /^test([A-Z]|$)|Test([A-Z]|$)/.test(name);
}

/** Code compiles against it, which is not so for annotation processors, lint checks and `runtimeOnly`. */
export function isCompileConfiguration(name: string): boolean {
  return COMPILED_AGAINST.test(name);
}

/** Those who depend on the module compile against it too. */
export function isExportedConfiguration(name: string): boolean {
  return EXPORTED.test(name) && !isTestConfiguration(name);
}

/** Main code compiles against it or runs with it. */
export function isMainConfiguration(name: string): boolean {
  return !isTestConfiguration(name) && (COMPILED_AGAINST.test(name) || PACKAGED_ONLY.test(name));
}

/** It ends up in the app, its manifest too. */
export function isPackagedConfiguration(name: string): boolean {
  return isMainConfiguration(name) && !/compileOnly|provided/i.test(name);
}
