// Most keystrokes are in paragraphs of prose, which mean the same wherever they stand.

import type { Edit } from "../../syntax/edit.ts";
import type { Range } from "../../syntax/nodes.ts";

/** Every block's marker is ASCII. Tags, comments, links and notes depend on other paragraphs. */
const NO_PROSE = /[<>[\]\u2028\u2029]|^(?:[\t\v\f -~]|\s(?<![\r\n])[^\S\r\n]*$)/m;
/** Up to a paragraph that follows an empty line. */
const PARTING = /(?:\r\n|\n|\r(?!\n)){2,}/g;
const MATTER_END = /[\r\n](?:---|\.\.\.|\+\+\+) *(?=[\r\n]|$)/;

const isBreak = (unit: string): boolean => unit === "\n" || unit === "\r";

/** Of the paragraph that holds the last character before an offset. */
function paragraphStart(text: string, offset: number): number {
  for (let at = offset - 1; at > 1; at--) {
    if (isBreak(text[at]) || !isBreak(text[at - 1])) continue;
    if (isBreak(text[text.startsWith("\r\n", at - 2) ? at - 3 : at - 2])) return at;
  }
  return 0;
}

/**
 * The paragraphs around an edit, if they look like prose both before and after it. Unless they are
 * inside code or a comment, the edit then changes nothing beyond them.
 */
export function proseAround(text: string, edit: Edit): Range | undefined {
  const start = paragraphStart(text, edit.start);
  PARTING.lastIndex = edit.end;
  const end = PARTING.test(text) ? PARTING.lastIndex : text.length;
  const edited = text.slice(start, edit.start) + edit.text + text.slice(edit.end, end);
  if (NO_PROSE.test(text.slice(start, end)) || NO_PROSE.test(edited)) return undefined;
  // What stands between two rules at the top decides whether they are front matter.
  if (/^(?:---|\+\+\+)/.test(text) && text.search(MATTER_END) >= start) return undefined;
  // A CR that comes to stand before an LF takes a line break away.
  if (text[edit.end] === "\n" && (edit.text.at(-1) ?? text[edit.start - 1]) === "\r")
    return undefined;
  return { start, end };
}
