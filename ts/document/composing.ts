// A buffer has its kana composed, as a fresh parse does, whatever an editor has typed into it.

import { composeKana, DECOMPOSED } from "../encoding/input.ts";
import type { Edit } from "../syntax/edit.ts";

/** Not every kana joins a mark: か゚ has no single character. */
const joins = (pair: string): boolean => pair.length === 2 && composeKana(pair) !== pair;

/** The edit with its kana composed. It takes in a kana before it, or a mark after it, that joins. */
export function composed(source: { slice(start: number, end: number): string }, edit: Edit): Edit {
  let { start, end, text } = edit;
  const [before, after] = [source.slice(Math.max(0, start - 1), start), source.slice(end, end + 1)];
  if (joins(before + (text[0] ?? after))) [start, text] = [start - 1, before + text];
  if (joins(text.slice(-1) + after)) [end, text] = [end + 1, text + after];
  return { start, end, text: composeKana(text) };
}

/** Where a column of a composed line lies in the line as it is typed. */
export function typedColumn(typed: string, column: number): number {
  let at = column;
  for (const { 0: pair, index } of typed.matchAll(DECOMPOSED)) {
    if (index >= at) break;
    if (joins(pair)) at++;
  }
  return at;
}
