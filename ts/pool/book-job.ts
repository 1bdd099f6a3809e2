import { assemble, authorOf, type BookSource, SourceError } from "../book/assemble.ts";
import { writeEpub } from "../book/epub/write.ts";
import type { PaperOptions } from "../book/print/paper.ts";
import { guessedNames } from "../book/reports.ts";
import { readBeside } from "../files/beside.ts";
import { FileError, messageOf } from "../files/errors.ts";
import { readPatiently } from "../files/in-use.ts";
import { readWork } from "../files/inputs.ts";
import { writeAtomically } from "../files/outputs.ts";
import { readable, stem, toOs } from "../files/paths.ts";
import { type Settings, withSettings } from "../files/settings.ts";
import { formatOf } from "../formats/names.ts";
import { decodePath } from "../html/escape.ts";
import { Failure, type Report } from "../report/report.ts";
import { filled, type Message, words } from "../report/words.ts";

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

// biome-ignore format: a table
const SAID = {
  badCover: words("The cover {file} cannot be read: {reason}", "表紙の画像 {file} を読み込めません: {reason}"),
  noText: words("There is no text to make a book of.", "本文がないため、本を作成できません。"),
};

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
    return readPatiently(toOs(path));
  } catch (error) {
    throw new Failure(filled(SAID.badCover, { file: readable(path), reason: messageOf(error) }));
  }
}

/** Gives the reports on each of the files. */
export async function bindBook(
  { file, files, output, name, settings: flags }: BookTask,
  onStage: (stage: Message) => void = () => {},
): Promise<Report[][]> {
  const sources: BookSource[] = [];
  for (const each of files)
    sources.push(
      await sourceOf(each, flags).catch((error: unknown) => {
        throw new FileError(each, error);
      }),
    );
  const { cover, browser, ...settings } = withSettings(file, flags);
  const options = { ...settings, cover: cover === undefined ? undefined : readCover(cover) };
  const book = await assemble(sources, options, name).catch((error: unknown) => {
    throw error instanceof SourceError ? new FileError(files[error.source], error) : error;
  });
  if (book.sections.length === 0 && book.guessed) throw new Failure(filled(SAID.noText));
  writeAtomically(
    output,
    browser
      ? await (await import("../pdf/write.ts")).writePdf(book, settings, browser, onStage)
      : writeEpub(book),
  );

  const guess = book.guessed ? [{ source: 0, ...guessedNames(book.title, authorOf(book)) }] : [];
  const reports = [...guess, ...book.reports];
  return files.map((_, index) => reports.filter(({ source }) => source === index));
}
