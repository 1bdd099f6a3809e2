// Where the grammar puts the legend and the colophon, and how to know that after an edit without
// parsing the text between them.

import type { SourceLine } from "../reader/source-line.ts";
import { type Engine, parseSections } from "../syntax/engine.ts";
import type { Section } from "../syntax/nodes.ts";

/** Indices of lines. Without a legend, its two are 0. */
export interface Frame {
  legendStart: number;
  legendEnd: number;
  colophonStart: number;
}

/** No fewer lines than src/scan_lines.h reads to find a legend. */
const LEGEND_REACH = 300;

/** No legend can follow a first line that opens a container, so lines after it parse as in a body. */
export const MID_TEXT = "［＃ここから］\n";

export const sourceOf = (lines: SourceLine[]): string => lines.map(({ source }) => source).join("");

/** The count of the lines that start before an offset in their text. */
function linesBefore(lines: SourceLine[], offset: number): number {
  let count = 0;
  for (let at = 0; at < offset; count++) at += lines[count].source.length;
  return count;
}

export function frameOf(lines: SourceLine[], sections: Section[]): Frame {
  const legend = sections.find(({ type }) => type === "legend");
  const colophon = sections.findLast(({ type }) => type === "colophon");
  return {
    legendStart: linesBefore(lines, legend?.start ?? 0),
    legendEnd: linesBefore(lines, legend?.end ?? 0),
    colophonStart: colophon ? linesBefore(lines, colophon.start) : lines.length,
  };
}

/** It is mostly the first line or none, so ever longer stretches are tried. */
function colophonIn(
  engine: Engine,
  lines: SourceLine[],
  from: number,
  to: number,
): number | undefined {
  for (let count = 1; from < to; from += count, count *= 8) {
    const some = lines.slice(from, Math.min(to, from + count));
    const last = parseSections(engine, MID_TEXT + sourceOf(some)).at(-1);
    if (last?.type === "colophon") return from + linesBefore(some, last.start - MID_TEXT.length);
  }
  return undefined;
}

function frameOfTop(engine: Engine, lines: SourceLine[]): Frame {
  const top = lines.slice(0, LEGEND_REACH);
  // A legend ends in a rule, so what follows the last line that could be one needs no parsing.
  top.length = top.findLastIndex(({ source }) => source[0] === "-" || source[0] === "=") + 1;
  return frameOf(top, parseSections(engine, sourceOf(top)));
}

/** `lines` are as they are now: from `index` on, `added` of them have replaced `removed`. */
export function frameAfter(
  engine: Engine,
  lines: SourceLine[],
  old: Frame,
  index: number,
  removed: number,
  added: number,
): Frame {
  const { legendStart, legendEnd } =
    index < (old.legendEnd || LEGEND_REACH) ? frameOfTop(engine, lines) : old;

  const moved = (line: number): number =>
    line < index + removed ? Math.min(line, index) : line + added - removed;
  // Of the other lines, those that were in the body are known to start no colophon.
  const unknown = [
    [0, moved(old.legendEnd)],
    [index, index + added],
    [moved(old.colophonStart), lines.length],
  ];
  let colophonStart = lines.length;
  for (const [from, to] of unknown)
    colophonStart =
      colophonIn(engine, lines, Math.max(from, legendEnd), Math.min(to, colophonStart)) ??
      colophonStart;
  return { legendStart, legendEnd, colophonStart };
}
