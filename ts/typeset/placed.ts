// What has been given a place. Lengths are in points.
//
// `along` runs with the text: down in vertical text, and to the right in horizontal text.
// `across` runs from line to line: to the left, or down. So ruby has a smaller `across` than its base.

import type { Picture } from "../book/pictures.ts";
import type { Glyph } from "./fonts/font.ts";

export interface Point {
  along: number;
  across: number;
}

/** Its point is the corner with the least `along` and `across`. */
export interface Box extends Point {
  length: number;
  breadth: number;
}

/** Its point is the glyph's pen: the middle of the edge at which its cell starts. */
export interface PlacedGlyph extends Point {
  type: "glyph";
  glyph: Glyph;
  size: number;
  /**
   * `native` was shaped in the frame's direction. The others are for vertical frames, and were shaped
   * horizontally: `turned` lies on its side and advances down, and `upright` advances to the right.
   */
  setting: "native" | "turned" | "upright";
  /** Narrows it in the direction of its advance. */
  scale?: number;
  /** What is copied, where that is not the glyph's own text: “ for 〝. */
  text?: string;
  /** A `mark` is nothing that the writer typed: an emphasis dot, a bullet, a leader, a page number. */
  role: "text" | "reading" | "mark";
}

/** A line from its point to another. */
export interface Rule extends Point {
  type: "rule";
  to: Point;
  width: number;
  stroke: "solid" | "dashed" | "dotted" | "wavy";
}

/** It stands upright, whichever way the text runs. */
export interface PlacedPicture extends Box {
  type: "picture";
  picture: Picture;
}

/** `target` is an anchor's id after a `#`, or a URL. */
export interface Link extends Box {
  type: "link";
  target: string;
}

export interface Anchor extends Point {
  type: "anchor";
  id: string;
}

export type Piece = PlacedGlyph | Rule | PlacedPicture | Link | Anchor;

/**
 * Pieces on a page. `x` and `y` say where their origin is, from the top left of the trimmed page.
 * A piece is at (x − across, y + along) in a vertical frame, and at (x + along, y + across) otherwise.
 */
export interface Frame {
  x: number;
  y: number;
  vertical: boolean;
  pieces: Piece[];
}

export interface Page {
  /** In reading order. */
  frames: Frame[];
  /** The number that it has, shown or not. */
  number: number;
}

export interface Bookmark {
  level: number;
  text: string;
  /** Of an anchor. */
  id: string;
  /** A 同行見出し or a 窓見出し, which names a paragraph and gives no running head. */
  runIn?: true;
}

export interface Pages {
  /** Of the trimmed page. */
  width: number;
  height: number;
  /** How far the sheet reaches beyond it on each side. */
  bleed: number;
  pages: Page[];
  bookmarks: Bookmark[];
}
