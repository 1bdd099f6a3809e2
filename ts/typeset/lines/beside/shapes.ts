// Measuring, scaling and drawing pieces.

import type { Piece, Point, Rule } from "../../placed.ts";
import type { Unit } from "../unit.ts";

/** Lengths that differ by less are the same. */
export const HAIR = 0.01;

export const endOf = (unit: Unit): number => unit.along + unit.length;

/** Of their largest type or picture. */
export function breadthOf(units: Unit[]): number {
  let breadth = 0;
  for (const unit of units) breadth = Math.max(breadth, unit.protrudes ? unit.size : unit.breadth);
  return breadth;
}

/** How far units reach from the middle of their line. 縦中横 may be wider than its type. */
export function edgeOf(units: Unit[]): number {
  let widest = 0;
  for (const { pieces, breadth } of units) {
    let width = 0;
    const [first] = pieces;
    if (first?.type === "glyph" && first.setting === "upright")
      for (const piece of pieces)
        if (piece.type === "glyph" && piece.setting === "upright" && piece.along === first.along)
          width += piece.glyph.advance * piece.size * (piece.scale ?? 1);
    widest = Math.max(widest, breadth, width);
  }
  return widest / 2;
}

/** The least and the greatest `across` that pieces of a line cover. */
export function reachOf(pieces: Piece[]): { least: number; most: number } {
  let least = 0;
  let most = 0;
  for (const piece of pieces) {
    let from = piece.across;
    let to = from;
    if (piece.type === "picture") to += piece.breadth;
    else if (piece.type === "rule") to = piece.to.across;
    else if (piece.type === "glyph" && piece.setting === "upright")
      to -= piece.glyph.advance * piece.size * (piece.scale ?? 1);
    else if (piece.type === "glyph") {
      from -= piece.size / 2;
      to += piece.size / 2;
    }
    least = Math.min(least, from, to);
    most = Math.max(most, from, to);
  }
  return { least, most };
}

/** Scales a piece towards a point. */
export function scalePiece(piece: Piece, factor: number, origin: Point): void {
  const scaled = ({ along, across }: Point): Point => ({
    along: origin.along + (along - origin.along) * factor,
    across: origin.across + (across - origin.across) * factor,
  });
  Object.assign(piece, scaled(piece));
  if (piece.type === "glyph") piece.size *= factor;
  else if (piece.type === "rule") piece.to = scaled(piece.to);
  else if (piece.type !== "anchor") {
    piece.length *= factor;
    piece.breadth *= factor;
  }
}

/** A thin rule for type of this size; 0.3 pt is about the least that prints. */
export const ruleOf = (
  from: Point,
  to: Point,
  size: number,
  stroke: Rule["stroke"] = "solid",
): Rule => ({ type: "rule", ...from, to, width: Math.max(0.3, size * 0.04), stroke });

export const ruleAlong = (
  start: number,
  end: number,
  across: number,
  size: number,
  stroke?: Rule["stroke"],
): Rule => ruleOf({ along: start, across }, { along: end, across }, size, stroke);
