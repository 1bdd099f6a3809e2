// Sets the words that the book adds to its text: headings of its own, entries, running heads.

import { text } from "../../model/nodes.ts";
import type { Variant } from "../fonts/font.ts";
import type { Paragraph, SetLine, Setter } from "../lines/line.ts";
import { setLines } from "../lines/set-lines.ts";
import type { Piece, PlacedGlyph } from "../placed.ts";
import type { Strip } from "./flow.ts";

export const PLAIN: Variant = { family: "mincho", bold: false, italic: false };

export const labelLines = (
  words: string,
  size: number,
  measure: Paragraph["measure"],
  setter: Setter,
): SetLine[] =>
  setLines({ children: [text(words)], size, variant: PLAIN, align: "start", measure }, setter);

export const moved = (piece: Piece, along: number, across: number): Piece => ({
  ...piece,
  along: piece.along + along,
  across: piece.across + across,
  ...(piece.type === "rule" && {
    to: { along: piece.to.along + along, across: piece.to.across + across },
  }),
  ...(piece.type === "glyph" && { role: "mark" }),
});

export const stripOf = ({ pieces }: SetLine, breadth: number): Strip => ({
  type: "strip",
  breadth,
  pieces: pieces.map((piece) => moved(piece, 0, breadth / 2)),
});

export const gap = (breadth: number): Strip => ({ type: "strip", breadth, pieces: [] });

/** A horizontal row of glyphs from 0, with no spacing of any kind. */
export function row(
  words: string,
  size: number,
  { fonts }: Setter,
): { glyphs: PlacedGlyph[]; length: number } {
  let length = 0;
  const glyphs = fonts.shape(words, PLAIN, false).map((glyph): PlacedGlyph => {
    const along = length;
    length += glyph.advance * size;
    return { type: "glyph", glyph, size, setting: "native", role: "mark", along, across: 0 };
  });
  return { glyphs, length };
}

/** 目次 or 注, on three lines (3 行取り). */
export function partHeading(words: string, setter: Setter): Strip[] {
  const { size, pitch } = setter;
  const measure = () => ({ start: 2 * size, end: 8 * size });
  return labelLines(words, 1.2 * size, measure, setter).map((line) => ({
    ...stripOf(line, 3 * pitch),
    keepWithNext: true,
  }));
}
