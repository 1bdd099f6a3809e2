// Where a work's header, legend, body and colophon lie.

import { isBreak, plainText } from "../model/nodes.ts";
import { readMeaning } from "../reader/read-line.ts";
import type { SourceLine } from "../reader/source-line.ts";
import type { Frame } from "./frame.ts";
import { headerLength, holdsHeading, MAX_HEADER_LINES } from "./header-lines.ts";

/** Indices of lines. A bare manuscript is all body. */
export interface Parts {
  headerEnd: number;
  /** Equal if there is no legend. */
  legendStart: number;
  legendEnd: number;
  colophonStart: number;
}

/** A work's lines and parts, as a text buffer has them. */
export interface ParsedWork {
  readonly lines: SourceLine[];
  readonly parts: Parts;
  indexOf(line: SourceLine): number;
  offsetOf(line: SourceLine): number;
}

export const isBlankLine = (line: SourceLine): boolean => line.source.trim() === "";

/** The text of a line that could be in a header: one that is not blank, and no block's. */
export function headerText(line: SourceLine): string | undefined {
  if (isBlankLine(line)) return undefined;
  const { children, delimiters } = readMeaning(line);
  const placed =
    children.some(({ type }) => isBreak(type) || type === "image") || holdsHeading(children);
  return placed || delimiters.length > 0 ? undefined : plainText(children);
}

/** With `certain`, the first line is a title whatever it reads like. */
function findHeaderEnd(lines: SourceLine[], limit: number, certain: boolean): number {
  const head = lines.slice(0, Math.min(limit, 3 * MAX_HEADER_LINES));
  const first = head.findIndex((line) => !isBlankLine(line));
  if (first < 0) return 0;
  const texts: string[] = [];
  for (const line of head.slice(first)) {
    const text = headerText(line);
    if (text === undefined) break;
    texts.push(text);
  }
  const length = headerLength(texts) || Number(certain && texts.length > 0);
  // Lines that run into the colophon are all the body that there is.
  return length === 0 || (!certain && first + length === limit) ? 0 : first + length;
}

export function findParts(
  lines: SourceLine[],
  { legendStart, legendEnd, colophonStart }: Frame,
  header?: boolean,
): Parts {
  if (legendEnd > 0) {
    return {
      headerEnd: header === false ? 0 : findHeaderEnd(lines, legendStart, true),
      legendStart,
      legendEnd,
      colophonStart,
    };
  }
  const headerEnd =
    (header ?? colophonStart < lines.length)
      ? findHeaderEnd(lines, colophonStart, header === true)
      : 0;
  return { headerEnd, legendStart: headerEnd, legendEnd: headerEnd, colophonStart };
}

/** The body's lines. In a library work, the blank lines that set it off are no part of it. */
export function bodyRange(lines: SourceLine[], parts: Parts): [from: number, to: number] {
  let from = parts.legendEnd;
  let to = parts.colophonStart;
  if (from > 0) while (from < to && isBlankLine(lines[from])) from++;
  if (to < lines.length) while (to > from && isBlankLine(lines[to - 1])) to--;
  return [from, to];
}

/** Text between the header and the legend, which belongs to the body. */
export function linesAboveLegend(lines: SourceLine[], parts: Parts): SourceLine[] {
  return lines.slice(parts.headerEnd, parts.legendStart).filter((line) => !isBlankLine(line));
}

export function inLegendOrColophon(parts: Parts, index: number): boolean {
  return (index >= parts.legendStart && index < parts.legendEnd) || index >= parts.colophonStart;
}
