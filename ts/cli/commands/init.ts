import { existsSync } from "node:fs";
import { join } from "node:path";
import { UsageError } from "../../files/errors.ts";
import { isFolder } from "../../files/folders.ts";
import { openFolder, selectIn } from "../../files/manuscript.ts";
import { writeIfAbsent } from "../../files/outputs.ts";
import { readable, toOs } from "../../files/paths.ts";
import { SETTINGS_FILE } from "../../files/settings.ts";
import { expandToOne } from "../../files/wildcards.ts";
import { initialSettings } from "../../manuscript/init.ts";
import { chaptersOf } from "../../manuscript/select.ts";
import { Failure } from "../../report/report.ts";
import { filled, words } from "../../report/words.ts";
import { tell, warn } from "../failure.ts";
import { systemLocale } from "../locale.ts";

// biome-ignore format: a table
const SAYS = {
  noFolder: words("{name} is not a folder.", "{name} というフォルダーはありません。"),
  exists: words("{name} already exists, and was left as it is.", "{name} はすでにあるため、変更しませんでした。"),
  wrote: words("Wrote {name}, with {count:chapter}. Please check its title and its lists.", "{name} を作成しました（本文は {count} ファイル）。題名と章の一覧を確認してください。"),
};

export async function init(argument: string): Promise<void> {
  const root = expandToOne(argument);
  if (!isFolder(root)) throw new UsageError(filled(SAYS.noFolder, { name: readable(root) }));
  const path = join(root, SETTINGS_FILE);
  const name = readable(path);
  if (
    existsSync(toOs(path)) ||
    !writeIfAbsent(path, await initialSettings(openFolder(root), systemLocale()))
  )
    throw new Failure(filled(SAYS.exists, { name }));
  const { files, reports } = selectIn(root, chaptersOf);
  if (files.length > 0) warn(reports, root);
  tell(filled(SAYS.wrote, { name, count: files.length }));
}
