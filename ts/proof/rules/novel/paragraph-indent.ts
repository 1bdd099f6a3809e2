import { words } from "../../../report/words.ts";
import type { Rule } from "../rule.ts";

/** A note or an item of a list starts with its own mark. */
const ITEM = /^[※＊*★☆●○◎■□◆◇▼▽▲△・→]/;

export const paragraphIndent: Rule<"better"> = {
  code: "paragraph-indent",
  set: "novel",
  bare: true,
  ...words("The paragraph has no indent", "段落の字下げがありません"),
  hint: words("Start it with a full-width space.", "行頭に全角スペースを入れてください。"),
  why: words(
    "A paragraph is indented by one character, unless it starts with a bracket, or with a mark such as ※ or ・.",
    "段落は一字下げて始めます。括弧や ※、・ などの記号で始まる行は下げません。",
  ),
  wrong: "船が出た。",
  right: "　船が出た。",
  prose(prose) {
    const { text, line } = prose;
    // Titles, verse and the marks between scenes do not end as sentences do.
    if (
      /^[　\p{Ps}\p{Pi}―…\uFFFC]/u.test(text) ||
      !/。|[！？…―][」』）]?$/.test(text) ||
      ITEM.test(text) ||
      prose.isSetApart
    )
      return [];
    const spaces = /^[ \t]*/.exec(line.source)?.[0].length ?? 0;
    const range = prose.range(0, (text.codePointAt(0) ?? 0) > 0xffff ? 2 : 1);
    const edits = () => [{ start: 0, end: spaces, text: "　" }];
    return [{ ...range, args: { better: "　" }, edits }];
  },
};
