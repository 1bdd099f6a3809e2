import { dirname, join, relative } from "node:path";
import { UsageError } from "../files/errors.ts";
import { isFolder, nothingIn } from "../files/folders.ts";
import { type Selector, selectIn } from "../files/manuscript.ts";
import { fromArgument, readable, stem } from "../files/paths.ts";
import { SETTINGS_FILE, settingsFor } from "../files/settings.ts";
import { expandWildcards } from "../files/wildcards.ts";
import { WORK_EXTENSIONS } from "../manuscript/folder.ts";
import { chaptersOf, textsOf } from "../manuscript/select.ts";
import { filled, message, words } from "../report/words.ts";
import { warn } from "./failure.ts";

export interface LocatedWork {
  file: string;
  /** Where it lies within the folder that was named, if one was. */
  folder?: string;
}

const NONE_LEFT = words(
  "chapters and exclude in aozora.toml leave no text in {name}.",
  "aozora.toml の chapters と exclude の指定では、{name} に対象の原稿がありません。",
);

/** Puts the selected files in each folder's place, and says what was left out. */
export const findWorks = (paths: string[], select: Selector = textsOf): LocatedWork[] =>
  paths
    .map(fromArgument)
    .flatMap(expandWildcards)
    .flatMap((path): LocatedWork[] => {
      if (!isFolder(path)) return [{ file: path }];
      // Every file would fail on a mistake in aozora.toml, and a guess would be misleading.
      if (select === chaptersOf) settingsFor(join(path, SETTINGS_FILE));
      const { files, reports } = selectIn(path, select);
      warn(reports, path);
      if (files.length === 0)
        throw selectIn(path, (folder) => select(folder, [])).files.length > 0
          ? new UsageError(filled(NONE_LEFT, { name: readable(path) }))
          : nothingIn(path, [...WORK_EXTENSIONS, "md"]);
      return files.map((file) => ({ file, folder: readable(relative(path, dirname(file))) }));
    });

export const findFiles = (paths: string[], select?: Selector): string[] =>
  findWorks(paths, select).map(({ file }) => file);

/** A file for each work in `output`, which keeps the layout of their folders. */
export function targetsIn(
  output: string,
  works: LocatedWork[],
  extension: string,
): { file: string; target: string }[] {
  const taken = new Set<string>();
  return works.map(({ file, folder = "" }) => {
    const target = join(output, folder, `${stem(file)}.${extension}`);
    if (taken.has(target))
      throw new UsageError(
        message(
          "Two of the files would both be written to {target}.",
          "二つのファイルの出力先が、どちらも {target} になります。",
          { target },
        ),
      );
    taken.add(target);
    return { file, target };
  });
}
