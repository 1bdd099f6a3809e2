import { words } from "../../../report/words.ts";
import { type Rule, WRITE } from "../rule.ts";
import { fullWidthOf, JAPANESE, pattern } from "../scripts.ts";

const SIGN = pattern`[!-/:-@[-\x60{-~](?<=(?:^|${JAPANESE}|　).)(?=$|${JAPANESE}|　)(?<!^.$)`;

const JAPANESE_FORMS: Record<string, string> = {
  ",": "、",
  ".": "。",
  '"': "”",
  "'": "’",
  "|": "｜",
};

export const halfWidthSign: Rule = {
  code: "half-width-sign",
  set: "transcriber",
  ...words("{subject} is half-width, in Japanese text", "和文の中の {subject} が半角です"),
  hint: WRITE,
  why: words(
    "Signs in Japanese text are full-width; half-width ones lie on their sides in vertical text.",
    "和文の記号は全角で入力します。半角の記号は縦書きでは横倒しになります。",
  ),
  wrong: "　本当(ほんとう)だ。",
  right: "　本当（ほんとう）だ。",
  prose: (prose) =>
    prose.find(SIGN, (sign, at) =>
      prose.isTyped(at) && !prose.isIn(at, "upright", "horizontal", "script")
        ? (JAPANESE_FORMS[sign] ?? fullWidthOf(sign))
        : null,
    ),
};
