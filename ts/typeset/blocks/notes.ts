// Takes notes out of the text, as the EPUB does. Each leaves a numbered link, and links back to it.

import type { NoteMode } from "../../html/end-notes.ts";
import { footnoteText, type Inline, NOWHERE, type Note, text } from "../../model/nodes.ts";
import type { Piece } from "../placed.ts";

/** Which input and line something comes from. */
export interface Origin {
  source: number;
  line: number | undefined;
}

export interface EndNote extends Origin {
  body: string;
}

/** A longer note is no remark, and stays where it is. */
const LONGEST = 10_000;

const NOTE = "#note-";

/** Takes small raised type, which is 0.6 em, to half an em. A mark then fills one cell, and its line stays solid. */
const IN_ONE_CELL = { type: "size", direction: "smaller", amount: (1 - 0.5 / 0.6) / 0.12 } as const;

const inSmallType = (words: string): Inline => ({
  type: "size",
  direction: "smaller",
  amount: 2,
  children: [text(words)],
  ...NOWHERE,
});

export function noteLabel(number: number, vertical: boolean): Inline[] {
  const digits = text(String(number));
  const upright = vertical && number < 1000;
  return [text("＊"), upright ? { type: "upright", children: [digits], ...NOWHERE } : digits];
}

export class Notes {
  readonly atEnd: EndNote[] = [];
  readonly #mode: NoteMode;
  readonly #vertical: boolean;

  constructor(mode: NoteMode, vertical: boolean) {
    this.#mode = mode;
    this.#vertical = vertical;
  }

  /** What is set in a note's place. The author's own footnote is never left out. */
  take(note: Note, origin: Origin): Inline[] {
    const { value, footnote } = note;
    if (this.#mode === "none" && !footnote) return [];
    if (this.#mode === "inline" || (!footnote && value.length > LONGEST))
      return [inSmallType(footnote ? footnoteText(note) : `［＃${value}］`)];
    const number = this.atEnd.push({ body: value, ...origin });
    const mark: Inline = {
      type: "script",
      placement: this.#vertical ? "right" : "super",
      children: [{ ...IN_ONE_CELL, children: noteLabel(number, this.#vertical), ...NOWHERE }],
      ...NOWHERE,
    };
    return [{ type: "link", url: NOTE + number, children: [mark], ...NOWHERE }];
  }
}

/** Adds an anchor to each mark among the pieces, for its note to link back to. */
export function anchorMarks(pieces: Piece[], anchored: Set<string>): void {
  for (const piece of pieces) {
    if (piece.type !== "link" || !piece.target.startsWith(NOTE)) continue;
    const id = `mark-${piece.target.slice(NOTE.length)}`;
    if (!anchored.has(id))
      pieces.push({ type: "anchor", id, along: piece.along, across: piece.across });
    anchored.add(id);
  }
}
