// A warichu: two lines of half the size within a line, which run on in the next (JLReq 3.4).

import type { Styled } from "../../../model/nodes.ts";
import type { Piece } from "../../placed.ts";
import { type FittedLine, type Look, movePiece, type Run, type Unit, unitOf } from "../unit.ts";
import { addBand, LAYERS } from "./bands.ts";
import { type Cell, cellsOf, lengthOfCells, mayPart, rowOf } from "./cells.ts";
import { endOf, HAIR, reachOf } from "./shapes.ts";

/** In ems. Less than this is not begun at the end of a line. */
const SHORTEST_PART = 1.5;

/** What remains is set anew for each line, so a limit keeps the time linear. */
const MOST_CELLS = 2000;

export function addWarichu(node: Styled, run: Run, look: Look): void {
  // Within a reading or another warichu, half the size could not be read.
  if (look.size <= run.setter.size / 2 + HAIR) {
    run.add(node.children, look);
    return;
  }
  const rows: Cell[][] = [[]];
  for (const cell of cellsOf(run.apart(node.children, { ...look, size: look.size / 2 })))
    if (cell.class === "break") rows.push([]);
    else rows[rows.length - 1].push(cell);
  const from = run.units.length;
  const filled = rows.filter((row) => row.length > 0);
  for (let index = 0; index < filled.length; index += 2) {
    const [first, second = []] = filled.slice(index, index + 2);
    const cells = first.concat(second);
    if (second.length > 0 && cells.length <= MOST_CELLS)
      run.units.push(warichuOf(cells, look.size, first.length));
    else
      for (let at = 0; at < cells.length; at += MOST_CELLS)
        run.units.push(warichuOf(cells.slice(at, at + MOST_CELLS), look.size));
  }
  run.spans.push({ from, to: run.units.length, draw: claimSides });
}

/** Ruby within it stands out of the line, and what is beside the line has to keep clear. */
function claimSides(units: Unit[], line: FittedLine): void {
  for (const unit of units) {
    const { least, most } = reachOf(unit.pieces);
    const edge = unit.breadth / 2;
    for (const side of ["right", "left"] as const) {
      const depth = (side === "right" ? -least : most) - edge;
      const [start, end] = [unit.along, endOf(unit)];
      if (depth > HAIR)
        addBand(line, { side, layer: LAYERS.box, start, end, edge, depth, pieces: [] });
    }
  }
}

/** `turn` is where the text itself starts the second row. */
function warichuOf(cells: Cell[], size: number, turn?: number): Unit {
  const unit = pairOf(cells, turn ?? middleOf(cells), size);
  // The rows end flush, so a sentence's last mark would touch the text behind it.
  if (cells[cells.length - 1].class === "full-stop") unit.after = size / 4;
  unit.split = (room, must) => {
    const short = unit.length <= (turn === undefined ? 2 * SHORTEST_PART : 6) * size;
    if (!must && (short || room < SHORTEST_PART * size)) return undefined;
    const first = fill(cells, 0, turn ?? cells.length, room, must);
    const limit = turn !== undefined && first < turn ? turn : cells.length;
    let end = first === 0 ? 0 : fill(cells, first, limit, room, must);
    // The rest has two rows as well, so it needs two characters.
    if (end > cells.length - 2 && turn === undefined)
      end = partAtOrBefore(cells, first, cells.length - 2);
    if (end <= first && !must) return undefined;
    end = Math.max(end, first);
    if (end === 0 || end >= cells.length) return undefined;
    const rest = turn !== undefined && turn > end ? turn - end : undefined;
    return [
      pairOf(cells.slice(0, end), first, size, room),
      warichuOf(cells.slice(end), size, rest),
    ];
  };
  return unit;
}

function partAtOrBefore(cells: Cell[], from: number, to: number): number {
  let end = to;
  while (end > from && !mayPart(cells[end - 1], cells[end])) end--;
  return end;
}

/** Where a row ends that starts at `from`, is at most `room` long, and stops at `limit`. */
function fill(cells: Cell[], from: number, limit: number, room: number, must: boolean): number {
  let end = from;
  while (end < limit && lengthOfCells(cells, from, end + 1) <= room + HAIR) end++;
  if (end === limit) return end;
  const part = partAtOrBefore(cells, from, end);
  return part > from || !must ? part : Math.max(end, from + 1);
}

/** Where the rows are most alike. The first is the longer if it can be (3.4.2). */
function middleOf(cells: Cell[]): number {
  let best = cells.length;
  let least = lengthOfCells(cells);
  for (let index = 1; index < cells.length; index++) {
    const longer = Math.max(lengthOfCells(cells, 0, index), lengthOfCells(cells, index));
    if (longer <= least + HAIR && mayPart(cells[index - 1], cells[index])) {
      best = index;
      least = longer;
    }
  }
  return best;
}

/** With `room`, it ends a line, and its rows are spread to that length if they come near it. */
function pairOf(cells: Cell[], turn: number, size: number, room = 0): Unit {
  const rows = [cells.slice(0, turn), cells.slice(turn)];
  const natural = Math.max(...rows.map((row) => lengthOfCells(row)));
  const length = room > natural && room - natural <= size / 2 ? room : natural;
  const [first, second] = rows.map((row): Piece[] => {
    const slack = length - lengthOfCells(row);
    const spread = room > 0 && row.length > 1 && slack <= (size / 8) * (row.length - 1);
    return rowOf(row, 0, 0, spread ? slack / (row.length - 1) : 0);
  });
  // A lone row stands at the right, as the first of two does.
  const upper = reachOf(first);
  const lower = reachOf(second);
  for (const piece of first) movePiece(piece, 0, -upper.most);
  for (const piece of second) movePiece(piece, 0, -lower.least);
  const text = cells.map((cell) => cell.text).join("");
  const unit = unitOf("ideograph", text, size, length, first.concat(second));
  const reach = Math.max(upper.most - upper.least, lower.most - lower.least);
  if (reach > 0.75 * size + HAIR) unit.breadth = 2 * reach;
  return unit;
}
