// Denden Markdown's page break and upright text. Its ruby is in web-ruby.ts.

import type { MarkdownIt, StateBlock, StateInline } from "markdown-it";

/** Straight under a line of text, it still underlines a heading. */
export function pageBreak(state: StateBlock, row: number): boolean {
  const line = state.src.slice(state.bMarks[row] + state.tShift[row], state.eMarks[row]);
  if (!/^={3,}\s*$/.test(line)) return false;
  state.line = row + 1;
  Object.assign(state.push("aozora_line", "", 0), {
    content: "［＃改ページ］",
    map: [row, row + 1],
  });
  return true;
}

/** Not a power such as 2^10^, nor a face such as (^o^). */
export const UPRIGHT =
  /(?<![A-Za-z\d^])(?!(?<=[(（*])\^[A-Za-z0.]\^|\^[A-Za-z0.]\^[)）;*])\^([A-Za-z\d０-９!?！？.]{1,4})\^/y;

function upright(state: StateInline, silent: boolean): boolean {
  if (state.src[state.pos] !== "^") return false;
  UPRIGHT.lastIndex = state.pos;
  const found = UPRIGHT.exec(state.src);
  if (!found || UPRIGHT.lastIndex > state.posMax) return false;
  if (!silent) {
    state.push("upright_open", "span", 1).attrSet("class", "aozora-combine-upright");
    state.push("text", "", 0).content = found[1];
    state.push("upright_close", "span", -1);
  }
  state.pos += found[0].length;
  return true;
}

export function addDenden(md: MarkdownIt): void {
  md.block.ruler.before("lheading", "denden_page_break", pageBreak);
  md.inline.ruler.before("emphasis", "denden_upright", upright);
}
