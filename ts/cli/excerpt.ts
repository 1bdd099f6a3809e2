import type stringWidth from "string-width";
import { sliceWhole } from "../encoding/slice.ts";
import { paint, printable } from "./terminal.ts";

const BEFORE = 16;
const MARKED = 30;
const AFTER = 8;

const show = (text: string): string => printable(text).replaceAll("\t", " ");

/** A line, cut to fit, with carets under `start` to `end`. */
export function excerpt(
  line: string,
  start: number,
  end: number,
  color: string,
  measure: typeof stringWidth,
): [text: string, carets: string] {
  const markedEnd = Math.min(end, start + MARKED);
  const before = (start > BEFORE ? "..." : "") + show(sliceWhole(line, start - BEFORE, start));
  const marked = show(sliceWhole(line, start, markedEnd));
  const after =
    show(sliceWhole(line, markedEnd, markedEnd + AFTER)) +
    (line.length > markedEnd + AFTER ? "..." : "");
  // Terminals for Japanese draw ※ and … wide; others narrow.
  const width = (text: string): number =>
    measure(text, { ambiguousIsNarrow: !process.env.AOZORA_AMBIGUOUS_WIDE });
  return [
    before + marked + after,
    " ".repeat(width(before)) + paint(color, "^".repeat(Math.max(1, width(marked)))),
  ];
}
