// pdf.js: the typesetter and its fonts, which the page loads only when a PDF is first saved.

import type { Book } from "../ts/book/book.ts";
import { type BoundPdf, pdfOf } from "../ts/pdf/book.ts";
import { unpack } from "../ts/syntax/platform-browser.ts";
import { loadFonts } from "../ts/typeset/fonts/load.ts";
import type { PageOptions } from "../ts/typeset/pages/options.ts";

export type PdfMaker = (book: Book, options: PageOptions) => Promise<BoundPdf>;

const fonts = Promise.all([
  unpack(import("@expo-google-fonts/noto-serif-jp/400Regular/NotoSerifJP_400Regular.ttf")),
  unpack(import("@expo-google-fonts/noto-serif-jp/700Bold/NotoSerifJP_700Bold.ttf")),
]);

const aozoraPdf: PdfMaker = async (book, options) =>
  pdfOf(book, await loadFonts(await fonts), options);

Object.assign(globalThis, { aozoraPdf });
