// Shows a host's folder to manuscript/, which decides what is in the manuscript.

import { textOf } from "../encoding/input.ts";
import { checkSize } from "../encoding/limits.ts";
import { SETTINGS_FILE } from "../files/parse-settings.ts";
import { type Folder, nameOf, TEXT_EXTENSIONS } from "../manuscript/folder.ts";
import type { Scope } from "../manuscript/select.ts";
import { type Host, stampOf } from "./host.ts";
import type { FileStat } from "./protocol.ts";
import type { SettingsStore } from "./settings.ts";
import { keyOf, nameIn } from "./uris.ts";

export interface StoredFile {
  uri: string;
  path: string;
  stat?: FileStat;
}

export interface Listing {
  root: string;
  files: StoredFile[];
  /** The subfolders that have an aozora.toml, outermost first. Each path ends with a slash. */
  claimed: { uri: string; path: string }[];
}

export async function listFolder(host: Host, root: string): Promise<Listing> {
  const all = await host.list(root, [...TEXT_EXTENSIONS, "toml"]);
  const texts = all.filter(({ path }) => !/\.toml$/i.test(path));
  const folderOf = (file: string): string => file.slice(0, -SETTINGS_FILE.length);
  return {
    root,
    files: await Promise.all(
      texts.map(async (file) => ({ ...file, stat: await host.stat(file.uri) })),
    ),
    claimed: all
      .filter(({ path }) => nameOf(path) === SETTINGS_FILE && path !== SETTINGS_FILE)
      .map(({ uri, path }) => ({ uri: folderOf(uri), path: folderOf(path) }))
      .sort((a, b) => a.path.length - b.path.length),
  };
}

export const stampOfFiles = (files: StoredFile[]): string =>
  files.map(({ path, stat }) => `${path} ${stampOf(stat)}`).join("\n");

export async function scopesOf(
  host: Host,
  store: SettingsStore,
  { root, claimed }: Listing,
): Promise<Scope[]> {
  const listsIn = async (folder: string): Promise<Scope> => {
    const { chapters, exclude } = (await store.in(folder)).settings;
    return { chapters, exclude };
  };
  const [home, outer] = [await store.homeOf(root), await listsIn(root)];
  if (home && home !== root && (outer.chapters || outer.exclude))
    outer.above = {
      path: keyOf(root).slice(keyOf(home).length),
      files: (await host.list(home, TEXT_EXTENSIONS)).map(({ path }) => path),
    };
  const inner = claimed.map(async ({ uri, path }) => ({ below: path, ...(await listsIn(uri)) }));
  return [outer, ...(await Promise.all(inner))];
}

export async function readText(host: Host, file: StoredFile, encoding?: string): Promise<string> {
  checkSize(file.stat?.size ?? 0);
  // A pipe has no size, and reading it would never end.
  return file.stat?.size === 0 ? "" : textOf(await host.read(file.uri), encoding);
}

/** `decide` cannot wait for a file. So it runs again, with those that it asked for, until it lacks none. */
export async function withFolder<Result>(
  host: Host,
  { root, files }: Listing,
  decide: (folder: Folder) => Result | Promise<Result>,
): Promise<Result> {
  const byPath = new Map(files.map((file) => [file.path, file]));
  const texts = new Map<string, string | undefined>();
  for (;;) {
    const lacking = new Set<StoredFile>();
    const result = await decide({
      name: nameIn(root),
      files: [...byPath.keys()],
      size: (path) => byPath.get(path)?.stat?.size ?? 0,
      text(path) {
        const file = byPath.get(path);
        if (file && !texts.has(path)) lacking.add(file);
        return texts.get(path);
      },
    });
    if (lacking.size === 0) return result;
    await Promise.all(
      [...lacking].map(async (file) =>
        texts.set(file.path, await readText(host, file).catch(() => undefined)),
      ),
    );
  }
}
