import { basename, dirname, extname, resolve } from "node:path";
import { FileError, UsageError } from "../../files/errors.ts";
import { isFolder } from "../../files/folders.ts";
import { refuseToOverwrite } from "../../files/outputs.ts";
import { displayName, readable } from "../../files/paths.ts";
import { chaptersOf, separateWorksOf } from "../../manuscript/select.ts";
import type { BookSettings, BookTask } from "../../pool/book-job.ts";
import type { Report } from "../../report/report.ts";
import { filled, message, words } from "../../report/words.ts";
import { PAGE_KEYS } from "../../typeset/choices.ts";
import { batch } from "../batch.ts";
import { advise, fail, tell, warn } from "../failure.ts";
import { type Given, warnOfIdle } from "../flags.ts";
import { findWorks, targetsIn } from "../targets.ts";

export interface BookFlags extends BookSettings {
  output: string;
  each?: boolean;
  to?: "epub" | "pdf";
  horizontal?: boolean;
  browser?: string;
}

// biome-ignore format: a table
const SAID = {
  needsFolder: words("--each writes a book for each work, so -o must name a folder.", "--each は作品ごとに本を作成します。-o にはフォルダーを指定してください。"),
  needsFile: words("-o must end in .epub or .pdf. For a folder of books, add --each.", "-o には .epub または .pdf で終わるファイル名を指定してください。フォルダーに一冊ずつ出力するには --each を指定します。"),
  mismatch: words("-o ends in .{named}, but --to says {to}.", "-o の拡張子 .{named} と --to の形式 {to} が一致しません。"),
  noBrowser: message("--browser has no effect, since a PDF no longer needs a browser", "PDF の作成にブラウザーは不要になったため、--browser は無視されます"),
  inEpub: words("in an EPUB", "EPUB "),
};

function report({ files }: BookTask, reports: Report[][]): void {
  for (const [index, file] of files.entries()) warn(reports[index], file);
}

function formatFor({ output, each, to }: BookFlags): "epub" | "pdf" {
  const named = extname(output).slice(1).toLowerCase();
  const isBook = named === "epub" || named === "pdf";
  if (each && isBook && !isFolder(output)) throw new UsageError(filled(SAID.needsFolder));
  if (each) return to ?? "epub";
  if (isFolder(output) || (!isBook && !to)) throw new UsageError(filled(SAID.needsFile));
  if (isBook && to && to !== named) throw new UsageError(filled(SAID.mismatch, { named, to }));
  return to ?? (named as "epub" | "pdf");
}

export async function book(paths: string[], flags: BookFlags, given: Given): Promise<void> {
  const { output, each, to: _, horizontal, browser, ...rest } = flags;
  const format = formatFor(flags);
  if (browser !== undefined) advise(SAID.noBrowser);
  if (format === "epub") {
    const idle = ([...PAGE_KEYS, "font"] as const).filter(given);
    const typed = idle.map((name) => (flags[name] === false ? `no-${name}` : name));
    warnOfIdle(typed, filled(SAID.inEpub));
  }
  const works = findWorks(paths, each ? separateWorksOf : chaptersOf);
  const files = works.map(({ file }) => file);
  const settings = { ...rest, vertical: horizontal ? false : rest.vertical };

  if (each) {
    const tasks = targetsIn(output, works, format).map(({ file, target }) => ({
      file,
      files: [file],
      output: target,
      format,
      settings,
    }));
    refuseToOverwrite(
      files,
      tasks.map((task) => task.output),
    );
    for await (const [task, reports] of batch("book", tasks)) report(task, reports);
    return;
  }

  refuseToOverwrite([...files, ...(flags.cover ? [flags.cover] : [])], [output]);
  const folder = isFolder(paths[0]) ? paths[0] : files.length > 1 ? dirname(files[0]) : undefined;
  const task = {
    file: files[0],
    files,
    output,
    format,
    settings,
    name: folder && readable(basename(resolve(folder))),
  };
  const names = files.map((file) => readable(basename(file))).join(", ");
  if (files.some((file) => !paths.includes(file)))
    tell(message("In this order: {names}", "収録順: {names}", { names }));
  try {
    const { bindBook } = await import("../../pool/book-job.ts");
    report(task, await bindBook(task));
  } catch (error) {
    fail(
      error,
      error instanceof FileError
        ? displayName(error.file)
        : files.length === 1
          ? displayName(files[0])
          : undefined,
    );
  }
}
