// What may be chosen about a book's pages.

/** Width and height, and the usual size of type, in millimetres. */
export const PAPERS = {
  bunko: [105, 148, 3.05],
  shinsho: [103, 182, 3.2],
  b6: [128, 182, 3.25],
  a5: [148, 210, 3.4],
  a4: [210, 297, 3.9],
};

export type PaperName = keyof typeof PAPERS;
export const PAPER_NAMES = Object.keys(PAPERS) as PaperName[];

export interface PageOptions {
  /** A name, or a size in millimetres. By default, it is `bunko`. */
  paper?: PaperName | [width: number, height: number];
  landscape?: boolean;
  /** Of one column. The size of the type follows from it. */
  grid?: [characters: number, lines: number];
  /** How many columns (段) a page of text has; by default, 1. */
  columns?: number;
  /**
   * In millimetres: `[all]`, `[top and bottom, sides]`, `[top, bottom, sides]` or
   * `[top, bottom, outer, gutter]`. Unless it is given, the gutter grows with the number of pages.
   */
  margins?: number[];
  /** The number of the first page; by default, 1. */
  firstPage?: number;
  /** Whether 、 and 。 may stand beyond the end of a line; by default, they may. */
  hang?: boolean;
  /** The body for a print shop: bleed, a number on every page, a multiple of four pages, and no cover. */
  print?: boolean;
}
