// Markdown's tables (JLReq 4.4), and lines that are to be kept as they were typed.

import type { Block } from "../../model/blocks.ts";
import type { Strip } from "../pages/flow.ts";
import type { Piece } from "../placed.ts";
import {
  type Context,
  type Fill,
  inVariant,
  roomOf,
  SMALL,
  scaled,
  squared,
  stripsOf,
} from "./context.ts";
import type { MarkdownBlock, SetBlocks } from "./lists.ts";
import { naturalLength } from "./paragraphs.ts";
import { EPSILON, move, ruleAcross, ruleAlong, sideBySide, strip } from "./strips.ts";

/** In characters, without the half character on each side. */
const NARROWEST = 3;
/** How far type shrinks to keep its lines whole. */
export const SMALLEST = 0.7;

/** The context in which no line of `fill` wraps, if somewhat smaller type is enough for that. */
export function unwrapped(context: Context, fill: Fill): Context {
  if (context.ledger.inTrial) return context;
  const room = roomOf(context);
  const full = naturalLength(context, fill);
  if (full <= room + EPSILON || full * SMALLEST > room) return context;
  // Indents do not shrink with the type.
  const least = naturalLength(scaled(context, SMALLEST), fill);
  if (least > room) return context;
  return scaled(context, SMALLEST + ((1 - SMALLEST) * (room - least)) / (full - least + EPSILON));
}

/** Lines that are aligned with spaces would fall apart if they wrapped or were spread. */
export function setUnwrapped(outer: Context, fill: Fill): void {
  fill(unwrapped({ ...outer, align: outer.align === "justify" ? "start" : outer.align }, fill));
}

function rowsIn(block: Block): MarkdownBlock[][] {
  if (block.type !== "markdown_block") return [];
  return block.tag === "tr" ? [block.children as MarkdownBlock[]] : block.children.flatMap(rowsIn);
}

/** Short columns get what they want, and the others share the rest. All counts are whole characters. */
export function columnWidths(wanted: number[], room: number): number[] {
  const widths = [...wanted];
  const order = [...wanted.keys()].sort((a, b) => wanted[a] - wanted[b]);
  let left = room;
  for (const [done, index] of order.entries()) {
    widths[index] = Math.max(1, Math.min(wanted[index], Math.floor(left / (order.length - done))));
    left -= widths[index];
  }
  return widths;
}

/** Columns that do not fit side by side go into a further table. */
function bandsOf(wanted: number[], room: number): [from: number, to: number][] {
  const bands: [number, number][] = [];
  let used = Number.POSITIVE_INFINITY;
  for (const [index, width] of wanted.entries()) {
    const least = Math.min(width, NARROWEST) + 1;
    if (used + least > room) {
      bands.push([index, index]);
      used = 0;
    }
    bands[bands.length - 1][1]++;
    used += least;
  }
  return bands;
}

/** Ruby in a row's first line would touch the rule before it. */
function clearOfRule(row: Strip, size: number): void {
  const readings = row.pieces.filter((piece) => piece.type === "glyph" && piece.role !== "text");
  const isBefore = ({ across }: Piece): boolean => across < row.breadth / 2;
  if (readings.some(({ across }) => across < size / 2) && readings.every(isBefore))
    move(row.pieces, 0, size / 4);
}

export function setTable(table: MarkdownBlock, outer: Context, setBlocks: SetBlocks): void {
  const context: Context = {
    ...scaled(squared(outer), SMALL),
    setter: { ...outer.setter, hang: false },
  };
  const { stack, grid, size, first: start } = context;
  const rows = rowsIn(table);
  const fillOf =
    (cell: MarkdownBlock | undefined): Fill =>
    (within) =>
      setBlocks(
        cell?.children ?? [],
        cell?.tag === "th" ? inVariant(within, { bold: true }) : within,
      );
  const wanted: number[] = [];
  for (const row of rows)
    for (const [index, cell] of row.entries()) {
      const most = roomOf(context);
      const length = context.ledger.inTrial ? most : naturalLength(context, fillOf(cell), most);
      wanted[index] = Math.max(wanted[index] ?? 1, Math.ceil(length / size - EPSILON));
    }

  const room = Math.floor(roomOf(context) / size + EPSILON);
  const padding = room < 2 ? 0 : size / 2;
  for (const [from, to] of bandsOf(wanted, room)) {
    const edges = [start];
    for (const width of columnWidths(wanted.slice(from, to), room - (to - from)))
      edges.push(edges[edges.length - 1] + width * size + 2 * padding);
    const end = edges[edges.length - 1];
    stack.gap();
    for (const row of rows) {
      const cells = edges.slice(1).map((edge, index) => {
        const first = edges[index] + padding;
        const cell: Context = {
          ...context,
          first,
          rest: first,
          end: edge - padding,
          align: "start",
        };
        return stripsOf(cell, fillOf(row[from + index]));
      });
      const strips = sideBySide([...cells, [strip(grid.pitch)]], grid.lines * grid.pitch);
      clearOfRule(strips[0], size);
      const last = strips[strips.length - 1];
      strips[0].pieces.push(ruleAlong(0, start, end));
      last.pieces.push(ruleAlong(last.breadth, start, end));
      for (const each of strips) {
        for (const edge of edges) each.pieces.push(ruleAcross(edge, 0, each.breadth));
        // A short row is not cut, and the head stays with the first row.
        each.keepWithNext = each === last ? row[0]?.tag === "th" : strips.length <= grid.lines / 3;
        stack.add(each);
      }
    }
    stack.gap();
  }
}
