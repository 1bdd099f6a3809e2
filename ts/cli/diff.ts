import { structuredPatch } from "diff";
import { paint, printable } from "./terminal.ts";

/** The hunks of a unified diff. */
export function diffLines(before: string, after: string): string[] {
  const show = (line: string): string => printable(line.replace(/\r$/, ""));
  return structuredPatch("", "", before, after, "", "", { context: 2 }).hunks.flatMap((hunk) => [
    paint("36", `@@ -${hunk.oldStart},${hunk.oldLines} +${hunk.newStart},${hunk.newLines} @@`),
    ...hunk.lines.map((line) =>
      /^[+-]/.test(line) ? paint(line[0] === "+" ? "32" : "31", show(line)) : show(line),
    ),
  ]);
}
