import type { TextBuffer } from "../document/text-buffer.ts";
import type { Range, Section } from "../syntax/nodes.ts";
import { markedHeadings } from "./outline.ts";

export interface Fold extends Range {
  kind: "legend" | "colophon" | "chapter" | "container";
  /** Its first and last line, from 1. */
  startLine: number;
  endLine: number;
}

/** Each of Markdown's headings reaches to the next of its level or above. */
function markedChapters(buffer: TextBuffer): Section[] {
  const open: (Section & { level: number })[] = [];
  return markedHeadings(buffer).map(({ level, start }) => {
    while ((open.at(-1)?.level ?? 0) >= level) open.splice(-1)[0].end = start;
    const chapter = { type: "chapter" as const, level, start, end: buffer.length };
    open.push(chapter);
    return chapter;
  });
}

/** What queries/folds.scm captures, less the folds of a single line. */
export function folds(buffer: TextBuffer): Fold[] {
  return buffer
    .sections()
    .concat(markedChapters(buffer))
    .map(({ type, start, end }) => ({
      kind: type as Fold["kind"],
      start,
      end,
      startLine: buffer.indexAt(start) + 1,
      endLine: buffer.indexAt(end - 1) + 1,
    }))
    .filter(({ startLine, endLine }) => endLine > startLine);
}
