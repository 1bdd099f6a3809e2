// The semantic tokens that a client has, line by line, so that a delta costs the lines that changed.

import type { SemanticTokensEdit } from "vscode-languageserver";
import { type Changes, replaced } from "../document/changes.ts";

/** The numbers of a token: the steps in line and column from the one before, length, type, modifiers. */
const SIZE = 5;

/** A line's tokens as the protocol has them, but that the first has no step in line. */
export type Row = readonly number[];

/** `gap` is the step from the last line with tokens to the first row. */
export function joinRows(rows: Row[], gap: number): number[] {
  const data: number[] = [];
  for (const row of rows) {
    if (row.length > 0) {
      data.push(gap);
      for (let at = 1; at < row.length; at++) data.push(row[at]);
      gap = 0;
    }
    gap++;
  }
  return data;
}

function difference(old: number[], data: number[], start: number): SemanticTokensEdit[] {
  const most = Math.min(old.length, data.length);
  let [head, tail] = [0, 0];
  while (head < most && old[head] === data[head]) head++;
  head -= head % SIZE;
  while (head + tail < most && old[old.length - tail - 1] === data[data.length - tail - 1]) tail++;
  tail -= tail % SIZE;
  const edit = {
    start: start + head,
    deleteCount: old.length - head - tail,
    data: data.slice(head, data.length - tail),
  };
  return edit.deleteCount + edit.data.length > 0 ? [edit] : [];
}

export class TokenRows {
  /** Of the last answer. */
  resultId: string | undefined;
  readonly #changes: Changes;
  readonly #read: (index: number) => Row;
  #rows: Row[] = [];
  /** The line of the last change, and how many numbers come before it. The next is mostly near. */
  #place = { index: 0, start: 0 };

  constructor(changes: Changes, read: (index: number) => Row) {
    this.#changes = changes;
    this.#read = read;
  }

  all(): number[] {
    this.#update();
    return joinRows(this.#rows, 0);
  }

  /** What has changed since the last call of this or of `all`. */
  edits(): SemanticTokensEdit[] {
    const change = this.#update();
    if (!change) return [];
    const { from, old, fresh } = change;
    const rows = this.#rows;
    let [before, after] = [from - 1, from + fresh.length];
    while (before > 0 && rows[before].length === 0) before--;
    const gap = from - Math.max(0, before);
    if (old.length !== fresh.length || old.some((row, at) => !row.length !== !fresh[at].length)) {
      // The next token is at another distance from the one before it.
      for (let row: Row = []; row.length === 0 && after < rows.length; after++) {
        row = rows[after].slice(0, SIZE);
        old.push(row);
        fresh.push(row);
      }
    }
    return difference(joinRows(old, gap), joinRows(fresh, gap), this.#place.start);
  }

  #update(): { from: number; old: Row[]; fresh: Row[] } | undefined {
    const change = this.#changes.take();
    if (!change) return undefined;
    const { from, to, oldTo } = change;
    const place = this.#place;
    while (place.index < from) place.start += this.#rows[place.index++].length;
    while (place.index > from) place.start -= this.#rows[--place.index].length;
    const old = this.#rows.slice(from, oldTo);
    const fresh = Array.from({ length: to - from }, (_, at) => this.#read(from + at));
    this.#rows = replaced(this.#rows, from, oldTo, fresh);
    return { from, old, fresh };
  }
}
