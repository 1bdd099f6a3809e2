// What goes into the setting of lines, and what comes out.

import type { Picture } from "../../book/pictures.ts";
import type { Inline, Note } from "../../model/nodes.ts";
import type { Report } from "../../report/report.ts";
import type { Fonts, Variant } from "../fonts/font.ts";
import type { Piece } from "../placed.ts";

/** What holds for a whole book. */
export interface Setter {
  fonts: Fonts;
  vertical: boolean;
  /** Whether 、 and 。 may stand beyond the end of a line (ぶら下げ). */
  hang: boolean;
  /** The size of the body's type, and the distance from line to line. */
  size: number;
  pitch: number;
  pictures: Map<string, Picture>;
  /** What is set in a note's place: its mark, its words, or nothing. */
  note(note: Note): Inline[];
  /** The caller adds the source and the line. */
  report(report: Report): void;
}

export interface Paragraph {
  /** Without what places lines, which the caller has taken out. Headings that share a line stay. */
  children: Inline[];
  /** Set at the end of the last line, or of a line of its own if there is no room (地付き). */
  tail?: { children: Inline[]; inset: number };
  size: number;
  variant: Variant;
  align: "justify" | "start" | "center" | "end";
  /** Where each line starts and ends, counting from 0. */
  measure(index: number): { start: number; end: number };
  /** How much further on it stands if it is one line, whose text ends at `end`. */
  shiftOf?(end: number): number;
  /** Spaces and line breaks are kept as they are, and nothing is set upright or spaced. */
  verbatim?: boolean;
}

export interface SetLine {
  /** The middle of the line is at `across` 0. */
  pieces: Piece[];
  /** Where its text ends. */
  end: number;
  /** Of its largest type or picture. Ruby and marks do not count, so they never move a line. */
  breadth: number;
}
