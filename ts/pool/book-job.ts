import { assemble, authorOf, type BookSource, SourceError } from "../book/assemble.ts";
import type { Book } from "../book/book.ts";
import { writeEpub } from "../book/epub/write.ts";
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
import { filled, words } from "../report/words.ts";
import type { Fonts } from "../typeset/fonts/font.ts";

export interface BookSettings extends Settings {
  from?: BookSource["from"];
}

export interface BookTask {
  /** The first of `files`, whose settings are the book's. */
  file: string;
  files: string[];
  output: string;
  format: "epub" | "pdf";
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

/** By the `font` setting, so that a run of books loads each once. */
const loadedFonts = new Map<string | undefined, Promise<Fonts>>();

async function installedFonts(font: string | undefined): Promise<Fonts> {
  const { findFonts } = await import("../files/fonts.ts");
  const { loadFonts } = await import("../typeset/fonts/load.ts");
  return loadFonts(findFonts(font));
}

async function pdfBytes(book: Book, settings: Settings): Promise<Uint8Array> {
  const fonts = loadedFonts.get(settings.font) ?? installedFonts(settings.font);
  loadedFonts.set(settings.font, fonts);
  const [loaded, { pdfOf }] = await Promise.all([fonts, import("../pdf/book.ts")]);
  return (await pdfOf(book, loaded, settings)).bytes;
}

/** Gives the reports on each of the files. */
export async function bindBook(task: BookTask): Promise<Report[][]> {
  const { file, files, output, format, name, settings: flags } = task;
  const sources: BookSource[] = [];
  for (const each of files)
    sources.push(
      await sourceOf(each, flags).catch((error: unknown) => {
        throw new FileError(each, error);
      }),
    );
  const settings = withSettings(file, flags);
  const cover = settings.cover === undefined ? undefined : readCover(settings.cover);
  const options = { ...settings, cover, imprint: settings.colophon };
  const book = await assemble(sources, options, name).catch((error: unknown) => {
    throw error instanceof SourceError ? new FileError(files[error.source], error) : error;
  });
  if (book.sections.length === 0 && book.guessed) throw new Failure(filled(SAID.noText));
  writeAtomically(output, format === "pdf" ? await pdfBytes(book, settings) : writeEpub(book));

  const guess = book.guessed ? [{ source: 0, ...guessedNames(book.title, authorOf(book)) }] : [];
  const reports = [...guess, ...book.reports];
  return files.map((_, index) => reports.filter(({ source }) => source === index));
}
