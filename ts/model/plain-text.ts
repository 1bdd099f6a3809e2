// The body as plain text, and its length.

import { isPunctuation } from "../notation/punctuation.ts";
import type { Block } from "./blocks.ts";
import { inLine, lost, NO_EMPHASIS } from "./losses.ts";
import { type Flattening, flatLines, type Piece, piecesOf } from "./pieces.ts";

export const RUBY_MODES = ["drop", "reading", "keep"] as const;
export type RubyMode = (typeof RUBY_MODES)[number];

function withRuby({ text, reading, node }: Piece, mode: RubyMode): string {
  if (reading === undefined || mode === "drop") return text;
  // A side note comments on its text; it is no reading of it.
  return mode === "keep" ? `${text}（${reading}）` : node.type === "ruby" ? reading : text;
}

/** With no bar, on punctuation: it was hardly meant as ruby. */
const isSpeech = ({ text, node }: Piece): boolean =>
  node.type === "ruby" &&
  isPunctuation(text) &&
  node.start >= 0 &&
  node.start === node.children[0].start;

/** Each line ends in LF. */
export function writeText(
  blocks: Iterable<Block>,
  mode: RubyMode,
  { onPiece, onGaiji, lose }: Flattening & { onPiece?(piece: Piece): void },
): string {
  let text = "";
  for (const line of flatLines(blocks, lose)) {
    const here = inLine(lose, line);
    for (const piece of piecesOf(line.children, { lose: here, onGaiji })) {
      if (piece.mark) here(piece.node, NO_EMPHASIS);
      if (mode !== "keep" && isSpeech(piece))
        here(piece.node, lost("ambiguous-ruby", { base: piece.text, reading: `${piece.reading}` }));
      onPiece?.(piece);
      text += withRuby(piece, mode);
    }
    text += "\n";
  }
  return text;
}

/** Without line breaks, and without marks that combine with the character before them. */
export function countCharacters(text: string): number {
  let count = 0;
  for (let i = 0; i < text.length; i++) {
    const unit = text.charCodeAt(i);
    if (unit >= 0x309b && unit < 0xd800) count++;
    else if (unit === 0xdb40) i++;
    else if (!(unit === 0x0a || (unit >= 0xdc00 && unit < 0xe000) || isCombining(unit))) count++;
  }
  return count;
}

const isCombining = (unit: number): boolean =>
  unit === 0x3099 ||
  unit === 0x309a ||
  (unit >= 0x300 && unit < 0x370) ||
  (unit >= 0xfe00 && unit < 0xfe10);
