import { words } from "../../../report/words.ts";
import type { Rule } from "../rule.ts";
import { bracketsIn } from "./speech.ts";

export const stopBeforeBracket: Rule = {
  code: "stop-before-bracket",
  set: "novel",
  safe: true,
  ...words("{subject} comes just before a closing bracket", "閉じ括弧の前に {subject} があります"),
  hint: words("Remove it.", "消してください。"),
  why: words(
    "Publishers leave out the full stop at the end of speech.",
    "会話文の末尾には句点を付けないのが出版の慣例です。",
  ),
  wrong: "「行こう。」",
  right: "「行こう」",
  prose: (prose) => prose.find(/(?<![。、「『])[。、](?=[」』])/g, () => ""),
  // A comma there says that the speaker broke off.
  certain(prose) {
    const speeches = prose.isSetApart
      ? []
      : bracketsIn(prose.text).filter(({ isSpeech }) => isSpeech);
    const ends = new Set(speeches.map(({ close }) => close - 1));
    return ({ start }) => prose.line.source[start] === "。" && ends.has(prose.indexOf(start));
  },
};
