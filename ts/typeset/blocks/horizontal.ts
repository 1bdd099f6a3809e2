// Horizontal text on a vertical page: a 横組み block, and a caption under its picture.

import type { Strip } from "../pages/flow.ts";
import type { Piece, Point } from "../placed.ts";
import { type Context, type Fill, roomOf, squared, stripsOf, styled } from "./context.ts";
import { naturalLength } from "./paragraphs.ts";
import { EPSILON, strip } from "./strips.ts";
import { SMALLEST, setUnwrapped } from "./tables.ts";

/** In characters. A narrower block is harder to read than one that lies on its side. */
export const NARROWEST = 8;

const JAPANESE = /[\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Han}]/gu;

/** For horizontal lines of this width, which follow each other along the page's own lines. */
export function horizontally(context: Context, width: number, pitch: number): Context {
  const { setter, grid } = context;
  const characters = Math.floor(width / grid.size + EPSILON);
  const lines = Math.floor(roomOf(context) / pitch + EPSILON);
  return {
    ...context,
    setter: { ...setter, vertical: false, hang: false, pitch },
    grid: { ...grid, pitch, characters, lines },
    first: 0,
    rest: 0,
    end: width,
    denied: 0,
  };
}

/** Horizontal strips as the pieces of one vertical strip. `corner` is their top left. */
export function standing(lines: Strip[], corner: Point): Piece[] {
  let top = corner.along;
  const turn = ({ along, across }: Point): Point => ({
    along: top + across,
    across: corner.across - along,
  });
  const stand = (piece: Piece): Piece => {
    const point = turn(piece);
    if (piece.type === "glyph") return { ...piece, ...point, setting: "upright" };
    if (piece.type === "rule") return { ...piece, ...point, to: turn(piece.to) };
    if (piece.type === "anchor") return { ...piece, ...point };
    const { length, breadth } = piece;
    return { ...piece, ...point, across: point.across - length, length: breadth, breadth: length };
  };
  return lines.flatMap(({ pieces, breadth }) => {
    const stood = pieces.map(stand);
    top += breadth;
    return stood;
  });
}

/** As many lines as fit along the page's line make one strip. */
function addStanding(lines: Strip[], width: number, context: Context): void {
  const { stack, grid, first, end } = context;
  const breadth = Math.ceil((width + grid.pitch - grid.size) / grid.pitch - EPSILON) * grid.pitch;
  for (let from = 0; from < lines.length; ) {
    let [to, height] = [from + 1, lines[from].breadth];
    for (; to < lines.length && height + lines[to].breadth <= end - first + EPSILON; to++)
      height += lines[to].breadth;
    const own = lines.slice(from, to);
    const along = first + Math.max(0, end - first - height) / 2;
    const whole = strip(breadth, standing(own, { along, across: (breadth + width) / 2 }));
    whole.headings = own.flatMap(({ headings }) => headings ?? []);
    stack.gap();
    stack.add(whole);
    stack.gap();
    from = to;
  }
}

/**
 * Japanese text stands upright in horizontal lines. Latin text and a short formula lie on their
 * side, as in printed books, and so does a diagram that only the page's own lines can hold.
 */
export function setHorizontal(words: string, outer: Context, fill: Fill): void {
  const context = squared(outer);
  const { grid, ledger, size, setter } = context;
  const turned = () => setUnwrapped(styled(outer, { type: "horizontal" }), fill);
  const widest = (grid.lines - (context.enclosed ? 2 : 0) - 1) * grid.pitch + grid.size;
  const isJapanese = 3 * (words.match(JAPANESE)?.length ?? 0) > words.replace(/\s/g, "").length;
  const hasRoom = Math.min(widest, roomOf(context)) >= NARROWEST * size;
  if (!setter.vertical || !isJapanese || !hasRoom || ledger.inTrial) {
    turned();
    return;
  }
  const within = (width: number) => horizontally(context, width, grid.pitch);
  const natural = naturalLength(within(widest), fill, 4 * Math.max(widest, roomOf(context)));
  const wrapsIn = (room: number): boolean => natural * SMALLEST > room;
  const width = Math.min(Math.ceil(natural / size + 0.4), Math.floor(widest / size)) * size;
  const set = () => stripsOf(within(width), (inner) => setUnwrapped(inner, fill));
  if (wrapsIn(widest) ? !wrapsIn(roomOf(context)) : ledger.trial(set).length < 3) turned();
  else addStanding(set(), width, context);
}
