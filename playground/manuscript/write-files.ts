// The files that a manuscript is saved as: a chapter, a zip of everything, or the book.

import { strToU8, type Zippable, zipSync } from "fflate";
import { stringify } from "smol-toml";
import { assemble, authorOf, type BookSource, SourceError } from "../../ts/book/assemble.ts";
import type { Book } from "../../ts/book/book.ts";
import { writeEpub } from "../../ts/book/epub/write.ts";
import { readPicture } from "../../ts/book/pictures.ts";
import { guessedAuthor } from "../../ts/book/reports.ts";
import { SETTINGS_FILE } from "../../ts/files/parse-settings.ts";
import { formatOf } from "../../ts/formats/names.ts";
import { decodePath } from "../../ts/html/escape.ts";
import { nameOf, withoutExtension } from "../../ts/manuscript/folder.ts";
import { UNTITLED } from "../../ts/model/title.ts";
import { Failure } from "../../ts/report/report.ts";
import { message } from "../../ts/report/words.ts";
import {
  type Chapter,
  chapterName,
  type Draft,
  draftName,
  freeName,
  type Pictures,
  pictureFor,
} from "./draft.ts";
import { type Remark, withPlace } from "./remark.ts";
import { asShiftJis } from "./shift-jis.ts";

export type TextEncoding = "utf-8" | "shift_jis";

export interface Written {
  name: string;
  bytes: Uint8Array;
  remarks: Remark[];
}

/** Without what Windows refuses in a name. */
export const safeName = (name: string): string =>
  name
    .replace(/[\\/:*?"<>|\p{Cc}]/gu, "_")
    .replace(/^[\s.]+|[\s.]+$/g, "")
    .replace(/^(con|prn|aux|nul|com\d|lpt\d)$/i, "$1_")
    .slice(0, 60)
    .toWellFormed() || UNTITLED;

const pathOf = (draft: Draft, chapter: Chapter): string =>
  chapter.file ||
  `${safeName(draft.chapters.length > 1 ? chapterName(chapter) : draftName(draft))}.txt`;

export function chapterFile(draft: Draft, chapter: Chapter, encoding: TextEncoding): Written {
  const { text, crlf } = chapter;
  const name = nameOf(pathOf(draft, chapter));
  if (encoding === "utf-8")
    return { name, bytes: strToU8(crlf ? text.replaceAll("\n", "\r\n") : text), remarks: [] };
  const { bytes, reports } = asShiftJis(text);
  return { name, bytes, remarks: reports };
}

/** With an aozora.toml, so that the page and the command read it as the same manuscript. */
export function manuscriptZip(draft: Draft, pictures: Pictures, encoding: TextEncoding): Written {
  const files = new Map(pictures.files);
  const add = (wanted: string, bytes: Uint8Array): string => {
    const path = freeName(wanted, [SETTINGS_FILE, ...files.keys()]);
    files.set(path, bytes);
    return path;
  };
  const remarks: Remark[] = [];
  const chapters = draft.chapters.map((chapter) => {
    const written = chapterFile(draft, chapter, encoding);
    const file = add(pathOf(draft, chapter), written.bytes);
    for (const remark of written.remarks) remarks.push({ ...remark, file });
    return file;
  });
  const { cover } = pictures;
  const coverPath =
    cover &&
    ([...files].find(([, bytes]) => bytes === cover)?.[0] ??
      add(`cover.${readPicture(cover)?.extension}`, cover));
  const settings = {
    title: draft.title || undefined,
    author: draft.author || undefined,
    cover: coverPath,
    dialect: draft.settings.dialect,
    header: draft.header,
    vertical: draft.horizontalBook ? false : undefined,
    rules: draft.settings.rules.length > 0 ? draft.settings.rules : undefined,
    allow: draft.settings.allow?.length ? draft.settings.allow : undefined,
    chapters,
  };
  files.set(SETTINGS_FILE, strToU8(stringify(settings)));
  const bytes = zipSync(Object.fromEntries(files) as Zippable);
  return { name: `${safeName(draftName(draft))}.zip`, bytes, remarks };
}

function sourceOf(draft: Draft, chapter: Chapter, pictures: Pictures): BookSource {
  const from = formatOf(chapter.file);
  return {
    input: chapter.text,
    name: withoutExtension(nameOf(chapter.file)) || undefined,
    from,
    dialect: draft.settings.dialect,
    header: draft.header,
    images: (path) => pictureFor(pictures, chapter, from === "markdown" ? decodePath(path) : path),
  };
}

function guessedNames(book: Book): Remark {
  return message(
    "The title is taken to be 「{title}」, {author}. You can set them under Title and cover.",
    "題名を「{title}」、{author}と判断しました。「題名と表紙」で変更できます。",
    { title: book.title, author: guessedAuthor(authorOf(book)) },
  );
}

const NO_TEXT = message(
  "There is no text to make a book of.",
  "本文がないため、本を作成できません。",
);

/** `write` may add to the book's reports. */
export async function bookFile(
  draft: Draft,
  pictures: Pictures,
  extension: string,
  write: (book: Book) => Uint8Array | Promise<Uint8Array>,
): Promise<Written> {
  const { chapters } = draft;
  if (chapters.every(({ text }) => text.trim() === "")) throw new Failure(NO_TEXT);
  const fileOf = (source: number): string | undefined =>
    chapters.length > 1 ? chapters[source].file || chapterName(chapters[source]) : undefined;
  const choices = {
    title: draft.title.trim() || undefined,
    author: draft.author.trim() || undefined,
    cover: pictures.cover,
    vertical: !draft.horizontalBook,
  };
  const sources = chapters.map((chapter) => sourceOf(draft, chapter, pictures));
  const book = await assemble(sources, choices, draft.name).catch((error: unknown) => {
    throw error instanceof SourceError
      ? new Failure(withPlace({ ...error.said, file: fileOf(error.source) }))
      : error;
  });
  const bytes = await write(book);
  const remarks = [
    ...(book.guessed && !choices.title ? [guessedNames(book)] : []),
    ...book.reports.map((report) => ({ ...report, file: fileOf(report.source) })),
  ];
  return { name: `${safeName(book.title)}.${extension}`, bytes, remarks };
}

export const epubFile = (draft: Draft, pictures: Pictures): Promise<Written> =>
  bookFile(draft, pictures, "epub", writeEpub);
