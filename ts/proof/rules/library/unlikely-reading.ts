import { distance } from "fastest-levenshtein";
import { words } from "../../../report/words.ts";
import type { Mark, Rule } from "../rule.ts";
import { soundOf } from "../sounds.ts";
import type { Library } from "./library.ts";
import { unlessRepeated } from "./unless-repeated.ts";

/** In works. */
const COMMON = 3;

export function likelier(reading: string, known: Map<string, number>): string | undefined {
  if (known.size === 0 || known.has(reading) || !/^[ぁ-ゖァ-ヺー]+$/.test(reading))
    return undefined;
  const own = soundOf(reading);
  const near = [...known].filter(([other]) => Math.abs(other.length - reading.length) <= 1);
  if ([...known.keys()].some((other) => soundOf(other) === own)) return undefined;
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
      const better = likelier(reading, known);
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
