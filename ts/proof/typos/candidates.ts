// Tries small edits wherever the model is surprised, and keeps the best of each kind.

import {
  areNumerals,
  isHiragana,
  isKanji,
  isLetter,
  type Kind,
  LEAST_GAINS,
  type Twin,
  twinsOf,
} from "./edits.ts";
import { type CharacterModel, NONE, type Scored, UNKNOWN } from "./model.ts";

/** `removed` symbols from the place `at` give way to `first` and `second`, which may be `NONE`. */
export interface Candidate {
  kind: Kind;
  at: number;
  removed: number;
  first: number;
  second: number;
  gain: number;
  /** The gain, less what its kind must reach. */
  lead: number;
  repairedOrders: number;
  twin: Twin | undefined;
}

/** What three characters must cost for the first to be doubted, and to be doubted without a twin. */
const [SURPRISING, VERY_SURPRISING] = [12, 16];
/** How much less a correction must gain for each unit of `noted`. */
const NOTED = 0.7;
/** The hiragana between two symbols are remembered for the commonest so many. */
const COMMON = 512;

export class Candidates {
  readonly #model: CharacterModel;
  readonly #hiragana: number[];
  readonly #twins: (Twin[] | undefined)[];
  readonly #followers: (number[] | undefined)[];
  readonly #sounds: (ArrayLike<number> | undefined)[];
  readonly #between = new Map<number, number[]>();
  #found: Candidate[] = [];
  /** Where those of the present place start in `#found`. */
  #here = 0;

  constructor(model: CharacterModel) {
    this.#model = model;
    this.#hiragana = [...model.units.keys()].filter((symbol) => isHiragana(model.units[symbol]));
    this.#twins = new Array(model.units.length).fill(undefined);
    this.#sounds = new Array(model.units.length).fill(undefined);
    this.#followers = new Array(model.units.length).fill(undefined);
  }

  #kanaBetween(left: number, right: number): number[] {
    const [model, isCommon] = [this.#model, left < COMMON && right < COMMON];
    let kana = isCommon ? this.#between.get(left * COMMON + right) : undefined;
    if (kana) return kana;
    this.#followers[left] ??= this.#hiragana.filter((each) => model.hasPair(left, each));
    kana = [];
    for (const each of this.#followers[left])
      if (model.hasTriple(left, each, right)) kana.push(each);
    if (isCommon) this.#between.set(left * COMMON + right, kana);
    return kana;
  }

  #try(
    line: Scored,
    kind: Kind,
    least: number,
    at: number,
    removed: number,
    first: number,
    second = NONE,
    twin?: Twin,
  ): void {
    const found = this.#found;
    let rival = this.#here;
    while (rival < found.length && found[rival].kind !== kind) rival++;
    const bar = rival < found.length ? least + found[rival].lead : least;
    const gain = this.#model.gain(line, at, removed, first, second, bar);
    if (gain <= bar) return;
    const [lead, { repairedOrders }] = [gain - least, this.#model];
    found[rival] = { kind, at, removed, first, second, gain, lead, repairedOrders, twin };
  }

  #tryKanji(line: Scored, kind: Kind, at: number, others: ArrayLike<number>): void {
    const [model, { symbols }, least] = [this.#model, line, LEAST_GAINS[kind]];
    for (let index = 0; index < others.length; index++) {
      const other = others[index];
      if (
        other !== symbols[at] &&
        model.hasTriple(symbols[at - 1], other, symbols[at + 1]) &&
        !areNumerals(model.units[symbols[at]], model.units[other])
      )
        this.#try(line, kind, least, at, 1, other);
    }
  }

  /** The edits that nothing but the model suggests. */
  #tryAny(line: Scored, at: number): void {
    const [model, { symbols, orders }] = [this.#model, line];
    const [left, typed, right] = [symbols[at - 1], symbols[at], symbols[at + 1]];
    const [unit, next] = [model.units[typed], model.units[right]];
    if (isLetter(model.units[left]))
      for (const kana of this.#kanaBetween(left, typed))
        this.#try(line, "missingKana", LEAST_GAINS.missingKana, at, 0, kana);
    if (!isLetter(unit)) return;
    if (typed !== right && isLetter(next))
      this.#try(line, "swapped", LEAST_GAINS.swapped, at, 2, right, typed);
    if (!isKanji(unit) && typed !== left && typed !== right)
      this.#try(line, "extraKana", LEAST_GAINS.extraKana, at, 1, NONE);
    // The library often has it between these neighbours.
    if (orders[at + 1] > 2) return;
    if (isHiragana(unit)) {
      for (const kana of this.#kanaBetween(left, right))
        if (!this.#twins[typed]?.some(({ symbol }) => symbol === kana))
          this.#try(line, "kana", LEAST_GAINS.kana, at, 1, kana);
    } else if (isKanji(unit)) {
      if (typed !== left && typed !== right)
        this.#try(line, "extraKanji", LEAST_GAINS.extraKanji, at, 1, NONE);
      this.#sounds[typed] ??= model.soundsLike(typed);
      this.#tryKanji(line, "sound", at, this.#sounds[typed]);
      if (isKanji(model.units[left]))
        this.#tryKanji(line, "partner", at, model.partnersAfter(left));
      if (!isKanji(next)) return;
      this.#tryKanji(line, "partner", at, model.partnersBefore(right));
      for (const word of model.wordsLike(typed, right) ?? [])
        if (word !== ((typed << 16) | right))
          this.#try(line, "word", LEAST_GAINS.word, at, 2, word >>> 16, word & 0xffff);
    }
  }

  /** In the order of the text. */
  in(line: Scored): Candidate[] {
    const [model, { symbols, costs }] = [this.#model, line];
    this.#found = [];
    for (let at = 1; at < symbols.length - 1; at++) {
      const typed = symbols[at];
      const surprise = costs[at] + costs[at + 1] + (at + 2 < symbols.length ? costs[at + 2] : 0);
      if (surprise < SURPRISING || typed === UNKNOWN) continue;
      this.#here = this.#found.length;
      if (isLetter(model.units[typed])) {
        this.#twins[typed] ??= twinsOf(model, typed);
        for (const twin of this.#twins[typed]) {
          const { kind, symbol, noted } = twin;
          if (kind === "kana" && surprise < VERY_SURPRISING) continue;
          if (model.hasPair(symbols[at - 1], symbol) || model.hasPair(symbol, symbols[at + 1]))
            this.#try(line, kind, LEAST_GAINS[kind] - NOTED * noted, at, 1, symbol, NONE, twin);
        }
        if (typed === symbols[at - 1]) this.#try(line, "doubled", LEAST_GAINS.doubled, at, 1, NONE);
      }
      if (surprise >= VERY_SURPRISING) this.#tryAny(line, at);
    }
    return this.#found;
  }
}
