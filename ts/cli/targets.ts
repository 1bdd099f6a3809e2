import { dirname, join, relative } from "node:path";
import { UsageError } from "../files/errors.ts";
import { isFolder, nothingIn } from "../files/folders.ts";
import { type Selector, selectIn } from "../files/manuscript.ts";
import { confuses } from "../files/outputs.ts";
import { displayName, readable, stem } from "../files/paths.ts";
import { SETTINGS_FILE, settingsFor } from "../files/settings.ts";
import { expandArguments } from "../files/wildcards.ts";
import { WORK_EXTENSIONS } from "../manuscript/folder.ts";
import { chaptersOf, textsOf } from "../manuscript/select.ts";
import { filled, words } from "../report/words.ts";
import { advise, warn } from "./failure.ts";

export interface LocatedWork {
  file: string;
  /** Where it lies within the folder that was named, if one was. */
  folder?: string;
}

// biome-ignore format: a table
const SAYS = {
  noneLeft: words("chapters and exclude in aozora.toml leave no text in {name}.", "aozora.toml の chapters と exclude の指定では、{name} に対象の原稿がありません。"),
  same: words("Two of the files would both be written to {target}: {one} and {other}. Rename one of them.", "{one} と {other} の出力先が、どちらも {target} になります。どちらかの名前を変えてください。"),
  alike: words("{one} and {other} will be one file if they are copied to Windows or macOS.", "{one} と {other} は、Windows や macOS にコピーすると同じファイルとして扱われます。"),
};

/** Puts the selected files in each folder's place, and says what was left out. */
export const findWorks = (paths: string[], select: Selector = textsOf): LocatedWork[] =>
  expandArguments(paths).flatMap((path): LocatedWork[] => {
    if (!isFolder(path)) return [{ file: path }];
    // Every file would fail on a mistake in aozora.toml, and a guess would be misleading.
    if (select === chaptersOf) settingsFor(join(path, SETTINGS_FILE));
    const { files, reports } = selectIn(path, select);
    warn(reports, path);
    if (files.length === 0)
      throw selectIn(path, (folder) => select(folder, [])).files.length > 0
        ? new UsageError(filled(SAYS.noneLeft, { name: readable(path) }))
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
  const taken = new Map<string, { file: string; name: string }[]>();
  return works.map(({ file, folder = "" }) => {
    const name = join(folder, `${stem(file)}.${extension}`);
    const target = join(output, name);
    // Windows and macOS do not tell capitals apart, nor macOS が from か with a combining mark.
    const key = name.normalize().toUpperCase();
    const alike = taken.get(key) ?? [];
    const rival = alike.find((each) => each.name === name || confuses(output, each.name, name));
    if (rival)
      throw new UsageError(
        filled(SAYS.same, { target, one: displayName(rival.file), other: displayName(file) }),
      );
    if (alike.length > 0)
      advise(filled(SAYS.alike, { one: join(output, alike[0].name), other: target }));
    taken.set(key, [...alike, { file, name }]);
    return { file, target };
  });
}
