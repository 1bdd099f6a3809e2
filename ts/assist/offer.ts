import type { Message } from "../report/words.ts";
import type { Range } from "../syntax/nodes.ts";

/** Text, a part for the writer to fill in, or where the cursor ends up. */
export type Piece = string | { fill: string } | { cursor: true };

export interface Completion {
  label: string;
  gloss: Message;
  pieces: Piece[];
}

/** The completions that suit what is typed, and the range that each replaces. */
export interface Offer extends Range {
  typed: string;
  items: Completion[];
}

export const textOfPieces = (pieces: Piece[]): string =>
  pieces
    .map((piece) => (typeof piece === "string" ? piece : "fill" in piece ? piece.fill : ""))
    .join("");
