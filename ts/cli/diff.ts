import { structuredPatch } from "diff";
import { paint, printable } from "./terminal.ts";

const CONTEXT = 2;
const COLORS: Record<string, string> = { "@": "36", "+": "32", "-": "31" };

/** The hunks of a unified diff. Its cost grows with the square of the lines that differ. */
export const diffLines = (before: string, after: string): string[] =>
  structuredPatch("", "", before, after, "", "", { context: CONTEXT }).hunks.flatMap((hunk) => [
    `@@ -${hunk.oldStart},${hunk.oldLines} +${hunk.newStart},${hunk.newLines} @@`,
    ...hunk.lines,
  ]);

/** The same for edits within lines, where each line is known to stand in its old place. */
export function diffEdited(before: string, after: string): string[] {
  const [old, fresh] = [before, after].map((text) => text.match(/[^\n]*\n|[^\n]+/g) ?? []);
  if (old.length !== fresh.length) return diffLines(before, after);
  const changed = old.flatMap((line, index) => (line === fresh[index] ? [] : index));
  const rows: string[] = [];
  const add = (sign: string, lines: string[], from: number, to: number): void => {
    for (const line of lines.slice(from, to))
      rows.push(
        ...(line.endsWith("\n")
          ? [sign + line.slice(0, -1)]
          : [sign + line, "\\ No newline at end of file"]),
      );
  };
  for (let first = 0, last = 0; first < changed.length; first = ++last) {
    while (changed[last + 1] - changed[last] <= 2 * CONTEXT + 1) last++;
    const [from, to] = [
      Math.max(0, changed[first] - CONTEXT),
      Math.min(old.length, changed[last] + CONTEXT + 1),
    ];
    rows.push(`@@ -${from + 1},${to - from} +${from + 1},${to - from} @@`);
    for (let start = from, end = from; start < to; start = end) {
      const same = old[start] === fresh[start];
      while (end < to && (old[end] === fresh[end]) === same) end++;
      add(same ? " " : "-", old, start, end);
      if (!same) add("+", fresh, start, end);
    }
  }
  return rows;
}

export const showDiff = (lines: string[]): string[] =>
  lines.map((line) => {
    const shown = printable(line.replace(/\r$/, ""));
    return COLORS[line[0]] ? paint(COLORS[line[0]], shown) : shown;
  });
