// A part of the book that starts on a new page, as pages that have no side and no number yet.

import type { Section } from "../../book/book.ts";
import type { Bookmark, Frame } from "../placed.ts";
import { type Column, cut } from "./cut.ts";
import type { Item } from "./flow.ts";
import type { Layout } from "./layout.ts";

export interface LoosePage {
  /** Only `text` shows its number and a running head. */
  kind: "text" | "display" | "cover" | "blank";
  /** From the top left of the text's area. */
  frames: Frame[];
  headings: Bookmark[];
  /** Its first line is a heading. */
  opens?: boolean;
  /** What the text names as its running head, last on this page. */
  runningHead?: string;
}

export interface Part {
  start: Section["start"];
  pages: LoosePage[];
}

export const emptyPage = (kind: LoosePage["kind"]): LoosePage => ({
  kind,
  frames: [],
  headings: [],
});

/** Where in the area a column starts, and which way its text runs. */
interface Placement {
  vertical: boolean;
  along: number;
  across: number;
}

/** Each strip is a frame, so its pieces need not be moved. */
export function addColumn(
  page: LoosePage,
  { slots }: Column,
  at: Placement,
  { area }: Layout,
): void {
  const { vertical } = at;
  for (const { strip, ...slot } of slots) {
    const [along, across] = [at.along + slot.along, at.across + slot.across];
    const [x, y] = vertical ? [area.width - across, along] : [along, across];
    if (page.frames.length === 0) page.opens = strip.headings?.some(({ runIn }) => !runIn);
    if (strip.pieces.length > 0) page.frames.push({ x, y, vertical, pieces: strip.pieces });
    if (strip.headings) page.headings.push(...strip.headings);
    page.runningHead = strip.runningHead ?? page.runningHead;
  }
}

const breadthOf = ({ grid }: Layout): number => grid.lines * grid.pitch;

/** For items that were set to the layout's `grid`. */
export function textPages(items: Item[], layout: Layout): LoosePage[] {
  const { vertical, columns, step, grid } = layout;
  // Horizontal columns end level on their last page, and vertical ones are filled in turn (JLReq 4.1.4).
  const isLevelled = !vertical && columns > 1;
  const length = grid.characters * grid.size;
  const flow: Item[] = isLevelled
    ? [{ type: "columns", count: columns, start: 0, length, step, items }]
    : items;
  const inTurn = isLevelled ? 1 : columns;
  const pages: LoosePage[] = [];
  for (const [index, column] of cut(flow, breadthOf(layout), grid.pitch, inTurn > 1).entries()) {
    if (index % inTurn === 0) pages.push(emptyPage("text"));
    const along = (index % inTurn) * step;
    addColumn(pages[pages.length - 1], column, { vertical, along, across: 0 }, layout);
  }
  return pages;
}

/** For items that were set to the `whole` page. If one page holds them, `before` is the share of the spare room that precedes them. */
export function displayPages(items: Item[], layout: Layout, before: number): LoosePage[] {
  const columns = cut(items, breadthOf(layout), layout.grid.pitch);
  return columns.map((column) => {
    const page = emptyPage("display");
    const across = columns.length > 1 ? 0 : before * (breadthOf(layout) - column.breadth);
    addColumn(page, column, { vertical: layout.vertical, along: 0, across }, layout);
    return page;
  });
}

/** Gives pages an entry in the contents, which leads to their top. */
export function named(pages: LoosePage[], entry: Bookmark): LoosePage[] {
  const first = pages.find(({ frames }) => frames.length > 0);
  const frame = first?.frames[0];
  if (!first || !frame) return pages;
  first.headings.unshift(entry);
  first.frames.unshift({
    ...frame,
    pieces: [{ type: "anchor", id: entry.id, along: 0, across: 0 }],
  });
  return pages;
}
