// Binds the browser's pages into a book. It knows neither the sides of a leaf nor running heads.

import {
  PDFArray,
  PDFDict,
  PDFDocument,
  PDFName,
  type PDFPage,
  ReadingDirection,
} from "@cantoo/pdf-lib";
import { authorOf } from "../book/assemble.ts";
import type { Book } from "../book/book.ts";
import { flowOf } from "../book/print/flow.ts";
import { impose } from "../book/print/imposition.ts";
import { marginsHtml, type Reference } from "../book/print/margins.ts";
import { layoutOf, type PaperOptions } from "../book/print/paper.ts";
import { type Message, message } from "../report/words.ts";
import { addBookmarks } from "./bookmarks.ts";
import { withPrinter } from "./browser.ts";
import { POINTS_IN_A_PIXEL, scaleToPaper } from "./scale.ts";

const load = (bytes: Uint8Array): Promise<PDFDocument> =>
  PDFDocument.load(bytes, { updateMetadata: false, parseSpeed: Number.POSITIVE_INFINITY });

/** The links on a page, each with the id that it leads to and its box. */
function linksOn(page: PDFPage): { id: string; box: Reference["box"] }[] {
  const annotations = page.node.Annots()?.asArray() ?? [];
  return annotations.map((ref) => {
    const link = page.doc.context.lookup(ref, PDFDict);
    const { x, y, width, height } = link.lookup(PDFName.of("Rect"), PDFArray).asRectangle();
    const box = [x, page.getHeight() - y - height, width, height].map(
      (points) => points / POINTS_IN_A_PIXEL,
    );
    return {
      id: link.lookup(PDFName.of("Dest"), PDFName).decodeText(),
      box: box as Reference["box"],
    };
  });
}

export async function writePdf(
  book: Book,
  paper: PaperOptions,
  browser: string,
  onStage: (stage: Message) => void,
): Promise<Uint8Array> {
  const layout = layoutOf(paper, book.vertical);
  const flow = flowOf(book, layout);
  return withPrinter(browser, layout, async (print) => {
    onStage(message("typesetting the text", "本文を組版しています"));
    const pdf = await load(await print(flow.html, false));

    onStage(message("numbering the pages", "ページ番号を付けています"));
    const set = [...pdf.getPages()];
    const destinations = pdf.catalog.lookupMaybe(PDFName.of("Dests"), PDFDict);
    const destination = (id: string): PDFArray | undefined =>
      destinations?.lookupMaybe(PDFName.of(id), PDFArray);
    const indexOf = new Map<unknown, number>(set.map(({ ref }, index) => [ref, index]));
    const pageOf = (id: string): number | undefined => indexOf.get(destination(id)?.get(0));
    const bound = impose(flow, set.length, pageOf, book);
    const placeOf = new Map(
      bound.flatMap(({ from }, index) =>
        from === undefined ? [] : [[from as number | undefined, index]],
      ),
    );
    const references = bound.flatMap(({ kind, from = 0 }, page) =>
      kind !== "contents"
        ? []
        : linksOn(set[from]).flatMap(({ id, box }) => {
            const target = placeOf.get(pageOf(id));
            return target === undefined ? [] : { page, box, target };
          }),
    );
    const margins = await load(await print(marginsHtml(book, layout, bound, references), true));

    onStage(message("putting the PDF together", "PDF にまとめています"));

    const marked = [...bound.keys()].filter(
      (index) => bound[index].kind !== "blank" && bound[index].kind !== "display",
    );
    const overlays = await pdf.embedPages(marked.map((index) => margins.getPage(index)));
    const pages = bound.map(({ from }, index) =>
      from === undefined
        ? pdf.insertPage(index, [set[0].getWidth(), set[0].getHeight()])
        : set[from],
    );
    for (const [at, index] of marked.entries()) pages[index].drawPage(overlays[at]);
    scaleToPaper(pdf, layout);

    addBookmarks(pdf, flow.entries, destination);
    pdf.setTitle(book.title, { showInWindowTitleBar: true });
    if (authorOf(book)) pdf.setAuthor(authorOf(book));
    pdf.setCreator("tree-sitter-aozora");
    pdf.setLanguage("ja");
    pdf.catalog.set(PDFName.of("PageLayout"), PDFName.of("TwoPageRight"));
    pdf.catalog
      .getOrCreateViewerPreferences()
      .setReadingDirection(book.vertical ? ReadingDirection.R2L : ReadingDirection.L2R);
    return pdf.save({ objectsPerTick: Number.POSITIVE_INFINITY });
  });
}
