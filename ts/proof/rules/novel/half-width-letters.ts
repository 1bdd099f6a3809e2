import { words } from "../../../report/words.ts";
import type { Rule } from "../rule.ts";
import { fullWidthOf } from "../scripts.ts";

export const halfWidthLetters: Rule = {
  code: "half-width-letters",
  set: "novel",
  bare: true,
  ...words(
    "{subject} will lie on its side in vertical text",
    "{subject} は縦組みで横倒しになります",
  ),
  hint: words(
    "Write it full-width, or mark it as 縦中横 or 横組み.",
    "全角にするか、縦中横か横組みの注記を付けてください。",
  ),
  why: words(
    "Only one or two digits stand upright by themselves. With vertical = false this rule is off.",
    "自動で正立するのは二桁までの数字だけです。vertical = false ならこの規則は働きません。",
  ),
  wrong: "　SNSで知った。",
  right: "　ＳＮＳで知った。",
  prose: (prose, { vertical }) =>
    vertical === false
      ? []
      : prose.find(
          /[A-Za-z0-9\u00C0-\u024F](?:[ -~\u00C0-\u024F]*[A-Za-z0-9\u00C0-\u024F])?/g,
          (run, at) => {
            // A phrase is meant to be read sideways.
            const settled =
              /^\d{1,2}$|[a-z].* .*[a-z]|[^ -~]/.test(run) ||
              prose.isIn(at, "upright", "horizontal", "unrotated", "script", "fraction");
            return settled ? null : fullWidthOf(run);
          },
        ),
};
