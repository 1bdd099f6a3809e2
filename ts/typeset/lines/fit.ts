// Gives each unit of a line its place.

import type { Piece } from "../placed.ts";
import { EPSILON, WIDEST_SPREAD } from "./breaks.ts";
import { easeBetween, spreadsBetween, squeezeBetween } from "./spacing.ts";
import { movePiece, type Unit } from "./unit.ts";

/** In ems. Latin text can give only at its few spaces, where more would show as holes. */
const WIDEST_LATIN_SPREAD = 0.25;

/** What is added before a unit, so that all of a line's additions make up `slack`. */
function adjustment(units: Unit[], slack: number): (first: Unit, second: Unit) => number {
  const give = slack < 0 ? squeezeBetween : easeBetween;
  let total = 0;
  let places = 0;
  for (let index = 1; index < units.length; index++) {
    total += give(units[index - 1], units[index]);
    if (spreadsBetween(units[index - 1], units[index])) places++;
  }
  const share = total > 0 ? Math.max(-1, Math.min(1, slack / total)) : 0;
  const each = places > 0 ? Math.max(0, slack - total) / places : 0;
  // A line that is far too short looks better left so.
  const latin = units.every((unit) => unit.class === "western" || unit.class === "space");
  if (each > (latin ? WIDEST_LATIN_SPREAD : WIDEST_SPREAD) * units[0].size) return () => 0;
  return (first, second) =>
    share * give(first, second) + (each > 0 && spreadsBetween(first, second) ? each : 0);
}

/** Sets `along` of each unit, from `start`, and returns where the last one ends. */
export function fit(units: Unit[], start: number, slack: number): number {
  const adjust = Math.abs(slack) > EPSILON ? adjustment(units, slack) : undefined;
  let end = start;
  for (let index = 0; index < units.length; index++) {
    const unit = units[index];
    if (index > 0) end += unit.gap + (adjust ? adjust(units[index - 1], unit) : 0);
    unit.along = end + unit.before;
    end = unit.along + unit.length + unit.after;
  }
  return end;
}

/** Moves fitted units on by `shift`, and their pieces to where the units are. */
export function place(units: Unit[], shift: number): Piece[] {
  const pieces: Piece[] = [];
  for (const unit of units) {
    unit.along += shift;
    for (const piece of unit.pieces) {
      movePiece(piece, unit.along);
      pieces.push(piece);
    }
  }
  return pieces;
}

/** The last resort for a unit that is longer than a whole line. */
export function shrink(unit: Unit, room: number): void {
  unit.before = unit.after = unit.atStart = unit.atEnd = 0;
  if (unit.length <= room) return;
  const factor = room / unit.length;
  unit.length = room;
  unit.size *= factor;
  unit.breadth *= factor;
  for (const piece of unit.pieces) {
    piece.along *= factor;
    piece.across *= factor;
    if (piece.type === "glyph") piece.size *= factor;
    else if (piece.type === "rule")
      piece.to = { along: piece.to.along * factor, across: piece.to.across * factor };
    else if (piece.type !== "anchor") {
      piece.length *= factor;
      piece.breadth *= factor;
    }
  }
}
