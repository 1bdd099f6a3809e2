import { basename, dirname, extname, resolve } from "node:path";
import { FileError, UsageError } from "../../files/errors.ts";
import { expandFolders, isFolder } from "../../files/folders.ts";
import { inNaturalOrder } from "../../files/natural-order.ts";
import { refuseToOverwrite } from "../../files/outputs.ts";
import { displayName, readable } from "../../files/paths.ts";
import { formatOf } from "../../formats/names.ts";
import { findBrowser } from "../../pdf/browser.ts";
import type { BookSettings, BookTask, Bound } from "../../pool/book-job.ts";
import { batch } from "../batch.ts";
import { fail, tell, warn } from "../failure.ts";
import { type Given, warnOfIdle } from "../flags.ts";
import { withProgress } from "../progress.ts";
import { findWorks, targetsIn } from "../targets.ts";

export interface BookFlags extends BookSettings {
  output: string;
  each?: boolean;
  to?: "epub" | "pdf";
  horizontal?: boolean;
}

const EXTENSIONS = ["txt", "aozora", "zip", "md", "markdown", "html", "xhtml", "htm"];

/** Beside texts, a page is what they were rendered to, and a README is about them. */
function chaptersIn([path]: string[]): string[] {
  if (!isFolder(path)) return expandFolders([path]);
  const all = expandFolders([path], EXTENSIONS);
  const texts = all.filter(
    (file) => formatOf(file) !== "html" && !/^readme\./i.test(basename(file)),
  );
  return inNaturalOrder(texts.length > 0 ? texts : all);
}

function report({ files }: BookTask, { notices, guessed }: Bound): void {
  if (guessed) {
    const { title, author } = guessed;
    const message = author
      ? `the title is taken to be 「${title}」, and the author 「${author}」; set them with --title and --author`
      : `the title is taken to be 「${title}」, with no author; set them with --title and --author`;
    warn([{ message }], files[0]);
  }
  for (const [index, file] of files.entries()) warn(notices[index], file);
}

function formatFor({ output, each, to }: BookFlags): "epub" | "pdf" {
  const named = extname(output).slice(1).toLowerCase();
  const isBook = named === "epub" || named === "pdf";
  if (each && isBook && !isFolder(output))
    throw new UsageError("--each writes a book for each work, so -o names a folder.");
  if (each) return to ?? "epub";
  if (isFolder(output) || (!isBook && !to))
    throw new UsageError("-o must end in .epub or .pdf. For a folder of books, add --each.");
  if (isBook && to && to !== named)
    throw new UsageError(`-o ends in .${named}, but --to says ${to}.`);
  return to ?? (named as "epub" | "pdf");
}

export async function book(paths: string[], flags: BookFlags, given: Given): Promise<void> {
  const { output, each, to: _, horizontal, ...rest } = flags;
  const format = formatFor(flags);
  if (format === "epub")
    warnOfIdle(["paper", "grid", "landscape", "browser"].filter(given), "in an EPUB");
  const works = findWorks(paths, chaptersIn);
  const files = works.map(({ file }) => file);
  const settings = {
    ...rest,
    vertical: horizontal ? false : rest.vertical,
    browser: format === "pdf" ? findBrowser(flags.browser) : undefined,
  };

  if (each) {
    const tasks = targetsIn(output, works, format).map(({ file, target }) => ({
      file,
      files: [file],
      output: target,
      settings,
    }));
    refuseToOverwrite(
      files,
      tasks.map((task) => task.output),
    );
    for await (const [task, bound] of batch("book", tasks)) report(task, bound);
    return;
  }

  refuseToOverwrite([...files, ...(flags.cover ? [flags.cover] : [])], [output]);
  const folder = isFolder(paths[0]) ? paths[0] : files.length > 1 ? dirname(files[0]) : undefined;
  const task = {
    file: files[0],
    files,
    output,
    settings,
    name: folder && readable(basename(resolve(folder))),
  };
  if (paths.some(isFolder))
    tell(`In this order: ${files.map((file) => readable(basename(file))).join(", ")}`);
  try {
    const { bindBook } = await import("../../pool/book-job.ts");
    report(task, await withProgress((onStage) => bindBook(task, onStage)));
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
