import { hiraganaOf } from "./scripts.ts";

const plainKana = (reading: string): string =>
  hiraganaOf(reading)
    .replace(/^./, (first) => first.normalize("NFD")[0])
    .replace(
      /(?<=.)[はひふへほ]|[ゐゑをぢづぁぃぅぇぉっゃゅょゎー]/g,
      (kana) =>
        "わいうえおいえおじずあいうえおつやゆよわう"[
          "はひふへほゐゑをぢづぁぃぅぇぉっゃゅょゎー".indexOf(kana)
        ],
    );

const ROWS = [
  "あかさたなまやらわがざだばぱは",
  "えけせてねめえれえげぜでべぺへ",
  "いきしちにみいりいぎじじびぴひ",
];
const [LONG_O, I_ROW] = ["おこそとのもよろおごぞどぼぽほ", ROWS[2]];

/** Old kana spell long vowels as they once sounded: かう is こう, せう is しよう, and じう is じゆう. */
const longVowels = (kana: string): string =>
  kana
    .replace(/([くぐ])わ/g, (_, first) => (first === "く" ? "か" : "が"))
    .replace(/.う/g, (pair) => {
      const row = ROWS.findIndex((each) => each.includes(pair[0]));
      const column = ROWS[row]?.indexOf(pair[0]);
      return row < 0 ? pair : `${[LONG_O[column], `${I_ROW[column]}よ`, `${pair[0]}ゆ`][row]}う`;
    });

/** The same for readings that differ as old and new kana do, or by the voicing that starts a compound's second half. */
export const soundOf = (reading: string): string => longVowels(plainKana(reading));
