// The space between lines, shared by ruby, emphasis marks and side lines (JLReq 4.5.1).
// They are stacked outwards from their text. Lines never move, so a stack that is too deep shrinks.

import type { Side } from "../../../notation/style.ts";
import type { Piece, Point } from "../../placed.ts";
import type { Setter } from "../line.ts";
import { type Band, type FittedLine, movePiece } from "../unit.ts";
import { breadthOf, edgeOf, endOf, HAIR, scalePiece } from "./shapes.ts";

/** From the text outwards. */
export const LAYERS = { box: 0, line: 1, ruby: 2, note: 3, dot: 4 };

/** Bands on one side of a line that overlap along it. */
interface Stack {
  side: Side;
  start: number;
  end: number;
  /** From the line's middle to where it can begin to shrink, and to its far side. */
  inner: number;
  outer: number;
  bands: Band[];
  /** One of its pieces, and where that stands within the line. */
  home?: Point & { piece: Piece };
}

/** The line that was set last. What stands at its left faces the next line's ruby. */
const lastLines = new WeakMap<Setter, { line: FittedLine; left: Stack[] }>();

const signOf = (side: Side): number => (side === "right" ? -1 : 1);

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
    stack.inner = Math.max(stack.inner, edge);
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
    if (band.layer === LAYERS.box) stack.inner = Math.max(stack.inner, band.edge + band.depth);
    for (const piece of band.pieces)
      movePiece(piece, 0, signOf(side) * (band.edge + band.depth / 2));
  });
  const piece = bands.find(({ pieces }) => pieces.length > 0)?.pieces[0];
  if (piece) stack.home = { piece, along: piece.along, across: piece.across };
}

/** Makes a stack end at `outer`, wherever its line has been moved to. */
function shrink(stack: Stack, outer: number): void {
  const { inner, bands, home } = stack;
  if (!home || stack.outer <= outer + HAIR) return;
  const factor = Math.max(0.2, (outer - inner) / (stack.outer - inner));
  const drift = { along: home.piece.along - home.along, across: home.piece.across - home.across };
  const across = drift.across + signOf(stack.side) * inner;
  for (const { start, end, pieces, layer } of bands) {
    const origin = { along: drift.along + (start + end) / 2, across };
    for (const piece of pieces)
      if (layer === LAYERS.line) movePiece(piece, 0, (across - piece.across) * (1 - factor));
      else scalePiece(piece, factor, origin);
  }
  stack.outer = inner + (stack.outer - inner) * factor;
  home.along = home.piece.along - drift.along;
  home.across = home.piece.across - drift.across;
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

/** Places a line's bands, within the space that the lines before and after it leave. */
export function fitBands(line: FittedLine, setter: Setter): void {
  const { size, pitch } = setter;
  const before = lastLines.get(setter);
  const stacks = line.bands ? stacksOf(line.bands) : [];
  const left = stacks.filter(({ side }) => side === "left");
  lastLines.set(setter, { line, left });
  if (stacks.length === 0 && !before?.left.length) return;

  // Type that leaves no room for the next line's ruby gets a broader line, at least in proportion.
  const breadth = breadthOf(line.units);
  const isBroad = breadth > size + HAIR && breadth * 1.5 > pitch;
  const distance = isBroad ? Math.min(breadth, (breadth * pitch) / size / 2) + pitch / 2 : pitch;
  const roomBeside = (other: FittedLine | undefined, stack: Stack): number => {
    const near = other?.units.filter((unit) => unit.along < stack.end && endOf(unit) > stack.start);
    return distance - Math.max(size / 2, Math.min(edgeOf(near ?? []), pitch - size));
  };
  for (const other of before?.left ?? []) shrink(other, roomBeside(line, other));
  for (const stack of stacks) {
    // Plain ruby always has room.
    if (stack.outer > size + HAIR)
      shrink(stack, roomBeside(stack.side === "right" ? before?.line : undefined, stack));
    if (stack.side === "right")
      for (const other of before?.left ?? [])
        if (overlap(stack, other)) share(stack, other, distance);
  }
  collect(line);
}

/** Two stacks that face each other give way, the deeper first. */
function share(right: Stack, left: Stack, distance: number): void {
  const middle = (left.inner + distance - right.inner) / 2;
  shrink(left, Math.max(middle, distance - right.outer));
  shrink(right, distance - left.outer);
}
