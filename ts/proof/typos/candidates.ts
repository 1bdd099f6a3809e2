// Tries small edits wherever the model is surprised, and keeps the best of each kind.

import {
  areNumerals,
  isHiragana,
  isKanji,
  isLetter,
  type Kind,
  type Limits,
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
  /** The gain, with its twin's credit. */
  merit: number;
  /** The cost of three characters from the place, less what the oddness of the passage explains. */
  doubt: number;
  /** How much more than usual a character of the passage costs. */
  oddness: number;
  repairedOrders: number;
  twin: Twin | undefined;
}

/** So many places on each side tell how odd the passage is. Where it has few, the usual cost fills in. */
const [AROUND, USUAL_PLACES] = [15, 4];
export const USUAL_COST = 3.5;
/** What a unit of oddness takes from the doubt. */
const ODDNESS = 2;
/** The hiragana between two symbols are remembered for the commonest so many. */
const COMMON = 1024;

export class Candidates {
  readonly #model: CharacterModel;
  readonly #hiragana: number[];
  readonly #twins: (Twin[] | undefined)[];
  readonly #followers: (number[] | undefined)[];
  readonly #sounds: (ArrayLike<number> | undefined)[];
  readonly #between = new Map<number, number[]>();
  #found: Candidate[] = [];
  /** Of the present place: where its candidates start in `#found`, its doubt and its oddness. */
  #here = 0;
  #doubt = 0.5;
  #oddness = 0.5;
  #limits: Limits = {};
  #leastDoubt = Infinity;

  constructor(model: CharacterModel) {
    this.#model = model;
    this.#hiragana = [...model.units.keys()].filter((symbol) => isHiragana(model.units[symbol]));
    this.#twins = new Array(model.units.length).fill(undefined);
    this.#sounds = new Array(model.units.length).fill(undefined);
    this.#followers = new Array(model.units.length).fill(undefined);
  }

  #kanaBetween(left: number, right: number): number[] {
    const model = this.#model;
    const isCommon = left < COMMON && right < COMMON;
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
    const credit = twin?.credit ?? 0;
    const bar = (rival < found.length ? found[rival].merit : least) - credit;
    const gain = this.#model.gain(line, at, removed, first, second, bar);
    if (gain <= bar) return;
    // biome-ignore format: what is edited, and how well
    found[rival] = {
      kind, at, removed, first, second, twin,
      gain, merit: gain + credit, doubt: this.#doubt + credit, oddness: this.#oddness,
      repairedOrders: this.#model.repairedOrders,
    };
  }

  #tryTwins(line: Scored, at: number, limits: Limits): void {
    const model = this.#model;
    const { symbols } = line;
    this.#twins[symbols[at]] ??= twinsOf(model, symbols[at]);
    for (const twin of this.#twins[symbols[at]] ?? []) {
      const { kind, symbol, credit } = twin;
      if (this.#doubt + credit < this.#leastDoubt) break;
      const limit = limits[kind];
      if (!limit || this.#doubt + credit < limit.doubt) continue;
      // A remote twin must be known beside both neighbours, and a close one beside either.
      const fits = model.hasPair(symbols[at - 1], symbol)
        ? credit >= 0 || model.hasPair(symbol, symbols[at + 1])
        : credit >= 0 && model.hasPair(symbol, symbols[at + 1]);
      if (fits) this.#try(line, kind, limit.gain, at, 1, symbol, NONE, twin);
    }
  }

  #tryKanji(line: Scored, kind: Kind, least: number, at: number, others: ArrayLike<number>): void {
    const model = this.#model;
    const { symbols } = line;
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

  #reaches(limit: Limits[Kind]): limit is NonNullable<Limits[Kind]> {
    return limit !== undefined && this.#doubt >= limit.doubt;
  }

  /** Characters that are extra, missing or in the wrong order. */
  #tryMoves(line: Scored, at: number, limits: Limits): void {
    const { units } = this.#model;
    const { missingKana, swapped, doubled, extraKana, extraKanji } = limits;
    const left = line.symbols[at - 1];
    const typed = line.symbols[at];
    const right = line.symbols[at + 1];
    if (this.#reaches(missingKana) && line.orders[at + 1] <= 2 && isLetter(units[left]))
      for (const kana of this.#kanaBetween(left, typed))
        this.#try(line, "missingKana", missingKana.gain, at, 0, kana);
    if (!isLetter(units[typed]) || typed === right) return;
    if (this.#reaches(swapped) && isLetter(units[right]) && this.#model.hasPair(right, typed))
      this.#try(line, "swapped", swapped.gain, at, 2, right, typed);
    if (typed === left) {
      if (this.#reaches(doubled)) this.#try(line, "doubled", doubled.gain, at, 1, NONE);
    } else if (isKanji(units[typed])) {
      if (this.#reaches(extraKanji)) this.#try(line, "extraKanji", extraKanji.gain, at, 1, NONE);
    } else if (this.#reaches(extraKana)) this.#try(line, "extraKana", extraKana.gain, at, 1, NONE);
  }

  /** Characters that look nothing like the typed one. */
  #tryStrangers(line: Scored, at: number, { kana, sound, partner, word }: Limits): void {
    const model = this.#model;
    const { units } = model;
    const left = line.symbols[at - 1];
    const typed = line.symbols[at];
    const right = line.symbols[at + 1];
    if (isHiragana(units[typed]) && this.#reaches(kana))
      for (const other of this.#kanaBetween(left, right))
        if (!this.#twins[typed]?.some(({ symbol }) => symbol === other))
          this.#try(line, "kana", kana.gain, at, 1, other);
    if (!isKanji(units[typed])) return;
    if (this.#reaches(sound)) {
      this.#sounds[typed] ??= model.soundsLike(typed);
      this.#tryKanji(line, "sound", sound.gain, at, this.#sounds[typed]);
    }
    if (this.#reaches(partner) && isKanji(units[left]))
      this.#tryKanji(line, "partner", partner.gain, at, model.partnersAfter(left));
    if (!isKanji(units[right])) return;
    if (this.#reaches(partner))
      this.#tryKanji(line, "partner", partner.gain, at, model.partnersBefore(right));
    if (this.#reaches(word))
      for (const other of model.wordsLike(typed, right) ?? [])
        if (other !== ((typed << 16) | right))
          this.#try(line, "word", word.gain, at, 2, other >>> 16, other & 0xffff);
  }

  /** In the order of the text. */
  in(line: Scored, limits: Limits): Candidate[] {
    const { symbols, costs, orders } = line;
    const last = symbols.length - 1;
    if (limits !== this.#limits) {
      this.#limits = limits;
      this.#leastDoubt = Math.min(...Object.values(limits).map(({ doubt }) => doubt));
    }
    this.#found = [];
    // The passage is the places from `from` up to `to`, and `sum` is their cost.
    let [from, to, sum] = [1, 1, 0];
    for (let at = 1; at < last; at++) {
      while (to <= last && to < at + 3 + AROUND) sum += costs[to++];
      if (from < at - AROUND) sum -= costs[from++];
      const three = costs[at] + costs[at + 1] + (at + 1 < last ? costs[at + 2] : 0);
      if (three < 3 * USUAL_COST || symbols[at] === UNKNOWN) continue;
      const others = Math.max(0, to - from - 3);
      this.#oddness = (sum - three - USUAL_COST * others) / (others + USUAL_PLACES);
      this.#doubt = three - ODDNESS * this.#oddness;
      this.#here = this.#found.length;
      if (isLetter(this.#model.units[symbols[at]])) this.#tryTwins(line, at, limits);
      if (this.#doubt < this.#leastDoubt) continue;
      this.#tryMoves(line, at, limits);
      // Otherwise the library often has it between these neighbours.
      if (orders[at + 1] <= 2) this.#tryStrangers(line, at, limits);
    }
    return this.#found;
  }
}
