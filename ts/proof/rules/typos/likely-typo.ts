import { NEW_FORMS, OLD_FORMS } from "../../../notation/kanji-forms.ts";
import { words } from "../../../report/words.ts";
import { examinerOf } from "../../typos/features.ts";
import { isModern } from "../../typos/modern.ts";
import { keysOf } from "../../typos/own-counts.ts";
import {
  chosen,
  type Hopeful,
  MOST_FROM_WORK,
  sentenceScore,
  type Weights,
} from "../../typos/ranker.ts";
import { sentencesOf } from "../../typos/sentences.ts";
import { isSpoken } from "../../typos/spoken.ts";
import WEIGHTS from "../../typos/weights.json" with { type: "json" };
import { wordAround } from "../../typos/word-around.ts";
import type { Prose, RuleReport } from "../prose.ts";
import { DID_YOU_MEAN, type Rule } from "../rule.ts";

/** Where ママ vouches for the text. A slip makes its neighbours unlikely too, so they are included. */
function vouchedIn(prose: Prose): [from: number, to: number][] {
  const { line, rubies, glosses } = prose;
  const notes = line.ofType("sic").map((node) => prose.indexOf(line.range(node).start));
  return [
    ...notes.map((at) => [at - 1, at]),
    ...[...rubies, ...glosses]
      .filter(({ reading }) => /^[（〔(]?ママ/.test(reading))
      .map(({ from, to }) => [from, to]),
    ...Array.from(prose.text.matchAll(/[（〔(]ママ[）〕)]/g), ({ index }) => [
      index - 3,
      index + 4,
    ]),
  ].map(([from, to]) => [from - 1, to + 1]);
}

function reportOf(prose: Prose, { from, to, text }: Hopeful, isOld: boolean): RuleReport {
  const line = prose.text;
  // The model knows each kanji by its new form.
  const meant = isOld ? text.replace(/./g, (each) => OLD_FORMS.get(each) ?? each) : text;
  const [start, end] = wordAround(line, from, to, text);
  const better = line.slice(start, from) + meant + line.slice(to, end);
  const whole = prose.report(start, end, better);
  if (whole.edits) return whole;
  // Notation lies within the word. A missing kana then goes with the character after it.
  const part = prose.report(from, Math.max(to, from + 1), from < to ? meant : meant + line[from]);
  const emptiesBase = !meant && prose.rubies.some((ruby) => ruby.from === from && ruby.to === to);
  return { ...part, args: whole.args, edits: emptiesBase ? undefined : part.edits };
}

function hasOldForms(text: string): boolean {
  let count = 0;
  for (const each of text) if (NEW_FORMS.has(each) && ++count > 1) return true;
  return false;
}

export const likelyTypo: Rule = {
  code: "likely-typo",
  set: "typos",
  ...words("{subject} may be a typo", "{subject} は誤字・脱字かもしれません"),
  hint: DID_YOU_MEAN,
  why: words(
    "A model of the library's text finds it far less likely than a spelling that differs by a character or two. It is a guess, so compare it with the book or with what you meant.",
    "青空文庫の本文から作った文字モデルでは、一、二字違いの書き方のほうがはるかに自然です。推測なので、底本や書こうとした内容と照らし合わせてください。",
  ),
  wrong: "　それは義埋にも言えることではなかった。",
  right: "　それは義理にも言えることではなかった。",
  grams: ({ text }, { typos }) =>
    typos ? keysOf(examinerOf(typos).model, text) : new Int32Array(),
  suspects(prose, { typos, typing, orthography }, recall) {
    if (!typos) return undefined;
    const examiner = examinerOf(typos);
    const weights: Weights = typing ? WEIGHTS.typing : WEIGHTS.scanning;
    const hopefuls: Hopeful[] = [];
    let vouched: [number, number][] | undefined;
    for (const sentence of sentencesOf(prose.text, prose.rubies)) {
      let key = sentence.text;
      for (const { from, to, reading } of sentence.rubies) key += `\n${from} ${to} ${reading}`;
      const kept = recall(key, () =>
        examiner
          .suspects(sentence, weights.limits)
          .filter((each) => sentenceScore(weights, each) > weights.threshold - MOST_FROM_WORK),
      );
      for (const each of kept) {
        const { kind, text } = each;
        const [from, to] = [sentence.start + each.from, sentence.start + each.to];
        vouched ??= vouchedIn(prose);
        if (vouched.some(([start, end]) => start < to + 1 && from < end)) continue;
        if (typing && isSpoken(prose.text, from, to, text)) continue;
        if (typing && isModern(prose.text, { kind, from, to })) continue;
        // Nobody writes a gaiji's annotation by mistake.
        if (!prose.isTyped(from) || !prose.isTyped(Math.max(from, to - 1))) continue;
        const spellings = examiner.spellings(prose.text, from, to, text);
        hopefuls.push({ kind, from, to, text, score: sentenceScore(weights, each), spellings });
      }
    }
    if (hopefuls.length === 0) return undefined;
    const isOld = (): boolean => (orthography ? orthography === "old" : hasOldForms(prose.text));
    return (count) =>
      chosen(weights, hopefuls, count).map((each) => reportOf(prose, each, isOld()));
  },
};
