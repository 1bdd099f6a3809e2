// What lies at an offset.

import type { TextBuffer } from "../document/text-buffer.ts";
import type { SourceLine } from "../reader/source-line.ts";
import { childAt } from "../syntax/child-at.ts";
import { isAnnotation, type Range } from "../syntax/nodes.ts";

export interface Cursor {
  line: SourceLine;
  index: number;
  /** Where the line starts. */
  offset: number;
  /** The nodes around the character at the cursor, outermost first. */
  nodes: number[];
}

export const shifted = ({ start, end }: Range, by: number): Range => ({
  start: start + by,
  end: end + by,
});

/** Undefined after a final line break, where there is no line. */
export function cursorAt(buffer: TextBuffer, at: number): Cursor | undefined {
  const index = buffer.indexAt(at);
  const line = buffer.lines[index];
  const offset = buffer.offsetAt(index);
  if (!line || (at === buffer.length && at - offset > line.length)) return undefined;
  const nodes: number[] = [];
  for (let node = childAt(line, at - offset); node; node = childAt(line, at - offset, node))
    nodes.push(node);
  return { line, index, offset, nodes };
}

/** At most so many units, within the line. */
export const textBefore = ({ line, offset }: Cursor, at: number, most: number): string =>
  line.source.slice(Math.max(0, at - offset - most), at - offset);

/** Whether an annotation, a gaiji or a reading goes on after the cursor, which a completion would tear apart. */
export function isInsideNotation({ line, nodes, offset }: Cursor, at: number): boolean {
  const column = at - offset;
  return nodes.some((node) => {
    const type = line.type(node);
    if (type === "reading") return true;
    return (
      (isAnnotation(type) || type === "gaiji" || type === "lookalike") &&
      line.start(node) < column &&
      column < line.end(node) - 1
    );
  });
}

/** The line end that a text uses. */
export function lineBreakOf(buffer: TextBuffer): string {
  const [first] = buffer.lines;
  return first?.source.slice(first.length) || "\n";
}

/** Ever larger ranges around an offset: nodes, the line, containers, chapters. */
export function selections(buffer: TextBuffer, at: number): Range[] {
  const cursor = cursorAt(buffer, at);
  if (!cursor) return [{ start: at, end: at }];
  const { line, offset, nodes } = cursor;
  const inner = [{ start: 0, end: line.length }, ...nodes.map((node) => line.range(node))];
  const sections = buffer.sections().filter(({ start, end }) => start <= offset && offset < end);
  return [...sections.slice(-100), ...inner.map((range) => shifted(range, offset))]
    .reverse()
    .filter((range, i, all) => range.start !== all[i - 1]?.start || range.end !== all[i - 1]?.end);
}
