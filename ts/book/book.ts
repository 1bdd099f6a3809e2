// A book before it is bound: what the EPUB and the PDF have in common.

import type { NoteMode } from "../html/end-notes.ts";
import type { Block, Line } from "../model/blocks.ts";
import type { Names } from "../model/title.ts";
import type { Report } from "../report/report.ts";
import type { Imprint } from "./imprint.ts";
import type { Picture } from "./pictures.ts";

export interface BookChoices extends Names {
  /** By default, it is. */
  vertical?: boolean;
  /** Where editorial notes go; by default, to the end. */
  notes?: NoteMode;
  /** A PNG, JPEG, GIF or WebP. */
  cover?: Uint8Array;
  /** The facts for a colophon (奥付) on the last page. */
  imprint?: Imprint;
}

/** `source` is the index of the input that it is about. */
export interface BookReport extends Report {
  source: number;
}

/** What starts on a new page. A leaf starts on the front of one, and a spread on the back. */
export interface Section {
  start: "page" | "leaf" | "spread";
  /** A few lines in the middle of their page. */
  centred: boolean;
  blocks: Block[];
  /** Its entry in the contents, above those of its headings. */
  label?: string;
  source: number;
}

export interface Book {
  title: string;
  /** The lines of the title page, each with its role. */
  header: Line[];
  /** The title or the author was not stated, and has been taken from the first lines or a name. */
  guessed: boolean;
  sections: Section[];
  colophon: Block[];
  /** Set if it states anything. `imprintRows` gives what a page shows of it. */
  imprint?: Imprint;
  /** By the path that the text now has for each. */
  pictures: Map<string, Picture>;
  cover?: Picture;
  vertical: boolean;
  notes: NoteMode;
  reports: BookReport[];
}
