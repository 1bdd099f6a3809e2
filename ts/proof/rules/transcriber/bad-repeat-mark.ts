import { words } from "../../../report/words.ts";
import { type Rule, WRITE } from "../rule.ts";

export const badRepeatMark: Rule = {
  code: "bad-repeat-mark",
  set: "transcriber",
  inReadings: /／/,
  ...words("{subject} is not the long repeat mark", "{subject} はくの字点になりません"),
  hint: WRITE,
  why: words(
    "Its voiced form has ″, which several other marks look like.",
    "濁点付きのくの字点には ″ を使います。似た記号と取り違えやすいところです。",
  ),
  wrong: "　しみ／〃＼思う。",
  right: "　しみ／″＼思う。",
  prose: (prose) => prose.find(/／[〃“”゛"]＼/g, () => "／″＼"),
};
