// The space between lines, shared by ruby, emphasis marks and side lines (JLReq 4.5.1).
// They are stacked outwards from their text. Lines never move, so a stack that is too deep shrinks.

import type { Side } from "../../../notation/style.ts";
import type { Piece, Point } from "../../placed.ts";
import type { Setter } from "../line.ts";
import { type Band, type FittedLine, movePiece } from "../unit.ts";
import { HAIR, scalePiece } from "./shapes.ts";

/** From the text outwards. */
export const LAYERS = { box: 0, line: 1, ruby: 2, note: 3, dot: 4 };

/** Bands on one side of a line that overlap along it. */
interface Stack {
  side: Side;
  start: number;
  end: number;
  /** From the line's middle to the nearest and the farthest that it covers. */
  inner: number;
  outer: number;
  bands: Band[];
}

/** What stands at the left of the line that was set last, and so faces the next line's ruby. */
const facing = new WeakMap<object, Stack[]>();

export const signOf = (side: Side): number => (side === "right" ? -1 : 1);

export function addBand(line: FittedLine, band: Band): void {
  line.bands ??= [];
  line.bands.push(band);
}

const overlap = (a: Band | Stack, b: Band | Stack): boolean =>
  a.start < b.end - HAIR && b.start < a.end - HAIR;

function stacksOf(bands: Band[]): Stack[] {
  const stacks: Stack[] = [];
  const open: Partial<Record<Side, Stack>> = {};
  for (const band of bands.toSorted((a, b) => a.start - b.start)) {
    const { side, start, end, edge } = band;
    let stack = open[side];
    if (!stack || start >= stack.end - HAIR) {
      stack = open[side] = { side, start, end, inner: edge, outer: edge, bands: [] };
      stacks.push(stack);
    }
    stack.end = Math.max(stack.end, end);
    stack.inner = Math.min(stack.inner, edge);
    stack.bands.push(band);
  }
  for (const stack of stacks) pile(stack);
  return stacks;
}

function pile(stack: Stack): void {
  const { bands, side } = stack;
  bands.sort((a, b) => a.layer - b.layer);
  const depths = bands.map((band) => band.depth);
  bands.forEach((band, index) => {
    for (let under = 0; under < index; under++)
      if (overlap(bands[under], band))
        band.edge = Math.max(band.edge, bands[under].edge + depths[under]);
    stack.outer = Math.max(stack.outer, band.edge + band.depth);
    for (const piece of band.pieces)
      movePiece(piece, 0, signOf(side) * (band.edge + band.depth / 2));
  });
}

/** Makes a stack end at `outer`. Its pieces may have been moved since, all by the same amount. */
function shrink(stack: Stack, outer: number, drift: Point = { along: 0, across: 0 }): void {
  const factor = Math.max(0.2, (outer - stack.inner) / (stack.outer - stack.inner));
  if (factor >= 1) return;
  const across = drift.across + signOf(stack.side) * stack.inner;
  for (const { start, end, pieces, layer } of stack.bands) {
    const origin = { along: drift.along + (start + end) / 2, across };
    for (const piece of pieces)
      if (layer === LAYERS.line) movePiece(piece, 0, (across - piece.across) * (1 - factor));
      else scalePiece(piece, factor, origin);
  }
  stack.outer = stack.inner + (stack.outer - stack.inner) * factor;
}

function collect(line: FittedLine): void {
  for (const band of line.bands ?? []) for (const piece of band.pieces) line.pieces.push(piece);
}

/** Places the bands of small text that has no lines beside it. */
export function stackBands(line: FittedLine): void {
  if (!line.bands) return;
  stacksOf(line.bands);
  collect(line);
}

/** Where the first piece of each stack stood in its own line. */
const homes = new WeakMap<Stack, { piece: Piece } & Point>();

/** Places a line's bands, within the space that the lines before and after it leave. */
export function fitBands(line: FittedLine, setter: Setter): void {
  const before = facing.get(setter);
  if (before) facing.delete(setter);
  if (!line.bands) return;
  const { size, pitch } = setter;
  const stacks = stacksOf(line.bands);
  for (const stack of stacks) {
    // Larger type has a line that is broader in proportion.
    const room = (pitch - size) * Math.max(1, (2 * stack.inner) / size);
    shrink(stack, Math.max(stack.inner, size / 2) + room);
    if (stack.side === "right" && before)
      for (const other of before)
        if (overlap(stack, other)) share(stack, other, pitch - size, size);
  }
  const left = stacks.filter(({ side }) => side === "left");
  for (const stack of left) {
    const piece = stack.bands.find(({ pieces }) => pieces.length > 0)?.pieces[0];
    if (piece) homes.set(stack, { piece, along: piece.along, across: piece.across });
  }
  if (left.length > 0) facing.set(setter, left);
  collect(line);
}

/** Two stacks that face each other give way, the deeper first. */
function share(right: Stack, left: Stack, room: number, size: number): void {
  const edgeOf = (stack: Stack): number => Math.max(stack.inner, size / 2);
  const forLeft = Math.max(room / 2, room - (right.outer - edgeOf(right)));
  const home = homes.get(left);
  if (home) {
    const { piece } = home;
    const drift = { along: piece.along - home.along, across: piece.across - home.across };
    shrink(left, edgeOf(left) + forLeft, drift);
    home.along = piece.along - drift.along;
    home.across = piece.across - drift.across;
  }
  shrink(right, edgeOf(right) + room - (left.outer - edgeOf(left)));
}
