// aozora.toml on the disk: the settings of the files in its folder and below.

import { existsSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { textOf } from "../encoding/input.ts";
import { messageOf } from "./errors.ts";
import { readPatiently } from "./in-use.ts";
import { faultAt, parseSettings, SETTINGS_FILE, type Settings } from "./parse-settings.ts";
import { readable, toOs } from "./paths.ts";

export { SETTINGS_FILE, type Settings };

function readSettings(path: string): Settings {
  const locate = (file: string): string => resolve(dirname(path), file);
  const text = (file: string): string => textOf(readPatiently(toOs(file)));
  let toml: string;
  try {
    toml = text(path);
  } catch (error) {
    throw faultAt(readable(path), 1, messageOf(error));
  }
  return parseSettings(toml, readable(path), { locate, text: (file) => text(locate(file)) });
}

const read = new Map<string, { stamp: string; settings: Settings }>();

const stampOf = (path: string, { queries = [] }: Settings): string =>
  [path, ...queries.map(({ file }) => file)]
    .map((file) => statSync(toOs(file), { throwIfNoEntry: false }))
    .map((stats) => `${stats?.mtimeMs} ${stats?.size}`)
    .join();

/** The nearest that has the file. Stdin is taken to lie in the current folder. */
export function settingsFolderOf(file: string): string | undefined {
  for (let folder = dirname(resolve(file)); ; folder = dirname(folder)) {
    if (existsSync(toOs(join(folder, SETTINGS_FILE)))) return folder;
    if (folder === dirname(folder)) return undefined;
  }
}

export function settingsFor(file: string): Settings {
  const folder = settingsFolderOf(file);
  if (folder === undefined) return {};
  const path = join(folder, SETTINGS_FILE);
  const known = read.get(path);
  if (known && known.stamp === stampOf(path, known.settings)) return known.settings;
  const settings = readSettings(path);
  read.set(path, { stamp: stampOf(path, settings), settings });
  return settings;
}

/** The flags that were given win. Their rules add to the file's. */
export function withSettings<Flags extends Settings>(file: string, flags: Flags): Flags {
  const own = settingsFor(file);
  const given = Object.fromEntries(
    Object.entries(flags).filter(([, value]) => value !== undefined),
  ) as Flags;
  return {
    ...own,
    ...given,
    ...(own.rules && given.rules && { rules: [...own.rules, ...given.rules] }),
  };
}
