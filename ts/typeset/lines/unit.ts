// What a paragraph is made into before it is broken into lines.

import type { Inline } from "../../model/nodes.ts";
import type { Side } from "../../notation/style.ts";
import type { Variant } from "../fonts/font.ts";
import type { Piece, PlacedGlyph } from "../placed.ts";
import type { CharacterClass } from "./classes.ts";
import type { Setter } from "./line.ts";

/** How a stretch of text is set. */
export interface Look {
  size: number;
  variant: Variant;
  role: PlacedGlyph["role"];
  /** In vertical text, `turned` lays everything on its side (横組み) and `upright` nothing (正立). */
  orientation: "mixed" | "turned" | "upright";
  /** Nothing is set upright, replaced or spaced. */
  verbatim: boolean;
}

/** A character, a Latin word or anything else that is placed as a whole. */
export interface Unit {
  class: CharacterClass;
  /** The source's characters. */
  text: string;
  size: number;
  /** Punctuation is half an em long. The rest of its cell is a `gap`. */
  length: number;
  breadth: number;
  /** It stands out into the gaps between lines, and so makes its line no broader. */
  protrudes?: true;
  /** `along` counts from the unit's start, and `across` from the line's middle, until it is placed. */
  pieces: Piece[];
  /** Room that belongs to it and is never squeezed, as around the base of a long ruby. */
  before: number;
  after: number;
  /** Further room that it needs only at the start or end of a line, where ruby cannot overhang. */
  atStart: number;
  atEnd: number;
  /** No line starts with it, unless nothing else fits. */
  tied: boolean;
  /** A line is not spread or squeezed just before it. */
  rigid: boolean;
  /** On which sides it has ruby or marks of its own, as bits. */
  beside: number;
  /** The space that the classes put before it. It is known once the paragraph is read. */
  gap: number;
  /** Where it starts, behind `before`. It is known once its line is fitted. */
  along: number;
  /**
   * Asked when it does not fit in `room`. It gives the part that does and the rest, or nothing.
   * If `must`, the line is empty, and any first part is better than none.
   */
  split: ((room: number, must: boolean) => [Unit, Unit] | undefined) | undefined;
}

/** Ruby, a mark or a side line. The middle of its pieces is at `across` 0 until it is stacked. */
export interface Band {
  side: Side;
  /** A lower one stands nearer to the text. */
  layer: number;
  start: number;
  end: number;
  /** How far from the line's middle it begins. */
  edge: number;
  depth: number;
  pieces: Piece[];
}

/** A fitted line, as what is drawn beside it sees it. */
export interface FittedLine {
  units: Unit[];
  /** Of the measure. */
  start: number;
  end: number;
  pieces: Piece[];
  /** They join its pieces once all its spans are drawn. */
  bands?: Band[];
}

/** Something drawn with the units from `from` up to `to`, in each line that has some of them. */
export interface Span {
  from: number;
  to: number;
  /** Called in the order of `Run.spans`, once gaps are known and before lines are broken. */
  prepare?(run: Run, shortestLine: number): void;
  /** `units` are those in this line, and `offset` counts the span's units in earlier lines. */
  draw(units: Unit[], line: FittedLine, offset: number): void;
}

/** A paragraph being made into units. */
export interface Run {
  setter: Setter;
  units: Unit[];
  /** A span is added after its children, so inner ones are prepared and drawn first. */
  spans: Span[];
  add(nodes: Inline[], look: Look): void;
  /** Other text, such as a reading, as a run of its own with its gaps known. */
  apart(nodes: Inline[], look: Look): Run;
}

export const unitOf = (
  kind: CharacterClass,
  text: string,
  size: number,
  length: number,
  pieces: Piece[],
): Unit => ({
  class: kind,
  text,
  size,
  length,
  breadth: size,
  pieces,
  before: 0,
  after: 0,
  atStart: 0,
  atEnd: 0,
  tied: false,
  rigid: false,
  beside: 0,
  gap: 0,
  along: 0,
  split: undefined,
});

export function movePiece(piece: Piece, along: number, across = 0): void {
  piece.along += along;
  piece.across += across;
  if (piece.type === "rule")
    piece.to = { along: piece.to.along + along, across: piece.to.across + across };
}

/** How long units are when nothing is squeezed or spread, without the gap before the first. */
export function lengthOf(units: Unit[]): number {
  let length = units.length > 0 ? -units[0].gap : 0;
  for (const unit of units) length += unit.gap + unit.before + unit.length + unit.after;
  return length;
}

/** Places a run in one line from 0, whatever its length, and draws its spans. */
export function setSolid({ units, spans }: Run): FittedLine {
  const line: FittedLine = { units, start: 0, end: 0, pieces: [] };
  for (const unit of units) {
    unit.along = line.end + (unit === units[0] ? 0 : unit.gap) + unit.before;
    line.end = unit.along + unit.length + unit.after;
    for (const piece of unit.pieces) {
      movePiece(piece, unit.along);
      line.pieces.push(piece);
    }
  }
  for (const span of spans)
    if (span.to > span.from) span.draw(units.slice(span.from, span.to), line, 0);
  return line;
}
