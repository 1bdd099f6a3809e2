// A text in another format is parsed with all that is not prose masked, character for character. So
// every place in the buffer is the same place in the file.

import type { SourceLine } from "../reader/source-line.ts";
import type { Edit } from "../syntax/edit.ts";
import type { Range } from "../syntax/nodes.ts";

/** Masks what the reader never sees: markers, tags, comments and a link's target. */
export const MARKUP = "\u2063";
/** Masks what the reader sees, but is no prose: code and URLs. */
export const LITERAL = "\uFFFC";

/** What a line is part of. A number is a heading's level. */
export type LineRole = "paragraph" | "apart" | number;

export interface Masked {
  /** As long as the text, with the same line breaks. */
  text: string;
  /** For each line. */
  roles: LineRole[];
}

export interface MaskedLine extends SourceLine {
  written?: string;
  role?: LineRole;
}

/** The line as the file has it, with its break. */
export const writtenOf = (line: MaskedLine): string => line.written ?? line.source;

export const writtenContent = (line: MaskedLine): string => writtenOf(line).slice(0, line.length);

export const roleOf = (line: MaskedLine): LineRole => line.role ?? "paragraph";

export const withoutMarkup = (text: string): string => text.replaceAll(MARKUP, "");

const isMaskedAt = (line: SourceLine, at: number): boolean =>
  line.source[at] !== writtenOf(line)[at];

/** Whether a stretch of a line holds masks and nothing else. */
export const isAllMasked = (line: MaskedLine, { start, end }: Range): boolean =>
  line.written !== undefined &&
  isMaskedAt(line, start) &&
  /^[\u2063\uFFFC]+$/.test(line.source.slice(start, end));

/** Whether an edit, at offsets in a line, could change anything but prose. It must not be made. */
export function touchesMask(line: MaskedLine, { start, end, text }: Edit): boolean {
  if (line.written === undefined) return false;
  if (text.includes(MARKUP) || text.includes(LITERAL)) return true;
  if (line.source.slice(start, end) !== line.written.slice(start, end)) return true;
  if (start >= line.length && start < end) return false;
  const [before, after] = [isMaskedAt(line, start - 1), isMaskedAt(line, end)];
  if (start === 0 && end === 0) return after && roleOf(line) !== "paragraph";
  // A space beside ** undoes the emphasis, and whatever is added beside a URL may join it.
  if (start === end) return text !== "" && (before || after);
  return (before && /^\s/.test(text)) || (after && /\s$/.test(text));
}
