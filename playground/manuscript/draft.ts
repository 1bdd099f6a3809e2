// A manuscript as the browser keeps it. This shape is stored, so it may only gain optional fields.

import { v4 as uuid } from "uuid";
import { sourceFormatOf } from "../../ts/formats/source-buffer.ts";
import { withoutExtension } from "../../ts/manuscript/folder.ts";
import type { Settings } from "./desk.ts";
import { openingWords } from "./opening-words.ts";

export interface Chapter {
  /** Its path among the manuscript's files. It is empty if the text never was a file. */
  file: string;
  /** Its lines end in LF, as they do in the editor. */
  text: string;
  /** The file's lines ended in CRLF. */
  crlf?: boolean;
}

export interface Pictures {
  cover?: Uint8Array;
  /** By their paths among the manuscript's files. */
  files: Map<string, Uint8Array>;
}

export interface Draft {
  id: string;
  /** That of the folder or zip that it came from. */
  name?: string;
  title: string;
  author: string;
  horizontalBook?: boolean;
  /** The first lines of each chapter are its title and names. */
  header?: boolean;
  settings: Settings;
  /** Never empty. */
  chapters: Chapter[];
  /** Pictures are stored apart, so that typing does not write them again. */
  picturesId?: string;
  /** It was set apart from a draft that another tab had. */
  isCopy?: boolean;
  savedAt: number;
  /** Names this version. */
  stamp: string;
  /** The earlier versions that this one may overwrite. */
  replaces: string[];
}

export const newDraft = (chapters: Chapter[], settings: Settings): Draft => ({
  id: uuid(),
  title: "",
  author: "",
  settings,
  chapters,
  savedAt: 0,
  stamp: uuid(),
  replaces: [],
});

export const chapterOf = (file: string, text: string): Chapter => ({
  file,
  text: text.replace(/\r\n?/g, "\n"),
  crlf: text.includes("\r\n"),
});

export const firstLine = ({ file, text }: Chapter): string =>
  openingWords(text, sourceFormatOf(file));

export const chapterName = (chapter: Chapter): string =>
  withoutExtension(chapter.file) || firstLine(chapter);

export const draftName = ({ title, name, chapters }: Draft): string =>
  title.trim() ||
  (chapters.length > 1 && name) ||
  firstLine(chapters[0]) ||
  withoutExtension(chapters[0].file);

/** `wanted`, with a number if it is taken. Windows does not tell capitals apart. */
export function freeName(wanted: string, taken: string[]): string {
  const names = new Set(taken.map((each) => each.toLowerCase()));
  let name = wanted;
  for (let count = 2; names.has(name.toLowerCase()); count++)
    name = wanted.replace(/(\.\w+)?$/, ` (${count})$1`);
  return name;
}

/** The manuscript's picture that a chapter means by `path`. */
export function pictureFor(
  { files }: Pictures,
  { file }: Chapter,
  path: string,
): Uint8Array | undefined {
  const plain = (name: string): string =>
    name
      .normalize()
      .toLowerCase()
      .replaceAll("\\", "/")
      .replace(/(?<=^|\/)\.\//g, "");
  const folder = file.slice(0, file.lastIndexOf("/") + 1);
  // A picture that was dropped by itself has no folder.
  const wanted = [folder + path, path, path.replace(/.*[/\\]/, "")].map(plain);
  const byName = new Map([...files].map(([name, bytes]) => [plain(name), bytes]));
  return wanted.map((name) => byName.get(name)).find(Boolean);
}
