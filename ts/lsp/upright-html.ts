// Markdown's HTML is written by markdown-it, so its short numbers are set upright afterwards.

import { mayStandUpright, uprightIn } from "../html/upright.ts";

/** Their text is not in the line. */
const BESIDE = /^<r[tp]\b/;
/** They say themselves how their text stands, or are too small for it to matter. */
const SETTLED =
  /^<(?:code|pre|su[bp]|s)\b|class="[^"]*aozora-(?:container-)?(?:combine-upright|yokogumi|unrotated|bunsu|note)/;
const BREAK = /^<\/?(?:br|p|div|li|t[dh]|h\d)\b/;
const VOID = /^<(?:br|hr|img|input|wbr)\b/;

/** `html` is our own: each `<` and `>` of its text and attributes is escaped. */
export function uprightHtml(html: string): string {
  if (!mayStandUpright(html)) return html;
  const open: string[] = [];
  const free: { at: number; start: number; end: number }[] = [];
  let text = "";
  for (const { 0: piece, index } of html.matchAll(/<[^>]*>|[^<]+/g)) {
    if (piece.startsWith("<")) {
      if (BREAK.test(piece)) text += "\n";
      if (piece.startsWith("</")) open.pop();
      else if (!VOID.test(piece)) open.push(piece);
    } else if (!open.some((tag) => BESIDE.test(tag))) {
      if (!open.some((tag) => SETTLED.test(tag)))
        free.push({ at: index, start: text.length, end: text.length + piece.length });
      text += piece;
    }
  }
  let [written, done, next] = ["", 0, 0];
  for (const { 0: found, index } of uprightIn(text)) {
    while (next < free.length && free[next].end < index + found.length) next++;
    if (next === free.length || free[next].start > index) continue;
    const at = free[next].at + index - free[next].start;
    written += `${html.slice(done, at)}<span class="aozora-combine-upright">${found}</span>`;
    done = at + found.length;
  }
  return written + html.slice(done);
}
