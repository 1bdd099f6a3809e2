import { words } from "../../../report/words.ts";
import type { Rule } from "../rule.ts";
import { KANJI, KATAKANA, pattern } from "../scripts.ts";

/** In old kana を also starts words, and the others end or start many. */
const DOUBLED = pattern`をを(?<=[^\s、。「！？さうあみとを]..)(?![かどさはろりんっつぢばを]|し[へみむ])|(?:のの|にに|がが|はは|へへ)(?<=(?:${KANJI}|${KATAKANA}|」)..)(?=${KANJI}|${KATAKANA}|、)`;

export const doubledParticle: Rule = {
  code: "doubled-particle",
  set: "transcriber",
  ...words("{subject} is doubled", "{subject} が重複しています"),
  hint: words(
    "Write {better}, or mark it with ［＃「…」はママ］ if the book has it so.",
    "{better} とするか、底本どおりなら ［＃「…」はママ］ を付けてください。",
  ),
  why: words(
    "A particle is easily typed twice, as at the end of one line of the book and the start of the next.",
    "助詞は、底本の行の変わり目などで二度打ちやすいものです。",
  ),
  wrong: "　欠伸ををした。",
  right: "　欠伸をした。",
  prose: (prose) => prose.find(DOUBLED, (found) => found[0]),
};
