import { distance } from "fastest-levenshtein";
import { words } from "../../../report/words.ts";
import type { Mark, Rule } from "../rule.ts";
import { hiraganaOf } from "../scripts.ts";
import type { Library } from "./library.ts";
import { unlessRepeated } from "./unless-repeated.ts";

/** In works. */
const COMMON = 3;

/** The same for readings that differ as old and new kana do, or by the voicing that starts a compound's second half. */
const sound = (reading: string): string =>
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

function likelier(reading: string, known: Map<string, number>): string | undefined {
  if (known.size === 0 || !/^[ぁ-ゖァ-ヺー]+$/.test(reading)) return undefined;
  const own = longVowels(sound(reading));
  const near = [...known].filter(([other]) => Math.abs(other.length - reading.length) <= 1);
  if ([...known.keys()].some((other) => longVowels(sound(other)) === own)) return undefined;
  // More or fewer kana at the end are a matter of okurigana, and any short reading is near another.
  const isSlipFor = (other: string): boolean =>
    Math.min(other.length, reading.length) > 1 &&
    distance(other, reading) === 1 &&
    !other.startsWith(reading) &&
    !reading.startsWith(other);
  return near.find(([other, works]) => works >= COMMON && isSlipFor(other))?.[0];
}

export const unlikelyReading: Rule = {
  code: "unlikely-reading",
  set: "library",
  ...words(
    "No work in Aozora Bunko gives {subject} this reading",
    "{subject} のこの読みは青空文庫に例がありません",
  ),
  hint: words("Did you mean 《{better}》?", "《{better}》 の誤りではありませんか。"),
  why: words(
    "A reading that no other work gives, one kana from a common one, is often a slip. It needs --library.",
    "ほかに例がなく、よくある読みと一字違いのルビは、誤りのことが多いものです。--library が必要です。",
  ),
  wrong: "　駒下駄《こさげた》の音。",
  right: "　駒下駄《こまげた》の音。",
  marks({ rubies, line }, { library }) {
    const marks: Mark[] = [];
    for (const { node, base, reading } of library ? rubies : []) {
      const known = (library as Library).readingsOf(base);
      const better = known.has(reading) ? undefined : likelier(reading, known);
      if (!better) continue;
      const range = {
        start: node.reading[0].start,
        end: node.reading[node.reading.length - 1].end,
      };
      const edits =
        line.source.slice(range.start, range.end) === reading
          ? () => [{ ...range, text: better }]
          : undefined;
      marks.push({ group: `${base}\t${reading}`, variant: better, ...range, subject: base, edits });
    }
    return marks;
  },
  vote: unlessRepeated,
};
