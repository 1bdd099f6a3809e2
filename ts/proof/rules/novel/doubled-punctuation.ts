import { words } from "../../../report/words.ts";
import { type Rule, WRITE } from "../rule.ts";

export const doubledPunctuation: Rule = {
  code: "doubled-punctuation",
  set: "novel",
  ...words("The punctuation {subject} is doubled", "句読点 {subject} が重なっています"),
  hint: WRITE,
  why: words(
    "One mark ends a clause; a second is left over from an edit.",
    "句読点の連続は、書き直したときの消し忘れです。",
  ),
  wrong: "　朝だ。。",
  right: "　朝だ。",
  prose: (prose) =>
    prose.find(/[、。，．]{2,}|[！？][、。]/g, (found) =>
      /^[！？]/.test(found) ? found[0] : found.slice(-1),
    ),
};
