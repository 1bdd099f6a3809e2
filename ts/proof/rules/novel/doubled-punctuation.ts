import type { Rule } from "../rule.ts";

export const doubledPunctuation: Rule = {
  code: "doubled-punctuation",
  set: "novel",
  en: {
    message: "The punctuation {} is doubled",
    hint: "Write {+}.",
    why: "One mark ends a clause; a second is left over from an edit.",
  },
  ja: {
    message: "句読点 {} が重なっています",
    hint: "{+} と書いてください。",
    why: "句読点の連続は、書き直したときの消し忘れです。",
  },
  wrong: "　朝だ。。",
  right: "　朝だ。",
  prose: (prose) =>
    prose.find(/[、。，．]{2,}|[！？][、。]/g, (found) =>
      /^[！？]/.test(found) ? found[0] : found.slice(-1),
    ),
};
