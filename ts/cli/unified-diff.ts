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

const linesOf = (text: string): string[] => text.match(/[^\n]*\n|[^\n]+/g) ?? [];

/** Joins pieces until both sides end a line, since `patch` knows only LF. */
function wholeLines(pieces: string[][]): string[][] {
  const joined = [["", ""]];
  // Asking the joined text how it ends would copy all of it each time.
  let [oldEnds, freshEnds] = [false, true];
  for (const [old, fresh] of pieces) {
    if (oldEnds && freshEnds) {
      joined.push(["", ""]);
      oldEnds = false;
    }
    const last = joined[joined.length - 1];
    last[0] += old;
    last[1] += fresh;
    if (old !== "") oldEnds = old.endsWith("\n");
    if (fresh !== "") freshEnds = fresh.endsWith("\n");
  }
  return joined.filter(([old, fresh]) => old !== "" || fresh !== "");
}

/** The same where it is known what each piece of a text has become, at a linear cost. */
export function diffEdited(pieces: [old: string, fresh: string][]): string[] {
  const pairs = wholeLines(pieces);
  const isSame = (index: number): boolean => pairs[index][0] === pairs[index][1];
  const changed = [...pairs.keys()].filter((index) => !isSame(index));
  const side = (which: number, from: number, to: number): string[] =>
    pairs.slice(from, to).flatMap((pair) => linesOf(pair[which]));
  const rows: string[] = [];
  const add = (sign: string, lines: string[]): void => {
    for (const line of lines)
      rows.push(
        ...(line.endsWith("\n")
          ? [sign + line.slice(0, -1)]
          : [sign + line, "\\ No newline at end of file"]),
      );
  };
  const before = [0, 0];
  for (let first = 0, last = 0, done = 0; first < changed.length; first = ++last) {
    while (changed[last + 1] - changed[last] <= 2 * CONTEXT + 1) last++;
    const [from, to] = [
      Math.max(0, changed[first] - CONTEXT),
      Math.min(pairs.length, changed[last] + CONTEXT + 1),
    ];
    const [old, fresh] = [0, 1].map((which) => {
      const [start, { length }] = [
        before[which] + side(which, done, from).length,
        side(which, from, to),
      ];
      before[which] = start + length;
      return `${start + Math.sign(length)},${length}`;
    });
    rows.push(`@@ -${old} +${fresh} @@`);
    for (let start = from, end = from; start < to; start = end) {
      while (end < to && isSame(end) === isSame(start)) end++;
      add(isSame(start) ? " " : "-", side(0, start, end));
      if (!isSame(start)) add("+", side(1, start, end));
    }
    done = to;
  }
  return rows;
}

export const showDiff = (lines: string[]): string[] =>
  lines.map((line) => {
    const shown = printable(line.replace(/\r$/, ""));
    return COLORS[line[0]] ? paint(COLORS[line[0]], shown) : shown;
  });
