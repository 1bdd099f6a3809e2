import { UsageError } from "../../files/errors.ts";
import { isFolder } from "../../files/folders.ts";
import { refuseToOverwrite } from "../../files/outputs.ts";
import type { RenderSettings } from "../../pool/render-job.ts";
import { filled, message, words } from "../../report/words.ts";
import { batch } from "../batch.ts";
import { tell } from "../failure.ts";
import type { Given } from "../flags.ts";
import { warnOfIdle } from "../flags.ts";
import { findWorks, targetsIn } from "../targets.ts";
import { print } from "../terminal.ts";

// biome-ignore format: a table
const SAYS = {
  several: message("Several files need a folder to go to: add -o FOLDER.", "複数のファイルを変換するには、-o で出力先のフォルダーを指定してください。"),
  vertical: message("The reference profile has no vertical form.", "reference プロファイルは縦書きに対応していません。"),
  reference: message("in the reference profile", "reference プロファイル"),
  revision: message("--revision applies only to the reference profile: add --profile reference.", "--revision は reference プロファイル専用です。--profile reference も指定してください。"),
  watch: message("--watch needs files to read and -o to write to.", "--watch には、入力ファイルと -o の指定が必要です。"),
  wrote: words("Wrote {page}", "{page} を書き出しました"),
};

export interface RenderFlags extends RenderSettings {
  output?: string;
  watch?: boolean;
}

function plan(paths: string[], output: string | undefined): { file: string; page?: string }[] {
  const works = findWorks(paths);
  const single = works.length === 1 && works[0].folder === undefined;
  if (output === undefined || output === "-") {
    if (!single) throw new UsageError(SAYS.several);
    return [{ file: works[0].file }];
  }
  if (single && !/[\\/]$/.test(output) && !isFolder(output))
    return [{ file: works[0].file, page: output }];
  return targetsIn(output, works, "html").map(({ file, target }) => ({ file, page: target }));
}

export async function render(
  paths: string[],
  { output, watch, ...settings }: RenderFlags,
  given: Given,
): Promise<void> {
  if (settings.profile !== "reference" && settings.revision) throw new UsageError(SAYS.revision);
  if (settings.profile === "reference" && settings.vertical) throw new UsageError(SAYS.vertical);
  if (settings.profile === "reference")
    warnOfIdle(
      ["title", "author", "header", "dialect", "notes", "autoUpright"].filter(given),
      SAYS.reference,
    );
  const tasks = plan(paths, output).map((each) => ({ ...each, settings }));
  refuseToOverwrite(
    tasks.map(({ file }) => file),
    tasks.map(({ page }) => page),
  );
  if (watch && tasks.some(({ file, page }) => file === "-" || !page))
    throw new UsageError(SAYS.watch);

  const write = async (some: typeof tasks): Promise<void> => {
    for await (const [{ page }, html] of batch("render", some)) {
      if (!page) print(html);
      else if (watch) tell(filled(SAYS.wrote, { page }));
    }
  };
  if (watch) {
    const { onSave } = await import("../watch.ts");
    for (const task of tasks) onSave(task.file, () => write([task]));
  }
  await write(tasks);
}
