import { words } from "../../../report/words.ts";
import type { Rule } from "../rule.ts";

export const missingBar: Rule<"subject"> = {
  code: "missing-bar",
  set: "transcriber",
  ...words(
    "The reading is too short for all of {subject}",
    "{subject} 全体のルビにしては短すぎます",
  ),
  hint: words("Put ｜ where its text starts.", "ルビのかかる文字の前に ｜ を入れてください。"),
  why: words(
    "Without a bar, a reading covers every kanji before it (work manual, 4-1).",
    "｜ がないと、ルビは直前の漢字すべてにかかります（作業マニュアル 4-1）。",
  ),
  wrong: "　武州青梅《おうめ》の宿。",
  right: "　武州｜青梅《おうめ》の宿。",
  prose: ({ rubies }) =>
    rubies
      // A few words have fewer kana than kanji, such as 百舌鳥.
      .filter(
        ({ node, base, reading }) =>
          base.length > Math.max(3, reading.length) ||
          (base.length > 1 + reading.length && node.children.length === 1),
      )
      .filter(
        ({ node, base, reading }) =>
          node.start === node.children[0].start &&
          /^[一-鿿々]+$/.test(base) &&
          /^[ぁ-ゖ]+$/.test(reading),
      )
      .map(({ node: { start, end }, base }) => ({ start, end, args: { subject: base } })),
};
