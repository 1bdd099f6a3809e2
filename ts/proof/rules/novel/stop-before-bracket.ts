import type { Rule } from "../rule.ts";

export const stopBeforeBracket: Rule = {
  code: "stop-before-bracket",
  set: "novel",
  safe: true,
  en: {
    message: "{} stands before a closing bracket",
    hint: "Remove it.",
    why: "Publishers leave out the full stop at the end of speech.",
  },
  ja: {
    message: "閉じ括弧の前に {} があります",
    hint: "消してください。",
    why: "会話文の末尾には句点を付けないのが出版の慣例です。",
  },
  wrong: "「行こう。」",
  right: "「行こう」",
  prose: (prose) => prose.find(/(?<![。、])[。、](?=[」』])/g, () => ""),
};
