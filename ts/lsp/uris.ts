// URIs as paths, for any scheme. A folder's ends with a slash.

import { decodePath } from "../html/escape.ts";

const withoutQuery = (uri: string): string => uri.replace(/[?#].*/s, "");

export const asFolder = (uri: string): string => withoutQuery(uri).replace(/\/?$/, "/");

/** Nothing for a root, or for a URI without a path, such as an unsaved text's. */
export function parentOf(uri: string): string | undefined {
  const [, root, path] = /^([^:/]+:(?:\/\/[^/]*)?)(\/.*)?$/s.exec(withoutQuery(uri)) ?? [];
  return path && path !== "/" ? root + path.replace(/[^/]*\/?$/, "") : undefined;
}

/** `path` is relative, with either kind of slash. */
export const below = (folder: string, path: string): string =>
  path.split(/[\\/]/).reduce((uri, name) => {
    if (name === "" || name === ".") return uri;
    return name === ".." ? (parentOf(uri) ?? uri) : asFolder(uri) + encodeURIComponent(name);
  }, folder);

export const nameIn = (uri: string): string =>
  decodePath(/([^/]*)\/?$/.exec(withoutQuery(uri))?.[1] ?? "");

/** The same for every spelling: VS Code writes `c%3A` where Node writes `C:`. */
export const keyOf = (uri: string): string =>
  decodePath(uri)
    .replace(/%3A/gi, ":")
    .replace(/^([^:/]+:)\/\/(?=\/)/, "$1")
    .replace(/^file:\/[A-Z]:/, (drive) => drive.toLowerCase())
    .normalize("NFC");

export const isWithin = (folder: string, uri: string): boolean =>
  keyOf(uri).startsWith(keyOf(folder));
