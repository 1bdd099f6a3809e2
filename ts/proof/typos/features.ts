// What the ranker knows of a candidate.

import type { TypoData } from "../rules/rule.ts";
import { hiraganaOf } from "../rules/scripts.ts";
import { type Candidate, Candidates, USUAL_COST } from "./candidates.ts";
import { isKanji, isKatakana, isLetter, type Limits } from "./edits.ts";
import { foldedBase, isJudged, judgeOf, type ReadingJudge } from "./likelier-reading.ts";
import { CharacterModel, EDGE, NONE, type Scored } from "./model.ts";
import { type Count, type Keys, keysAround, usage } from "./own-counts.ts";
import { Readings } from "./readings.ts";
import type { Sentence } from "./sentences.ts";

// biome-ignore format: by subject
/** Those that the sentence alone decides, in the order of `Suspect.features`. */
export const FEATURES = [
  "bias", "gain", "highGain", "pairGain", "noted", "alike", "listed",
  "oddness", "repairedCost", "typedCount", "repairedCount", "typedOrders", "repairedOrders",
  "typedLeft", "typedRight", "repairedPairs", "repairedTriple",
  "katakana", "kanjiBeside", "signBeside", "oldKana",
  "ruby", "readingGain", "readingLoss",
] as const;

// biome-ignore format: by spelling
/** Those that the work's own counts decide, in the order of `ownFeatures`. */
export const OWN_FEATURES = [
  "typedRarestPair", "typedCommonestPair", "typedRarestTriple", "typedCommonestTriple",
  "repairedRarestPair", "repairedCommonestPair", "repairedRarestTriple", "repairedCommonestTriple",
] as const;

/** The sentence may have meant `text` between two offsets. */
export interface Suspect extends Pick<Candidate, "kind" | "doubt" | "merit"> {
  from: number;
  to: number;
  text: string;
  features: number[];
}

export interface Spellings {
  typed: Keys;
  repaired: Keys;
}

export const ownFeatures = ({ typed, repaired }: Spellings, count: Count): number[] =>
  usage(typed, count, 1).concat(usage(repaired, count, 0));

const HIGH_GAIN = 12;
/** In nats: the most that a reading counts for or against a kanji. */
const MOST_FROM_READING = 10;
const OLD_KANA = /[ゐゑ]|つ[たて]|[思言云]ふ|やう|さう/;

export class Examiner {
  readonly model: CharacterModel;
  readonly #candidates: Candidates;
  readonly #readings: Readings;
  readonly #judge: ReadingJudge;
  readonly #fits = new Map<string, number>();

  constructor({ characters, readings }: TypoData) {
    this.model = new CharacterModel(characters);
    this.#candidates = new Candidates(this.model);
    this.#readings = new Readings(readings);
    this.#judge = judgeOf(readings);
  }

  /** About ln P(reading | base). */
  #fit(written: string, reading: string): number {
    const key = `${written}\t${reading}`;
    let fit = this.#fits.get(key);
    if (fit !== undefined) return fit;
    const base = foldedBase(written);
    const works = this.#readings.of(base).find(([known]) => known === reading)?.[1] ?? 0;
    const composed =
      works > 1 || !isJudged(base, reading) ? 0 : this.#judge.composed(base, reading);
    fit = Math.log(works / (works + 1) + composed + Math.exp(-MOST_FROM_READING));
    if (this.#fits.size > 50_000) this.#fits.clear();
    this.#fits.set([...key].join(""), fit);
    return fit;
  }

  /** How much better a ruby suits the repaired text, if the edit touches one. */
  #readingGain({ text, rubies }: Sentence, from: number, to: number, meant: string) {
    const ruby = rubies.find((each) => each.from < to && from < each.to);
    if (!ruby) return undefined;
    // No edit reaches across the end of a base.
    if (from < ruby.from || to > ruby.to) return -MOST_FROM_READING;
    const reading = hiraganaOf(ruby.reading);
    const repaired = text.slice(ruby.from, from) + meant + text.slice(to, ruby.to);
    return this.#fit(repaired, reading) - this.#fit(text.slice(ruby.from, ruby.to), reading);
  }

  #pairCosts(left: number, middle: Iterable<number>, right: number): number {
    let [sum, last] = [0, left];
    for (const symbol of middle) {
      sum += this.model.pairCost(last, symbol);
      last = symbol;
    }
    return sum + this.model.pairCost(last, right);
  }

  #describe(sentence: Sentence, line: Scored, candidate: Candidate, isOld: boolean): Suspect {
    const { model } = this;
    const { kind, at, removed, first, second, gain, twin, doubt, merit } = candidate;
    const { symbols, costs, orders } = line;
    const [left, right] = [symbols[at - 1], symbols[at + removed]];
    const typed =
      removed === 0 ? [] : removed === 1 ? [symbols[at]] : [symbols[at], symbols[at + 1]];
    const meant = first === NONE ? [] : second === NONE ? [first] : [first, second];
    const [from, to] = [at - 1, at - 1 + removed];
    let text = "";
    for (const symbol of meant) text += String.fromCharCode(model.units[symbol]);
    if (kind === "swapped") text = sentence.text[from + 1] + sentence.text[from];
    let typedCost = 0;
    for (let place = at; place < at + removed + 4 && place < costs.length; place++)
      typedCost += costs[place];
    const beside = (is: (unit: number) => boolean): number =>
      +is(model.units[left]) + +is(model.units[right]);
    const reading = this.#readingGain(sentence, from, to, text);
    const features = [
      1,
      gain - 8,
      Math.max(0, gain - HIGH_GAIN),
      this.#pairCosts(left, typed, right) - this.#pairCosts(left, meant, right) - 6,
      twin?.noted ?? 0,
      twin?.alike ?? 0,
      +((twin?.noted ?? 0) > 0),
      candidate.oddness,
      (typedCost - gain) / 4 - USUAL_COST,
      removed > 0 ? model.logCount(symbols[at]) - 12 : 0,
      first === NONE ? 0 : model.logCount(first) - 12,
      orders[at] + orders[at + 1] + (orders[at + 2] ?? 2) - 5,
      candidate.repairedOrders - 12,
      +(orders[at] > 1),
      +(orders[at + Math.max(1, removed)] > 1),
      +model.hasPair(left, meant[0] ?? right) + +model.hasPair(meant.at(-1) ?? left, right) - 2,
      +(first !== NONE && model.hasTriple(left, first, meant[1] ?? right)),
      +(beside(isKatakana) > 0),
      beside(isKanji),
      2 - beside(isLetter),
      +isOld,
      +(reading !== undefined),
      Math.max(0, reading ?? 0) / 3,
      Math.max(0, -(reading ?? 0)) / 3,
    ];
    return { kind, from, to, text, doubt, merit, features };
  }

  /** In the order of the text. */
  suspects(sentence: Sentence, limits: Limits): Suspect[] {
    const line = this.model.score(sentence.text);
    const candidates = this.#candidates.in(line, limits);
    const isOld = candidates.length > 0 && OLD_KANA.test(sentence.text);
    return candidates.map((each) => this.#describe(sentence, line, each, isOld));
  }

  /** The keys of the line's text between two offsets, and of `meant` in its place. */
  spellings(line: string, from: number, to: number, meant: string): Spellings {
    const { symbols } = this.model;
    const at = (index: number): number =>
      index < 0 || index >= line.length ? EDGE : symbols[line.charCodeAt(index)];
    const keys = (text: string): Keys => {
      const middle = text.split("").map((each) => symbols[each.charCodeAt(0)]);
      return keysAround([at(from - 2), at(from - 1), ...middle, at(to), at(to + 1)]);
    };
    return { typed: keys(line.slice(from, to)), repaired: keys(meant) };
  }
}

const examiners = new WeakMap<TypoData["characters"], Examiner>();

export function examinerOf(data: TypoData): Examiner {
  const examiner = examiners.get(data.characters) ?? new Examiner(data);
  examiners.set(data.characters, examiner);
  return examiner;
}
