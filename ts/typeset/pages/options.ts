// What may be chosen about a book's pages.

import { Failure } from "../../report/report.ts";
import { type Message, message } from "../../report/words.ts";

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

const within = (value: unknown, least: number, most: number): boolean =>
  typeof value === "number" && value >= least && value <= most;
const counts = (value: unknown, least: number, most: number): boolean =>
  Number.isInteger(value) && within(value, least, most);
const isPair = (value: unknown): value is unknown[] => Array.isArray(value) && value.length === 2;

function faultIn({ paper, grid, columns, margins, firstPage }: PageOptions): Message | undefined {
  const isSize = isPair(paper) && paper.every((side) => within(side, 50, 1000));
  if (paper !== undefined && !isSize && !PAPER_NAMES.includes(paper as PaperName))
    return message(
      "The paper must be one of {names}, or a width and a height of 50 to 1000 mm.",
      "判型は {names} のいずれか、または 50〜1000 mm の幅と高さで指定してください。",
      { names: PAPER_NAMES.join(", ") },
    );
  if (grid !== undefined && !(isPair(grid) && counts(grid[0], 10, 100) && counts(grid[1], 4, 60)))
    return message(
      "The grid must have 10 to 100 characters and 4 to 60 lines.",
      "字数と行数は 10〜100 字、4〜60 行の範囲で指定してください。",
    );
  if (columns !== undefined && !counts(columns, 1, 6))
    return message("There must be 1 to 6 columns.", "段数は 1〜6 で指定してください。");
  const areMargins =
    Array.isArray(margins) &&
    counts(margins.length, 1, 4) &&
    margins.every((margin) => within(margin, 5, 1000));
  if (margins !== undefined && !areMargins)
    return message(
      "The margins must be one to four lengths of at least 5 mm.",
      "余白は 5 mm 以上の長さを 1〜4 個指定してください。",
    );
  if (firstPage !== undefined && !counts(firstPage, 1, 99_999))
    return message(
      "The first page's number must be a whole number from 1 to 99999.",
      "開始ページ番号は 1〜99999 の整数で指定してください。",
    );
  return undefined;
}

export function checkPageOptions(options: PageOptions): void {
  const fault = faultIn(options);
  if (fault) throw new Failure(fault);
}
