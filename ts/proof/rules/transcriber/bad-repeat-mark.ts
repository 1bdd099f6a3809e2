import type { Rule } from "../rule.ts";

export const badRepeatMark: Rule = {
  code: "bad-repeat-mark",
  set: "transcriber",
  inReadings: /／/,
  en: {
    message: "{} is not the long repeat mark",
    hint: "Write {+}.",
    why: "Its voiced form has ″, which several other marks look like.",
  },
  ja: {
    message: "{} はくの字点になりません",
    hint: "{+} と書いてください。",
    why: "濁点付きのくの字点には ″ を使います。似た記号と取り違えやすいところです。",
  },
  wrong: "　しみ／〃＼思う。",
  right: "　しみ／″＼思う。",
  prose: (prose) => prose.find(/／[〃“”゛"]＼/g, () => "／″＼"),
};
