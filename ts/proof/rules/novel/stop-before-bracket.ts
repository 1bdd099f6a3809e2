import { words } from "../../../report/words.ts";
import type { Rule } from "../rule.ts";
import { bracketsIn } from "./speech.ts";

/** In モーニング娘。 and the groups named after it, the stop is part of the name. */
const STOP = /(?<![。、「『]|[ァ-ヴー]{3}娘)[。、](?=[」』])/g;

/** Katakana with a kanji or two after it may be such a name too. */
const NAME = /[ァ-ヴー]{3}[一-鿿]{1,2}$/;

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
  prose: (prose) => prose.find(STOP, () => ""),
  // A comma there says that the speaker broke off.
  certain(prose) {
    const speeches = prose.isSetApart
      ? []
      : bracketsIn(prose.text).filter(({ isSpeech }) => isSpeech);
    const ends = new Set(speeches.map(({ close }) => close - 1));
    return ({ start }) => {
      const at = prose.indexOf(start);
      const isName = NAME.test(prose.text.slice(Math.max(0, at - 5), at));
      return prose.line.source[start] === "。" && ends.has(at) && !isName;
    };
  },
};
