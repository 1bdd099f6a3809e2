import { words } from "../../../report/words.ts";
import type { Mark, Rule } from "../rule.ts";
import { hiraganaOf } from "../scripts.ts";

const PLAIN = /^[ぁ-ゖゝゞー・　 ]+$/;
const KANA = /^[ぁ-ゖゝゞァ-ヾ　 ＝]+$/;
const HAS_KANJI = /\p{sc=Han}/u;

/** Without what two spellings of one word may differ in: the script, dots and the size of kana. */
const soundOf = (reading: string): string =>
  hiraganaOf(reading)
    .replace(/[・　 ＝]/g, "")
    .replace(/[ぁぃぅぇぉっゃゅょ]/g, (small) => String.fromCharCode(small.charCodeAt(0) + 1));

/** Whether one letter that is changed, added or dropped makes the one text of the other. */
function differByOne(a: string, b: string): boolean {
  let same = 0;
  while (same < a.length && a[same] === b[same]) same++;
  const [rest, other] = [a.slice(same), b.slice(same)];
  return rest.slice(1) === other.slice(1) || rest.slice(1) === other || rest === other.slice(1);
}

/**
 * Hiragana says how a word is read. Any other ruby is coined, and a word may have many of those, as
 * 魔物《オーク》 and 魔物《ゴブリン》: they clash only as two spellings of one.
 */
function clash(a: string, b: string): boolean {
  if (PLAIN.test(a) && PLAIN.test(b)) return true;
  const [first, second] = [soundOf(a), soundOf(b)];
  if (first === second) return true;
  // Short names differ by a letter on purpose, and so do numbered ones.
  const isLong = Math.max(first.length, second.length) >= 4;
  return isLong && KANA.test(a) && KANA.test(b) && differByOne(first, second);
}

export const twoReadings: Rule = {
  code: "two-readings",
  set: "novel",
  ...words("{subject} has a different reading elsewhere", "{subject} のルビがほかの箇所と違います"),
  hint: words("Elsewhere it is 《{better}》.", "ほかでは 《{better}》 です。"),
  why: words(
    "A word keeps one reading in hiragana, and a coined reading keeps one spelling. Different coined readings, such as 魔物《オーク》 and 魔物《ゴブリン》, are left alone, and so is a single kanji.",
    "ひらがなの読みと、当て字のルビの表記は、作品を通してそろえます。魔物《オーク》と魔物《ゴブリン》のような当て字の使い分けと、一字の漢字は対象外です。",
  ),
  wrong: "　東海林《しょうじ》と東海林《とうかいりん》。",
  right: "　東海林《しょうじ》と東海林《しょうじ》。",
  marks({ rubies }) {
    const marks: Mark[] = [];
    // Hiragana on a word with no kanji is a gloss.
    for (const { node, base, reading } of rubies)
      if (base.length > 1 && (HAS_KANJI.test(base) || !PLAIN.test(reading)))
        marks.push({
          group: base,
          variant: reading,
          start: node.start,
          end: node.end,
          subject: base,
        });
    return marks;
  },
  vote(counts) {
    const ranked = [...counts].sort(([a, m], [b, n]) => n - m || (a < b ? -1 : 1));
    const slips = new Map<string, string>();
    for (const [reading, count] of ranked) {
      // Where two are as common, each is in doubt.
      const rival = ranked.find(
        ([other, times]) => other !== reading && times >= count && clash(reading, other),
      );
      if (rival) slips.set(reading, rival[0]);
    }
    return slips;
  },
};
