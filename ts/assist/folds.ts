import type { TextBuffer } from "../document/text-buffer.ts";
import type { Range } from "../syntax/nodes.ts";

export interface Fold extends Range {
  kind: "legend" | "colophon" | "chapter" | "container";
  /** Its first and last line, from 1. */
  startLine: number;
  endLine: number;
}

/** What queries/folds.scm captures, less the folds of a single line. */
export function folds(buffer: TextBuffer): Fold[] {
  return buffer
    .sections()
    .map(({ type, start, end }) => ({
      kind: type as Fold["kind"],
      start,
      end,
      startLine: buffer.indexAt(start) + 1,
      endLine: buffer.indexAt(end - 1) + 1,
    }))
    .filter(({ startLine, endLine }) => endLine > startLine);
}
