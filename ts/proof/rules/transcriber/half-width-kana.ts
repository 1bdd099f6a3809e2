import { words } from "../../../report/words.ts";
import { type Rule, replacing, WRITE } from "../rule.ts";

export const halfWidthKana: Rule = {
  code: "half-width-kana",
  set: "transcriber",
  safe: true,
  everywhere: true,
  ...words("{subject} is half-width", "{subject} は半角カナです"),
  hint: WRITE,
  why: words(
    "The library does not use half-width kana or their punctuation (work manual, 3-3).",
    "青空文庫では半角カナと半角の句読点を使いません（作業マニュアル 3-3）。",
  ),
  wrong: "　ｶﾞﾗｽの窓。",
  right: "　ガラスの窓。",
  source: ({ source }) =>
    Array.from(source.matchAll(/[｡-ﾟ]+/g), ({ 0: subject, index: start }) => {
      const better = subject
        .normalize("NFKC")
        .replaceAll("\u3099", "゛")
        .replaceAll("\u309A", "゜");
      return replacing({ start, end: start + subject.length }, subject, better);
    }),
  // Faces such as (ﾟДﾟ) and (´･ω･`) are drawn with these, and a letter by itself may be the subject.
  certain:
    ({ line: { source } }) =>
    ({ start, end }) => {
      const run = source.slice(start, end);
      if (/[\u3099\u309A]/.test(run.normalize("NFKC"))) return false;
      const neighbours = source.slice(Math.max(0, start - 1), start) + source.slice(end, end + 1);
      return /[ｦ-ｯｱ-ﾝ][ｦ-ﾟ]|^[｡､]?[｢｣]+$/.test(run) || /[ぁ-ゖァ-ヺ一-鿿]/.test(neighbours);
    },
};
