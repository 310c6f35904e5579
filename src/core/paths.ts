// Paths inside a snapshot: relative, with `/`, and "" for the root.

export function folderOf(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf("/")));
}

export function fileNameOf(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}

/** In lower case, without the dot. */
export function extensionOf(path: string): string {
  const dot = path.lastIndexOf(".");
  return dot > path.lastIndexOf("/") ? path.slice(dot + 1).toLowerCase() : "";
}

export function isInside(folder: string, path: string): boolean {
  return folder === "" || path === folder || (path.startsWith(folder) && path[folder.length] === "/");
}

/** `path`, which is inside `folder`, as seen from there. */
export function relativeTo(folder: string, path: string): string {
  return folder === "" ? path : path.slice(folder.length + 1);
}

/** Follows `relative` from `folder`. Undefined when it is absolute or leaves the snapshot. */
export function resolvePath(folder: string, relative: string): string | undefined {
  if (/^([/\\]|[A-Za-z]:[/\\])/.test(relative)) return undefined;
  const segments = folder === "" ? [] : folder.split("/");
  for (const segment of relative.split(/[/\\]/)) {
    if (segment === "..") {
      if (segments.pop() === undefined) return undefined;
    } else if (segment !== "" && segment !== ".") segments.push(segment);
  }
  return segments.join("/");
}

export function joinPath(folder: string, name: string): string {
  return folder === "" ? name : `${folder}/${name}`;
}
