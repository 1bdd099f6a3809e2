// Shows a folder on the disk to manuscript/, which decides what is in the manuscript.

import { statSync } from "node:fs";
import { basename, dirname, join, relative, resolve, sep } from "node:path";
import { textOf } from "../encoding/input.ts";
import { checkSize } from "../encoding/limits.ts";
import { type Folder, type Lists, nameOf, TEXT_EXTENSIONS } from "../manuscript/folder.ts";
import type { Scope, Selection } from "../manuscript/select.ts";
import { worksIn } from "./folders.ts";
import { readPatiently } from "./in-use.ts";
import { readable, toOs } from "./paths.ts";
import { SETTINGS_FILE, settingsFolderOf, settingsFor } from "./settings.ts";

const slashed = (path: string): string => path.replaceAll(sep, "/");

function orNothing<Value>(read: () => Value): Value | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

export interface DiskFolder extends Folder {
  pathOf(file: string): string;
  /** The subfolders that have an aozora.toml, each with its `/`. */
  claimed: string[];
}

export function openFolder(root: string): DiskFolder {
  const [paths, claimed] = [new Map<string, string>(), [] as string[]];
  const start = join(root, "x").length - 1;
  for (const path of worksIn(root, [...TEXT_EXTENSIONS, "toml"])) {
    const raw = slashed(path.slice(start));
    const file = paths.has(readable(raw)) ? raw : readable(raw);
    if (!/\.toml$/i.test(file)) paths.set(file, path);
    else if (nameOf(file) === SETTINGS_FILE && file !== SETTINGS_FILE) {
      claimed.push(file.slice(0, -SETTINGS_FILE.length));
    }
  }
  const pathOf = (file: string): string => paths.get(file) ?? join(root, file);
  const sizes = new Map<string, number>();
  const size = (file: string): number => {
    if (!sizes.has(file)) sizes.set(file, orNothing(() => statSync(toOs(pathOf(file))).size) ?? 0);
    return sizes.get(file) as number;
  };
  return {
    name: readable(basename(resolve(root))),
    files: [...paths.keys()],
    claimed: claimed.sort((a, b) => a.length - b.length),
    pathOf,
    size,
    // A pipe has no size, and reading it would never end.
    text: (file) =>
      orNothing(() => {
        checkSize(size(file));
        return size(file) > 0 ? textOf(readPatiently(toOs(pathOf(file)))) : "";
      }),
  };
}

/** A mistake in an aozora.toml is reported when the files are read. */
function listsIn(folder: string): Lists {
  const { chapters, exclude } = orNothing(() => settingsFor(join(folder, SETTINGS_FILE))) ?? {};
  return { chapters, exclude };
}

export function scopesOf(root: string, folder: DiskFolder): Scope[] {
  const home = settingsFolderOf(join(root, SETTINGS_FILE));
  const outer: Scope = listsIn(root);
  if (home && home !== resolve(root) && (outer.chapters || outer.exclude))
    outer.above = {
      path: `${readable(slashed(relative(home, root)))}/`,
      files: openFolder(home).files,
    };
  const inner = folder.claimed.map((below) => ({
    below,
    ...listsIn(dirname(folder.pathOf(below + SETTINGS_FILE))),
  }));
  return [outer, ...inner];
}

export type Selector = (folder: Folder, scopes: Scope[]) => Selection;

/** The files come as paths that open. */
export function selectIn(root: string, select: Selector, folder = openFolder(root)): Selection {
  const { files, reports } = select(folder, scopesOf(root, folder));
  return { files: files.map(folder.pathOf), reports };
}
