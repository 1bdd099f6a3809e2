import type { Piece } from "../placed.ts";
import type { Figure, Strip } from "./flow.ts";

function scaled(piece: Piece, ratio: number): Piece {
  const point = { along: piece.along * ratio, across: piece.across * ratio };
  switch (piece.type) {
    case "glyph":
      return { ...piece, ...point, size: piece.size * ratio };
    case "rule":
      return {
        ...piece,
        ...point,
        to: { along: piece.to.along * ratio, across: piece.to.across * ratio },
      };
    case "anchor":
      return { ...piece, ...point };
    default:
      return { ...piece, ...point, length: piece.length * ratio, breadth: piece.breadth * ratio };
  }
}

/** The last resort for what is broader than a page, and cannot be broken. */
export const shrunk = (strip: Strip | Figure, breadth: number): Strip | Figure => ({
  ...strip,
  breadth,
  pieces: strip.pieces.map((piece) => scaled(piece, breadth / strip.breadth)),
});
