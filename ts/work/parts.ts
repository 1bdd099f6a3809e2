// Where a work's header, legend, body and colophon lie.

import type { SourceLine } from "../reader/source-line.ts";
import type { Section } from "../syntax/nodes.ts";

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

const MAX_HEADER_LINES = 10;
const MAX_HEADER_WIDTH = 300;

export const isBlankLine = (line: SourceLine): boolean => line.source.trim() === "";

/** The header is the lines before the first blank one, or before the legend. */
function findHeaderEnd(lines: SourceLine[], limit: number, hasLegend: boolean): number {
  const head = lines.slice(0, Math.min(limit, hasLegend ? limit : MAX_HEADER_LINES + 1));
  const first = head.findIndex((line) => !isBlankLine(line));
  const blank = head.findIndex((line, index) => index > first && isBlankLine(line));
  if (first < 0) return 0;
  if (hasLegend) return blank < 0 ? limit : blank;
  return blank > 0 && head.slice(0, blank).every((line) => line.length <= MAX_HEADER_WIDTH)
    ? blank
    : 0;
}

export function findParts(
  lines: SourceLine[],
  sections: Section[],
  indexAt: (offset: number) => number,
  header?: boolean,
): Parts {
  void header;
  const legend = sections.find(({ type }) => type === "legend");
  const colophon = sections.find(({ type }) => type === "colophon");
  const colophonStart = colophon ? indexAt(colophon.start) : lines.length;
  if (legend) {
    const legendStart = indexAt(legend.start);
    const legendEnd = indexAt(legend.end - 1) + 1;
    return {
      headerEnd: findHeaderEnd(lines, legendStart, true),
      legendStart,
      legendEnd,
      colophonStart,
    };
  }
  const headerEnd = colophon ? findHeaderEnd(lines, colophonStart, false) : 0;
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
