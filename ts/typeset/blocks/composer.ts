// Turns a book's blocks into strips, and gathers its end notes on the way.

import type { Book } from "../../book/book.ts";
import type { Block } from "../../model/blocks.ts";
import type { Fonts } from "../fonts/font.ts";
import type { Grid, Item } from "../pages/flow.ts";

export interface FlowOptions {
  /** The index of the input, for reports. */
  source?: number;
  /** Of the type, against the grid's. Lines keep the grid's pitch. */
  scale?: number;
}

export class Composer {
  constructor(
    readonly book: Book,
    readonly fonts: Fonts,
    readonly hang: boolean,
  ) {}

  /** Headings get the ids `h-1`, `h-2` and so on. Reports are added to the book's. */
  flowOf(_blocks: Block[], _grid: Grid, _options: FlowOptions = {}): Item[] {
    return [];
  }

  /** The notes that `flowOf` has met so far, without a heading. */
  endNotes(_grid: Grid): Item[] {
    return [];
  }
}
