import { words } from "../../../report/words.ts";
import { DID_YOU_MEAN, type Rule } from "../rule.ts";
import { HIRAGANA, KANJI, KATAKANA, pattern } from "../scripts.ts";

const PAIRS = [
  "へヘ",
  "べベ",
  "ぺペ",
  "力カ",
  "夕タ",
  "口ロ",
  "二ニ",
  "工エ",
  "卜ト",
  "一ー",
  "八ハ",
];
const TWINS = new Map(
  PAIRS.flatMap(([a, b]) => [
    [a, b],
    [b, a],
  ]),
);

/** A first sieve: a letter in katakana, or katakana on its own. */
const SUSPECT = pattern`[へべぺ力夕口二工卜一八](?:(?=${KATAKANA})|(?<=${KATAKANA}.))|[ヘベペカタロニエー](?<!${KATAKANA}.)(?!${KATAKANA})`;

const around = (parts: TemplateStringsArray, ...classes: string[]): RegExp =>
  new RegExp(String.raw(parts, ...classes));

const K = KATAKANA;

/** For some letters, what around them makes them slips. `_` is the letter. */
const SURROUNDINGS: [letters: string, around: RegExp][] = [
  // No word starts so.
  ["力夕口二工卜八", around`_[ーァィゥェォャュョッン]`],
  // The particle へ follows a word, and kanji may start or end a compound.
  ["へ", around`(?:^|[、。「（　はがをにもとの])_(?![ーッツイン]+(?!${K}))${K}|_[ーッン]${K}{2}`],
  [
    "べぺ",
    around`${K}_${K}|(?:^|[^ぁ-ゖ一-鿿]|[はがをにもとの])_${K}|${K}(?<![ッツ])_(?![きくしか])`,
  ],
  ["力夕口工卜", around`${K}_${K}(?!${K}{2})|(?<!${K})${K}_${K}`],
  ["力夕卜", around`${K}{2}_(?!${KANJI}|${K}|ご)|(?<!${KANJI}|お)_${K}{2}`],
  ["一", around`(?<!${K})${K}_${K}|${K}{2}_${K}(?!${K})|${K}_[をがにへ、。」]`],
  // Old texts write their particles in katakana, so hiragana must be near.
  ["ヘベペ", around`(?<!${K}.?)(?:${HIRAGANA}${KANJI}*_|${KANJI}_${KANJI}*${HIRAGANA})(?!${K})`],
  ["ニ", around`(?<!${K}.?)${HIRAGANA}${KANJI}*_[人度十百千年月階本枚回つ](?!${K})`],
  [
    "カタロエ",
    around`(?<!${K}.?)(?:${HIRAGANA}${KANJI}*(?<![一二三四五六七八九十百千万数何幾])_${KANJI}|${HIRAGANA}${KANJI}+_${HIRAGANA})(?!${K})`,
  ],
  ["ー", around`(?:^|${KANJI}|[、。「　のはがを])_(?:${KANJI}|つ)`],
];

export const lookAlike: Rule = {
  code: "look-alike",
  set: "transcriber",
  inReadings: /[ヘベペ一-鿿]|[へべぺ][ァ-ー]|[ァ-ー][べぺ]/,
  ...words(
    "{subject} is in a different script from the rest of its word",
    "{subject} は前後と文字の種類が違います",
  ),
  hint: DID_YOU_MEAN,
  why: words(
    "Scanners and input methods mix up letters of one shape, and the eye does not see it.",
    "形の似た別の字は OCR や変換で紛れ込み、目では見分けられません。",
  ),
  wrong: "　アメリ力へ行く。",
  right: "　アメリカへ行く。",
  prose: (prose) =>
    prose.find(SUSPECT, (letter, at) => {
      const [before, after] = [
        prose.text.slice(Math.max(0, at - 5), at),
        prose.text.slice(at + 1, at + 6),
      ];
      const wrong = SURROUNDINGS.some(
        ([letters, around]) => letters.includes(letter) && around.test(`${before}_${after}`),
      );
      return wrong ? TWINS.get(letter) : null;
    }),
};
