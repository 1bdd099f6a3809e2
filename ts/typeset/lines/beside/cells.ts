// Small text, such as a reading or a warichu, as cells that can be dealt out to rows and lines.

import type { Piece } from "../../placed.ts";
import type { CharacterClass } from "../classes.ts";
import { movePiece, type Run, setSolid, type Unit } from "../unit.ts";
import { stackBands } from "./bands.ts";
import { HAIR } from "./shapes.ts";

/** A unit of a run that was set in one line, with all that was drawn beside it. */
export interface Cell {
  class: CharacterClass;
  text: string;
  tied: boolean;
  /** In that line, as are its pieces. */
  start: number;
  end: number;
  pieces: Piece[];
}

/** In ems of its own size. A longer word is taken apart, since it may not fit a line. */
const LONGEST_WORD = 12;

// biome-ignore format: a list
const NEVER_FIRST = new Set<CharacterClass>([
  "closing", "hyphen", "dividing", "middle-dot", "full-stop", "comma", "iteration", "prolonged",
  "small-kana", "postfix", "space", "attached",
]);

/** Whether a row may end between two cells (JLReq 3.1.7 and 3.1.8). */
export const mayPart = (before: Cell, after: Cell): boolean =>
  !after.tied &&
  !NEVER_FIRST.has(after.class) &&
  before.class !== "opening" &&
  !(before.class === "inseparable" && after.class === "inseparable");

export const lengthOfCells = (cells: Cell[], from = 0, to = cells.length): number =>
  to > from ? cells[to - 1].end - cells[from].start : 0;

export function cellsOf(run: Run): Cell[] {
  for (const span of run.spans) span.prepare?.(run, LONGEST_WORD * (run.setter.size / 2));
  const line = setSolid(run);
  stackBands(line);
  const cells: Cell[] = [];
  let loose = run.spans.length > 0;
  for (const unit of run.units) {
    const start = unit.along - unit.before;
    const end = unit.along + unit.length + unit.after;
    const { text, tied } = unit;
    const cell = { class: unit.class, text, tied, start, end, pieces: unit.pieces };
    if (unit.length <= LONGEST_WORD * unit.size) cells.push(cell);
    else {
      for (const part of partsOf(cell, unit)) cells.push(part);
      loose = true;
    }
  }
  if (!loose || cells.length === 0) return cells;
  for (const cell of cells) cell.pieces = cell.pieces.slice();
  const owned = new Set(cells.flatMap((cell) => cell.pieces));
  for (const piece of line.pieces) if (!owned.has(piece)) deal(piece, cells);
  return cells;
}

/** A cell for each glyph that starts further on than the last. Other pieces are left out. */
function partsOf(whole: Cell, unit: Unit): Cell[] {
  const parts: Cell[] = [{ ...whole, pieces: [] }];
  for (const piece of unit.pieces) {
    if (piece.type !== "glyph") continue;
    const last = parts[parts.length - 1];
    if (piece.along > last.start + HAIR && piece.along < whole.end && last.pieces.length > 0) {
      last.end = piece.along;
      parts.push({ ...whole, text: "", tied: false, start: piece.along, pieces: [piece] });
    } else if (piece.along > last.start - unit.size) last.pieces.push(piece);
  }
  return parts;
}

function indexAt(cells: Cell[], along: number): number {
  let low = 0;
  for (let high = cells.length - 1; low < high; ) {
    const middle = (low + high + 1) >> 1;
    if (cells[middle].start <= along + HAIR) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** Gives a piece to the cell where it starts. A rule or a link is cut where the next cell does. */
function deal(piece: Piece, cells: Cell[]): void {
  let index = indexAt(cells, piece.along);
  if (piece.type !== "rule" && piece.type !== "link") {
    cells[index].pieces.push(piece);
    return;
  }
  const end = piece.type === "rule" ? piece.to.along : piece.along + piece.length;
  for (let along = piece.along; ; index++) {
    const next = cells[index + 1]?.start ?? end;
    const stop = next < end - HAIR ? next : end;
    cells[index].pieces.push(
      piece.type === "rule"
        ? { ...piece, along, to: { along: stop, across: piece.to.across } }
        : { ...piece, along, length: stop - along },
    );
    if (stop === end) return;
    along = stop;
  }
}

/** Copies of the cells' pieces in a row from `along`, with `spacing` more between the cells. */
export function rowOf(cells: Cell[], along: number, across = 0, spacing = 0): Piece[] {
  const pieces: Piece[] = [];
  cells.forEach((cell, index) => {
    for (const piece of cell.pieces) {
      const copy = { ...piece };
      movePiece(copy, along - cells[0].start + index * spacing, across);
      pieces.push(copy);
    }
  });
  return pieces;
}
