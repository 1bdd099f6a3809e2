// A section's text as a run of lines and figures, before it is cut into pages.

import type { Bookmark, Piece } from "../placed.ts";

/** The room for text in one column of a page (基本版面). */
export interface Grid {
  size: number;
  pitch: number;
  characters: number;
  lines: number;
}

/** A line, or something else that no page may break within. A line of the body is one pitch broad. */
export interface Strip {
  type: "strip";
  breadth: number;
  /** `across` counts from the strip's leading edge, so a body line's middle is at half a pitch. */
  pieces: Piece[];
  /** It may not end a page or a column. */
  keepWithNext?: boolean;
  /** Room around a heading or a box, which is dropped at the top of a page. */
  spacing?: boolean;
  /** Headings that start in it. Their anchors are among the pieces. */
  headings?: Bookmark[];
  /** The running head from here on, where the text names one. */
  runningHead?: string;
}

/** A picture with its caption. If it does not fit, it moves to the next page and the text flows on. */
export interface Figure extends Omit<Strip, "type"> {
  type: "figure";
}

/** 段組み. Its items were set to `length`, and the columns start `step` apart, from `start`. */
export interface Columns {
  type: "columns";
  count: number;
  start: number;
  length: number;
  step: number;
  items: Item[];
}

/** 改段 */
export interface ColumnBreak {
  type: "column_break";
}

export type Item = Strip | Figure | Columns | ColumnBreak;
