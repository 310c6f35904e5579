/** `import()` for a module outside Lintel. Precompiled code cannot import, so the build hands it the launcher's own. */
export function importModule(specifier: string): Promise<unknown> {
  return import(specifier);
}
