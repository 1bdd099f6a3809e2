// Headings on lines of their own (別行見出し, JLReq 4.1.6), and in a window (窓見出し, 4.1.10).

import { type Inline, plainText, type Styled } from "../../model/nodes.ts";
import { type Context, type Fill, inVariant, roomOf, scaled, stripsOf } from "./context.ts";
import { markHeading, naturalLength, paragraphStrips, setParagraph } from "./paragraphs.ts";
import { absorb, breadthOf, EPSILON, move, strip } from "./strips.ts";

export type Heading = Extract<Styled, { type: "heading" }>;

const SCALES = { 1: 1.4, 2: 1.2, 3: 1 };
/** A heading in the size of the text stands out by its face, as one within a line does. */
const GOTHIC = { family: "gothic" } as const;

/**
 * 行取り: a large heading is centred in four lines, a medium one in three, and a small one is the
 * second of two. Blank lines that the writer has left beside it count among them.
 */
export function setHeading(level: Heading["level"], words: string, context: Context, fill: Fill) {
  const { stack, grid, ledger } = context;
  const bookmark = ledger.bookmark(level, words);
  const type = inVariant(scaled(context, SCALES[level]), level < 3 ? { bold: true } : GOTHIC);
  const strips = stripsOf(
    { ...type, align: type.align === "justify" ? "start" : type.align },
    fill,
  );
  if (strips.length === 0) return;
  if (level === 1 && breadthOf(strips) < grid.pitch + EPSILON && grid.lines > 3) {
    move(strips[0].pieces, 0, grid.pitch / 2);
    strips[0].breadth += grid.pitch;
  }
  if (bookmark) markHeading(strips[0], bookmark, context.first, true);
  // At the head of a section, it keeps its whole 行取り.
  if (stack.isEmpty && level < 3 && !context.enclosed && grid.lines > 8)
    stack.add({ ...strip(grid.pitch), keepWithNext: true });
  stack.gap();
  for (const each of strips) {
    stack.add(each);
    stack.hold();
  }
  if (level < 3) stack.gap();
}

/** Up to six characters are one line, up to twenty are two, and more are three. */
const linesFor = (characters: number): number => (characters <= 6 ? 1 : characters <= 20 ? 2 : 3);

/**
 * Opens a window for the heading, and sets `text` beside it. Returns false, and sets nothing, if
 * the window would leave too little room.
 */
export function setWindow(heading: Heading, context: Context, text: Fill): boolean {
  const { stack, grid, ledger, size } = context;
  const start = Math.min(context.first, context.rest);
  const type = inVariant(context, GOTHIC);
  const words: Inline[] = heading.children;
  const whole = naturalLength(type, (free) => setParagraph(words, free)) / size;
  const isBroken = plainText(words, "\n").includes("\n");
  const characters = Math.ceil(whole / (isBroken ? 1 : linesFor(whole)) - 0.05);
  const length = Math.max(1, characters) * size;
  if (length + size > roomOf(context) / 2) return false;
  const within = (end: number): Context => ({
    ...type,
    first: start,
    rest: start,
    end,
    denied: 0,
    align: "start",
  });
  stack.closeWindow();
  const count = (end: number) => ledger.trial(() => paragraphStrips(words, within(end)).length);
  // Kinsoku may push a character into a further line.
  const end = start + length + (!isBroken && count(start + length) > linesFor(whole) ? size : 0);
  if (count(end) + 1 > grid.lines / 2) return false;

  const bookmark = ledger.bookmark(heading.level, plainText(words));
  const lines = paragraphStrips(words, within(end));
  const isPlain = lines.every(({ pieces, breadth }) =>
    pieces.every(
      (piece) => piece.type === "glyph" && piece.role === "text" && breadth === grid.pitch,
    ),
  );
  // Without ruby, its lines stand closer than the text's.
  const step = isPlain ? Math.min(grid.pitch, size * 1.35) : undefined;
  const block = strip(0);
  let offset = 0;
  for (const line of lines) {
    absorb(block, line, offset);
    offset += step ?? line.breadth;
  }
  const rows = Math.max(
    2,
    Math.ceil(block.breadth / grid.pitch + (lines.length > 1 ? 0.5 : 0) - EPSILON),
  );
  move(block.pieces, 0, (rows * grid.pitch - block.breadth) / 2);
  if (bookmark) markHeading(block, { ...bookmark, runIn: true }, start, true);
  block.breadth = 0;
  stack.window = {
    rows,
    start: start + Math.ceil((end - start) / grid.size + 1 - EPSILON) * grid.size,
    heading: block,
  };
  text(context);
  return true;
}
