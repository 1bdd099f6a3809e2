import type { Slip } from "../prose.ts";
import type { Rule } from "../rule.ts";

export const halfWidthKana: Rule = {
  code: "half-width-kana",
  set: "transcriber",
  safe: true,
  everywhere: true,
  en: {
    message: "{} is half-width",
    hint: "Write {+}.",
    why: "The library does not use half-width kana or their punctuation (work manual, 3-3).",
  },
  ja: {
    message: "{} は半角カナです",
    hint: "{+} と書いてください。",
    why: "青空文庫では半角カナと半角の句読点を使いません（作業マニュアル 3-3）。",
  },
  wrong: "　ｶﾞﾗｽの窓。",
  right: "　ガラスの窓。",
  source: ({ source }) =>
    Array.from(source.matchAll(/[｡-ﾟ]+/g), ({ 0: subject, index: start }): Slip => {
      const better = subject
        .normalize("NFKC")
        .replaceAll("\u3099", "゛")
        .replaceAll("\u309A", "゜");
      const range = { start, end: start + subject.length };
      return { ...range, subject, better, edits: [{ ...range, text: better }] };
    }),
};
