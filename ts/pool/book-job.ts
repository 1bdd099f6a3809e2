import { readFileSync } from "node:fs";
import { assemble, authorOf, type BookSource, SourceError } from "../book/assemble.ts";
import { writeEpub } from "../book/epub/write.ts";
import type { PaperOptions } from "../book/print/paper.ts";
import { readBeside } from "../files/beside.ts";
import { FileError, reasonOf } from "../files/errors.ts";
import { readWork } from "../files/inputs.ts";
import type { Notice } from "../files/notices.ts";
import { writeAtomically } from "../files/outputs.ts";
import { readable, stem, toOs } from "../files/paths.ts";
import { type Settings, withSettings } from "../files/settings.ts";
import { formatOf } from "../formats/names.ts";
import { decodePath } from "../html/escape.ts";
import type { Stage } from "../pdf/write.ts";

export interface BookSettings extends Settings, PaperOptions {
  from?: BookSource["from"];
  /** Set for a PDF. */
  browser?: string;
}

export interface BookTask {
  /** The first of `files`, whose settings are the book's. */
  file: string;
  files: string[];
  output: string;
  /** The title, if nothing else gives one. */
  name?: string;
  settings: BookSettings;
}

export interface Bound {
  /** What was taken for them, if they were not stated. */
  guessed?: { title: string; author: string };
  /** For each of the files. */
  notices: Notice[][];
}

async function sourceOf(file: string, flags: BookSettings): Promise<BookSource> {
  const { bytes, archive } = await readWork(file);
  const { from = formatOf(file), dialect, header, encoding } = withSettings(file, flags);
  const images = (path: string): ReturnType<NonNullable<BookSource["images"]>> => {
    const name = from === "markdown" ? decodePath(path) : path;
    return archive ? archive.read(name) : readBeside(file, name);
  };
  return {
    input: bytes,
    name: file === "-" ? undefined : stem(file),
    from,
    dialect,
    header,
    encoding,
    images,
  };
}

function readCover(path: string): Buffer {
  try {
    return readFileSync(toOs(path));
  } catch (error) {
    throw new Error(`The cover ${readable(path)} cannot be read: ${reasonOf(error)}`);
  }
}

export async function bindBook(
  { file, files, output, name, settings: flags }: BookTask,
  onStage: (stage: Stage) => void = () => {},
): Promise<Bound> {
  const sources: BookSource[] = [];
  for (const each of files)
    sources.push(
      await sourceOf(each, flags).catch((error: unknown) => {
        throw new FileError(each, error);
      }),
    );
  const { cover, vertical, browser, ...settings } = withSettings(file, flags);
  const options = {
    ...settings,
    horizontal: vertical === false,
    cover: cover === undefined ? undefined : readCover(cover),
  };
  const book = await assemble(sources, options, name).catch((error: unknown) => {
    throw error instanceof SourceError ? new FileError(files[error.source], error) : error;
  });
  if (book.sections.length === 0 && book.guessed)
    throw new Error("There is no text to make a book of.");
  writeAtomically(
    output,
    browser
      ? await (await import("../pdf/write.ts")).writePdf(book, settings, browser, onStage)
      : writeEpub(book),
  );

  const notices = files.map((): Notice[] => []);
  for (const { source, line, message } of book.losses)
    notices[source].push({ line: line || undefined, message });
  return {
    notices,
    guessed: book.guessed ? { title: book.title, author: authorOf(book) } : undefined,
  };
}
