// A book as pages: its parts in their order, each on its side of a leaf, with numbers and running heads.

import type { Book } from "../../book/book.ts";
import { levelled } from "../../book/entries.ts";
import { linesIn } from "../../model/blocks.ts";
import { plainText } from "../../model/nodes.ts";
import { Composer } from "../blocks/composer.ts";
import type { Fonts } from "../fonts/font.ts";
import type { Setter } from "../lines/line.ts";
import type { Bookmark, Page, Pages } from "../placed.ts";
import { contentsOf } from "./contents.ts";
import { impose, runningHeads } from "./imposition.ts";
import { imprintPages } from "./imprint.ts";
import { partHeading } from "./labels.ts";
import { type Layout, layoutOf, MM } from "./layout.ts";
import { isOnLeft, Margins } from "./margins.ts";
import type { PageOptions } from "./options.ts";
import { displayPages, emptyPage, type LoosePage, named, type Part, textPages } from "./parts.ts";
import { coverFrame, titlePages } from "./title-page.ts";

const BLEED = 3 * MM;
/** A folded sheet has four pages. */
const SHEET = 4;

const COLOPHON: Bookmark = { level: 0, text: "奥付", id: "colophon" };

interface Bound {
  pages: LoosePage[];
  chapters: Bookmark[];
  bookmarks: Bookmark[];
  setter: Setter;
}

const headingsIn = (pages: LoosePage[]): Bookmark[] =>
  pages.flatMap(({ headings }) => headings).filter(({ text }) => text.trim() !== "");

function bodyOf({ sections }: Book, layout: Layout, composer: Composer): Part[] {
  return sections.map(({ start, centred, blocks, label, source }, index) => {
    const items = composer.flowOf(blocks, centred ? layout.whole : layout.grid, { source });
    const pages = centred ? displayPages(items, layout, 0.5) : textPages(items, layout);
    return {
      start: index === 0 && start === "page" ? "leaf" : start,
      pages: label ? named(pages, { level: 0, text: label, id: `section-${index + 1}` }) : pages,
    };
  });
}

/** The colophon may have notes too, so it is set before they are, and follows them. */
function backMatterOf(
  book: Book,
  layout: Layout,
  composer: Composer,
  setter: Setter,
): LoosePage[][] {
  const colophon = textPages(composer.flowOf(book.colophon, layout.grid, { scale: 0.85 }), layout);
  for (const page of colophon) page.headings = [];
  const notes = composer.endNotes(layout.grid);
  const headed = notes.length > 0 ? [...partHeading("注", setter), ...notes] : [];
  const notePages = named(textPages(headed, layout), { level: 0, text: "注", id: "notes" });
  if (notePages.length > 0) notePages[0].opens = true;
  const imprint = imprintPages(book, layout, setter);
  named(colophon.length > 0 ? colophon : imprint, COLOPHON);
  return [notePages, colophon, imprint];
}

function bind(book: Book, fonts: Fonts, layout: Layout, options: PageOptions): Bound {
  const { hang = true, firstPage = 1, print } = options;
  const { size, pitch } = layout.grid;
  const { vertical, pictures } = book;
  const composer = new Composer(book, fonts, hang);
  const setter: Setter = {
    ...{ fonts, vertical, hang, size, pitch, pictures },
    note: () => [],
    report: (report) => book.reports.push({ source: 0, ...report }),
  };

  const title = titlePages(book.header, layout, composer);
  const body = bodyOf(book, layout, composer);
  const [notes, colophon, imprint] = backMatterOf(book, layout, composer, setter);
  const chapters = headingsIn(body.flatMap(({ pages }) => pages));
  const bookmarks = levelled(chapters, headingsIn([...notes, ...colophon, ...imprint]));
  // What a heading lacks has been reported where it stands in the text.
  const quiet = { ...setter, report: () => {} };
  // A reader knows where to find the colophon, so printed contents do not list it.
  const listed = bookmarks.filter(({ id }) => id !== COLOPHON.id);
  const contents = chapters.length > 1 ? contentsOf(listed, layout, quiet) : undefined;
  const parts: Part[] = [
    { start: "leaf", pages: book.cover && !print ? [emptyPage("cover")] : [] },
    { start: "leaf", pages: title },
    { start: "leaf", pages: contents?.pages ?? [] },
    ...body,
    { start: "page", pages: notes },
    { start: "page", pages: colophon },
  ];
  const pages = impose(parts, imprint, print ? SHEET : 1);
  const indexOf = new Map(
    pages.flatMap(({ headings }, index) => headings.map(({ id }) => [id, index])),
  );
  contents?.addNumbers((id) => firstPage + (indexOf.get(id) as number));
  return { pages, chapters, bookmarks, setter };
}

function finish(
  book: Book,
  bound: Bound,
  layout: Layout,
  { firstPage = 1, print }: PageOptions,
): Page[] {
  const margins = new Margins(layout, bound.setter);
  const heads = runningHeads(bound.pages, bound.chapters, book.title);
  return bound.pages.map(({ kind, frames: loose }, index) => {
    const [number, onLeft] = [firstPage + index, isOnLeft(index, layout)];
    const left = onLeft ? layout.outer : layout.gutter;
    const frames = loose.map(({ x, y, vertical, pieces }) => ({
      x: x + left,
      y: y + layout.top,
      vertical,
      pieces,
    }));
    if (kind === "cover" && book.cover) frames.push(coverFrame(book.cover, layout));
    if (kind === "text") frames.push(margins.header(number, heads[index], onLeft));
    else if (print) frames.push(margins.hiddenNumber(number, onLeft));
    return { frames, number };
  });
}

/** Beside given margins, the gutter takes its room from the text, so the book's thickness is needed before it is set. */
function expectedPages({ sections }: Book, { grid, columns }: Layout): number {
  let pages = 0;
  for (const { blocks } of sections) {
    let lines = 0;
    for (const { children } of blocks.flatMap(linesIn))
      lines += Math.ceil(plainText(children).length / grid.characters) || 1;
    pages += Math.ceil(lines / grid.lines / columns);
  }
  return pages;
}

const sameGrid = ({ grid: one }: Layout, { grid: other }: Layout): boolean =>
  JSON.stringify(one) === JSON.stringify(other);

/** Adds to `book.reports`. It throws a `Failure` for options that leave no room. */
export function setPages(book: Book, fonts: Fonts, options: PageOptions = {}): Pages {
  const layoutFor = (pages: number): Layout => layoutOf(options, book.vertical, pages);
  const thin = layoutFor(0);
  const expected = options.margins ? layoutFor(expectedPages(book, thin)) : thin;
  const bound = bind(book, fonts, expected, options);
  // The true count may still move the text, but is not worth setting it again.
  const exact = layoutFor(bound.pages.length);
  const layout = sameGrid(expected, exact) ? exact : expected;
  return {
    width: layout.width,
    height: layout.height,
    bleed: options.print ? BLEED : 0,
    pages: finish(book, bound, layout, options),
    bookmarks: bound.bookmarks,
  };
}
