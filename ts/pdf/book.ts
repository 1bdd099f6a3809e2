// A book as a PDF: its pages are set, and then written.

import { authorOf } from "../book/assemble.ts";
import type { Book } from "../book/book.ts";
import { message } from "../report/words.ts";
import type { Fonts } from "../typeset/fonts/font.ts";
import type { PageOptions } from "../typeset/pages/options.ts";
import { setPages } from "../typeset/pages/set-pages.ts";
import { writePdf } from "./document.ts";
import { pdfReport } from "./reports.ts";

export interface BoundPdf {
  bytes: Uint8Array<ArrayBuffer>;
  /** How many it has. */
  pages: number;
}

/** Adds to `book.reports`. */
export async function pdfOf(book: Book, fonts: Fonts, options: PageOptions): Promise<BoundPdf> {
  const set = setPages(book, fonts, options);
  const bytes = await writePdf(set, {
    title: book.title,
    author: authorOf(book),
    vertical: book.vertical,
    grey: options.print,
    onDamaged: ({ origin }, page) => {
      const { path, source = 0, line } = origin ?? {};
      const image =
        path === undefined
          ? message("the cover image", "表紙の画像")
          : message("the image {path}", "画像 {path} ", { path });
      book.reports.push({ source, ...pdfReport("image-undecodable", { image, page }, { line }) });
    },
  });
  return { bytes: bytes as Uint8Array<ArrayBuffer>, pages: set.pages.length };
}
