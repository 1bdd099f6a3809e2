// What lies at an offset.

import type { Source } from "../document/text-buffer.ts";
import type { Line } from "../reader/source-line.ts";
import { type Range, RECORD } from "../syntax/nodes.ts";

export interface Cursor {
  line: Line;
  index: number;
  /** Where the line starts. */
  offset: number;
  /** The nodes around the character at the cursor, outermost first. */
  nodes: number[];
}

export interface Edit extends Range {
  text: string;
}

export const shifted = ({ start, end }: Range, by: number): Range => ({
  start: start + by,
  end: end + by,
});

/** Undefined after a final line break, where there is no line. */
export function cursorAt(source: Source, at: number): Cursor | undefined {
  const index = source.indexAt(at);
  const line = source.lines[index];
  const offset = source.offsetAt(index);
  if (!line || (at === source.length && at - offset > line.length)) return undefined;
  const nodes: number[] = [];
  for (
    let node = line.root + RECORD, end = line.after(line.root);
    node < end && line.start(node) <= at - offset;
  ) {
    const inside = at - offset < line.end(node);
    if (inside) nodes.push(node);
    node = inside ? node + RECORD : line.after(node);
  }
  return { line, index, offset, nodes };
}

/** The line end that a text uses. */
export function lineBreakOf(source: Source): string {
  const [first] = source.lines;
  return first?.source.slice(first.length) || "\n";
}

/** Ever larger ranges around an offset: nodes, the line, containers, chapters. */
export function selections(source: Source, at: number): Range[] {
  const cursor = cursorAt(source, at);
  if (!cursor) return [{ start: at, end: at }];
  const { line, offset, nodes } = cursor;
  const inner = [{ start: 0, end: line.length }, ...nodes.map((node) => line.range(node))];
  const sections = source.sections().filter(({ start, end }) => start <= offset && offset < end);
  return [...sections.slice(-100), ...inner.map((range) => shifted(range, offset))]
    .reverse()
    .filter((range, i, all) => range.start !== all[i - 1]?.start || range.end !== all[i - 1]?.end);
}
