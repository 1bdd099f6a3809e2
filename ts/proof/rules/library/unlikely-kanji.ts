import { NEW_FORMS, OLD_FORMS } from "../../../notation/kanji-forms.ts";
import { words } from "../../../report/words.ts";
import { DID_YOU_MEAN, type Mark, type Rule } from "../rule.ts";
import { isKanji, type Library } from "./library.ts";
import { unlessRepeated } from "./unless-repeated.ts";

/** In works: the most that a rare pair is in, and how many times more a common one is in. */
const RARE = 8;
const ODDS = 80;

/** Any number may stand anywhere. */
const isNumeral = (unit: number): boolean =>
  "一二三四五六七八九十百千".includes(String.fromCharCode(unit));

const isOtherForm = (a: number, b: number): boolean =>
  [OLD_FORMS, NEW_FORMS].some((forms) => forms.get(String.fromCharCode(a))?.charCodeAt(0) === b);

/** For each library, pairs that are no slip wherever they stand. Most come again and again. */
const clearedBy = new WeakMap<Library, Int32Array>();

const slotOf = (a: number, b: number): number => Math.imul((a << 16) | b, -0x61c8864f) >>> 15;

/** The best kanji to change in the pair at `first`. It must also suit its neighbour on the other side. */
function likelier(
  library: Library,
  cleared: Int32Array,
  text: string,
  first: number,
): { at: number; unit: number } | undefined {
  const [a, b] = [text.charCodeAt(first), text.charCodeAt(first + 1)];
  const seen = library.works(a, b);
  const isCommon = (x: number, y: number): boolean => library.works(x, y) >= ODDS * (seen + 1);
  if (
    seen > RARE ||
    !(
      library.confusedWith(a)?.some((unit) => isCommon(unit, b)) ||
      library.confusedWith(b)?.some((unit) => isCommon(a, unit))
    )
  ) {
    cleared[slotOf(a, b)] = (a << 16) | b;
    return undefined;
  }
  let [best, most] = [undefined as { at: number; unit: number } | undefined, ODDS];
  for (const [at, own] of [
    [first, a],
    [first + 1, b],
  ]) {
    const outer = text.charCodeAt(at === first ? first - 1 : first + 2) || 0x3002;
    const beside = (unit: number): number =>
      (at === first ? library.works(outer, unit) : library.works(unit, outer)) + 1;
    for (const unit of library.confusedWith(own) ?? []) {
      const inner = (at === first ? library.works(unit, b) : library.works(a, unit)) / (seen + 1);
      if (inner < most || isOtherForm(own, unit) || (isNumeral(own) && isNumeral(unit))) continue;
      const odds = inner * Math.min(1, beside(unit) / beside(own)) ** (isKanji(outer) ? 1 : 0.5);
      if (odds >= most) [best, most] = [{ at, unit }, odds];
    }
  }
  return best;
}

export const unlikelyKanji: Rule = {
  code: "unlikely-kanji",
  set: "library",
  ...words(
    "{subject} is very rare in Aozora Bunko",
    "{subject} は青空文庫にほとんど例がありません",
  ),
  hint: DID_YOU_MEAN,
  why: words(
    "A rare pair of kanji that one misprint or misreading turns into a common pair is often a slip. It needs --library.",
    "誤植されやすい字を一つ替えるとよくある語になる並びは、誤りのことが多いものです。--library が必要です。",
  ),
  wrong: "　幸福を犠性にする。",
  right: "　幸福を犠牲にする。",
  marks(prose, { library }) {
    const { text } = prose;
    const marks: Mark[] = [];
    if (!library) return marks;
    const cleared = clearedBy.get(library) ?? new Int32Array(1 << 17);
    clearedBy.set(library, cleared);
    for (let at = 0; at < text.length - 1; at++) {
      const a = text.charCodeAt(at);
      const b = text.charCodeAt(at + 1);
      if (!isKanji(a) || !isKanji(b) || cleared[slotOf(a, b)] === ((a << 16) | b)) continue;
      const best = likelier(library, cleared, text, at);
      if (!best) continue;
      const [subject, kanji] = [text.slice(at, at + 2), String.fromCharCode(best.unit)];
      const variant = best.at === at ? kanji + subject[1] : subject[0] + kanji;
      const { start, end, edits } = prose.report(best.at, best.at + 1, kanji);
      marks.push({ group: subject, variant, start, end, subject, edits });
      at = best.at;
    }
    return marks;
  },
  vote: unlessRepeated,
};
