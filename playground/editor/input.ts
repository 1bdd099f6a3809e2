// What may be typed or pasted.

import { EditorState } from "@codemirror/state";
import { composed } from "../../ts/document/composing.ts";
import { checkSize } from "../../ts/encoding/limits.ts";
import { showError } from "../page.ts";

const withinLimit = EditorState.changeFilter.of(({ newDoc }) => {
  try {
    checkSize(newDoc.length);
    return true;
  } catch (error) {
    showError(error);
    return false;
  }
});

/** A kana with a separate voicing mark would escape a search, and has no place in Shift_JIS. */
const composing = EditorState.transactionFilter.of((transaction) => {
  const changes: { from: number; to: number; insert: string }[] = [];
  const source = { slice: (from: number, to: number) => transaction.newDoc.sliceString(from, to) };
  transaction.changes.iterChangedRanges((_from, _to, from, to) => {
    const { start, end, text } = composed(source, {
      start: from,
      end: to,
      text: source.slice(from, to),
    });
    if (text.length < end - start) changes.push({ from: start, to: end, insert: text });
  });
  return changes.length > 0 ? [transaction, { changes, sequential: true }] : transaction;
});

export const input = [withinLimit, composing];
