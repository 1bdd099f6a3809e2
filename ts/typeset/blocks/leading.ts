// A paragraph's lines as strips that are whole lines of the grid, whatever their type (JLReq 4.5).

import type { SetLine } from "../lines/line.ts";
import type { Grid, Strip } from "../pages/flow.ts";
import { absorb, EPSILON, move, strip } from "./strips.ts";

/** No page may break within so many lines of large type. */
const LARGEST_GROUP = 4;

/** How many of the grid's lines it needs, which may be a fraction above 1. */
function rowsFor({ breadth, pieces }: SetLine, { size, pitch }: Grid): number {
  if (breadth <= size + EPSILON) return 1;
  const hasReading = pieces.some((piece) => piece.type === "glyph" && piece.role !== "text");
  // It must also leave room for the ruby of the line after it.
  const least = Math.max(breadth / 2 + size, hasReading ? breadth * 1.5 : breadth + size * 0.4);
  if (least <= pitch + EPSILON) return 1;
  const beside = hasReading ? Math.max(breadth * 0.7, breadth + size - pitch) : size * 0.6;
  return Math.max(breadth + beside, breadth + 2 * size - pitch) / pitch;
}

const wholeRows = (rows: number): number => Math.ceil(rows - EPSILON);

/** Large type has an even pitch of its own, such as three lines in four, and so returns to the grid. */
function inGroups(lines: SetLine[], rows: number, grid: Grid): Strip[] {
  let count = 1;
  const stepOf = (count: number): number => (wholeRows(rows * count) / count) * grid.pitch;
  for (let more = 2; more <= LARGEST_GROUP && rows * more <= grid.lines / 2; more++)
    if (stepOf(more) < stepOf(count) - EPSILON) count = more;
  const step = stepOf(count);
  const groups: Strip[] = [];
  for (let from = 0; from < lines.length; from += count) {
    const own = lines.slice(from, from + count);
    const group = strip(wholeRows((own.length * step) / grid.pitch) * grid.pitch);
    const before = lines.length <= count ? (group.breadth - own.length * step) / 2 : 0;
    for (const [index, { pieces }] of own.entries())
      absorb(group, strip(0, pieces), before + (index + 0.5) * step);
    groups.push(group);
  }
  return groups;
}

/** `size` is that of the paragraph's own type. */
export function onGrid(lines: SetLine[], grid: Grid, size: number): Strip[] {
  const rows = lines.map((line) => rowsFor(line, grid));
  const most = rows.reduce((one, other) => Math.max(one, other), 1);
  const isLarge = lines.every(({ breadth }) => breadth > grid.size + EPSILON && breadth < 2 * size);
  if (most > 1 && isLarge && lines.length > 1) return inGroups(lines, most, grid);
  return lines.map(({ pieces }, index) => {
    const breadth = wholeRows(rows[index]) * grid.pitch;
    return strip(breadth, move(pieces, 0, breadth / 2));
  });
}
