// Fits the ranker on works that the model has not seen, as `extract.mjs` gives them.

import { importTypeScript } from "../../build/import-typescript.mjs";
import { regress } from "./regression.mjs";
import { misprintOf, randomFrom, slipMaker, withSlip } from "./slips.mjs";

const {
  chosen,
  examinerOf,
  keysOf,
  KINDS,
  MOST_COUNTED,
  MOST_FROM_WORK,
  ownFeatures,
  sentenceScore,
  sentencesOf,
} = await importTypeScript(
  "ts/proof/rules/rule.ts",
  "ts/proof/typos/edits.ts",
  "ts/proof/typos/features.ts",
  "ts/proof/typos/own-counts.ts",
  "ts/proof/typos/ranker.ts",
  "ts/proof/typos/sentences.ts",
);

/** The slips of a text that was scanned or copied from a book. */
export const SCANNING = {
  // biome-ignore format: a table
  shares: {
    kanjiShape: 50, voicing: 12, kanaShape: 14, size: 4, kana: 3, sound: 5, word: 1, partner: 2,
    extraKana: 3, doubled: 2, extraKanji: 0.5, missingKana: 3, swapped: 1,
  },
  /** How many made-up slips a recorded misprint counts as. */
  misprint: 10,
  /** The findings of the rule in a million characters of the tuning works, their ruby included. */
  findings: 322,
};

/** Of the sentences: those that are learned as sound, and those that are given a slip. */
const [SOUND, SLIPPED] = [0.1, 0.04];
/** A made-up slip's weight. Real ones are far rarer, and the fit should be best where findings are few. */
const SLIP_WEIGHT = 0.25;
/** Of the examples, those that are judged without their work, as a short text is. */
const ALONE = 0.3;
/** Of the slips, those that their work has twice. */
const REPEATED = 0.1;

// biome-ignore format: a table
/** What is tried while learning. */
export const WIDE = Object.fromEntries(
  Object.entries({
    voicing: [11, 4.5], size: [11, 5.5], kanaShape: [12, 6], kana: [16, 10],
    kanjiShape: [12, 5.5], sound: [16, 9], word: [16, 9], partner: [18, 12],
    extraKana: [15, 8], doubled: [11, 5], extraKanji: [20, 14], missingKana: [15, 8], swapped: [16, 7],
  }).map(([kind, [doubt, gain]]) => [kind, { doubt, gain }]),
);
/** For speed, each limit gives up so many of the slips that are found, as a share of all kinds'. */
const GIVEN_UP = 0.004;

function sentencesIn({ lines, rubies }) {
  return lines.flatMap((line, index) => {
    const [fields, placed] = [rubies[index].split("\t"), []];
    for (let at = 0; at + 1 < fields.length; at += 2) {
      const from = line.indexOf(fields[at], placed.at(-1)?.to);
      if (from >= 0) placed.push({ from, to: from + fields[at].length, reading: fields[at + 1] });
    }
    return sentencesOf(line, placed);
  });
}

const BITS = 24;
const counts = new Int32Array(1 << BITS);
const countOf = (key) => Math.min(MOST_COUNTED, counts[key >>> (32 - BITS)]);

function tally(model, text, by) {
  for (const key of keysOf(model, text)) counts[key >>> (32 - BITS)] += by;
}

/** Calls `use` while the work's pairs and triples are counted. */
function counting(model, work, use) {
  const sentences = sentencesIn(work);
  for (const { text } of sentences) tally(model, text, 1);
  use(sentences);
  for (const { text } of sentences) tally(model, text, -1);
}

export function examplesFrom(data, works, { shares, misprint }) {
  const [examiner, random, examples] = [examinerOf(data), randomFrom(1), []];
  const { model } = examiner;
  const makeSlip = slipMaker(model, shares, random);
  const folded = (text) => text.replace(/./g, (each) => `${model.symbols[each.charCodeAt(0)]} `);
  const learn = ({ text: line }, suspects, isSlip, weight) => {
    const keys = random() < ALONE && keysOf(model, line);
    const count = keys ? (key) => keys.reduce((sum, each) => sum + (each === key), 0) : countOf;
    for (const { kind, from, to, text, features, doubt, merit } of suspects) {
      const own = ownFeatures(examiner.spellings(line, from, to, text), count);
      const all = Float32Array.from(features.concat(own));
      examples.push({ kind: KINDS.indexOf(kind), features: all, isSlip, weight, doubt, merit });
    }
  };
  const learnSlip = (sound, slip, weight) => {
    const slipped = withSlip(sound, slip);
    const { text: line } = slipped;
    const repairs = examiner
      .suspects(slipped, WIDE)
      .filter(({ from }) => Math.abs(from - slip.from) < 3)
      .filter(
        ({ from, to, text }) =>
          folded(line.slice(0, from) + text + line.slice(to)) === folded(sound.text),
      );
    tally(model, sound.text, -1);
    const word = line.slice(Math.max(0, slip.from - 1), slip.from + slip.text.length + 1);
    const added = random() < REPEATED ? [line, word] : [line];
    for (const text of added) tally(model, text, 1);
    learn(slipped, repairs, 1, weight);
    for (const text of added) tally(model, text, -1);
    tally(model, sound.text, 1);
  };
  for (const work of works)
    counting(model, work, (sentences) => {
      for (const sentence of sentences) {
        if (random() < SOUND) learn(sentence, examiner.suspects(sentence, WIDE), 0, 1);
        const slip = random() < (SLIPPED * sentence.text.length) / 40 && makeSlip(sentence);
        if (slip) learnSlip(sentence, slip, SLIP_WEIGHT);
      }
      for (const note of misprint > 0 ? work.notes : []) {
        const found = misprintOf(note, sentences);
        if (found) learnSlip(...found, misprint * SLIP_WEIGHT);
      }
    });
  return examples;
}

/** The score above which the works have so many findings in a million characters. */
export function thresholdFor(data, { kinds, limits }, works, findings) {
  const [examiner, scores] = [examinerOf(data), []];
  // Far below any threshold that is of use.
  const weights = { kinds, threshold: -3 };
  let characters = 0;
  for (const work of works) {
    characters += work.lines.join("").length;
    for (const fields of work.rubies)
      for (const [at, field] of fields.split("\t").entries())
        if (at % 2 === 1) characters += `《${field}》`.length;
    counting(examiner.model, work, (sentences) => {
      for (const sentence of sentences) {
        const hopefuls = examiner.suspects(sentence, limits).flatMap((suspect) => {
          const [{ from, to, text }, score] = [suspect, sentenceScore(weights, suspect)];
          if (score <= weights.threshold - MOST_FROM_WORK) return [];
          return {
            ...suspect,
            score,
            spellings: examiner.spellings(sentence.text, from, to, text),
          };
        });
        for (const { score } of chosen(weights, hopefuls, countOf)) scores.push(score);
      }
    });
  }
  return (
    scores.sort((a, b) => b - a)[Math.round((findings * characters) / 1e6)] ?? weights.threshold
  );
}

const rounded = (number) => Math.round(number * 1000) / 1000;

export function limitsFor(examples, fitted, threshold) {
  const found = examples.filter(
    ({ isSlip, kind, features }) =>
      isSlip && features.reduce((sum, each, at) => sum + each * fitted[kind][at], 0) > threshold,
  );
  const spare = GIVEN_UP * found.reduce((sum, { weight }) => sum + weight, 0);
  const least = (own, measure) => {
    let lost = 0;
    const first = own
      .sort((a, b) => a[measure] - b[measure])
      .find(({ weight }) => {
        lost += weight;
        return lost > spare;
      });
    return first && rounded(first[measure]);
  };
  return Object.fromEntries(
    KINDS.flatMap((name, index) => {
      const own = found.filter(({ kind }) => kind === index);
      const [doubt, gain] = [least(own, "doubt"), least(own, "merit")];
      return doubt === undefined ? [] : [[name, { doubt, gain }]];
    }),
  );
}

/** The weights for a profile such as `SCANNING`: learned on `works`, with the threshold set on `tuning`. */
export function fit(data, works, tuning, profile) {
  const examples = examplesFrom(data, works, profile);
  const fitted = regress(examples, KINDS.length);
  const kinds = Object.fromEntries(KINDS.map((kind, at) => [kind, fitted[at].map(rounded)]));
  const thresholdWith = (limits) => thresholdFor(data, { kinds, limits }, tuning, profile.findings);
  const limits = limitsFor(examples, fitted, thresholdWith(WIDE));
  return { threshold: rounded(thresholdWith(limits)), limits, kinds };
}
