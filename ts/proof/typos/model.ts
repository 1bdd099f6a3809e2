// How likely each character is after the four before it, and what may have been meant instead.
// A cost is a surprisal in nats.

import {
  BACKOFF_BITS,
  CELL_BYTES,
  CODE_BITS,
  COST_BITS,
  fingerprint,
  firstCell,
  hashA,
  hashB,
  ORDER,
  SEGMENT,
  secondCell,
  thirdCell,
} from "./grams.ts";
import { type Parts, unpackParts } from "./layout.ts";

/** The symbol of a line's start and end, and of a space. */
export const EDGE = 0;
/** The symbol of every rare character. */
export const UNKNOWN = 1;
/** In place of a symbol: nothing. */
export const NONE = -1;

const CONTEXT = ORDER - 1;

/** Symbols, and what the model says of each. */
export class Scored {
  readonly symbols: Uint16Array;
  readonly costs: Float32Array;
  /** The length of the longest n-gram in the model that ends here. */
  readonly orders: Uint8Array;
  /** The length of the longest one that ends here and that the model can continue. */
  readonly reaches: Uint8Array;
  /** `CONTEXT` to a place: the backoff of each of those. */
  readonly backoffs: Float32Array;

  constructor(length: number) {
    const buffer = new ArrayBuffer((8 + 4 * CONTEXT) * length);
    this.costs = new Float32Array(buffer, 0, length);
    this.backoffs = new Float32Array(buffer, 4 * length, CONTEXT * length);
    const rest = (4 + 4 * CONTEXT) * length;
    this.symbols = new Uint16Array(buffer, rest, length);
    this.orders = new Uint8Array(buffer, rest + 2 * length, length);
    this.reaches = new Uint8Array(buffer, rest + 3 * length, length);
  }
}

const listIn = (lists: Uint32Array, index: number): Uint32Array =>
  lists.subarray(lists[index], lists[index + 1]);

/** The symbol of each UTF-16 unit. */
export function symbolTable({ alphabet, folds }: Pick<Parts, "alphabet" | "folds">): Uint16Array {
  const table = new Uint16Array(0x10000).fill(UNKNOWN);
  for (let symbol = 0; symbol < alphabet.length; symbol++) table[alphabet[symbol]] = symbol;
  for (let at = 0; at < folds.length; at += 2) table[folds[at]] = folds[at + 1];
  return table;
}

export class CharacterModel {
  /** The UTF-16 unit of each symbol, the commonest first. */
  readonly units: Uint16Array;
  /** The symbol of each UTF-16 unit. An old kanji has that of its new form. */
  readonly symbols: Uint16Array;
  readonly #parts: Parts;
  readonly #singles: Float32Array;
  readonly #costs: Float32Array;
  readonly #backoffs: Float32Array;
  readonly #cells: DataView;
  readonly #starts: number;
  /** The stretch that `gain` last tried. Its edit starts at `CONTEXT`. */
  readonly #trial = new Scored(2 * CONTEXT + 2);
  /** After `gain`: the sum of the matched orders at the first four repaired places. */
  repairedOrders = 0;

  constructor(bytes: Uint8Array) {
    const parts = unpackParts(bytes);
    const { buffer, byteOffset, length } = parts.grams;
    this.#parts = parts;
    this.units = parts.alphabet;
    this.symbols = symbolTable(parts);
    this.#singles = parts.singles;
    this.#costs = parts.costs;
    this.#backoffs = parts.backoffs;
    this.#cells = new DataView(buffer, byteOffset, length);
    this.#starts = Math.floor(length / CELL_BYTES) - 2 * SEGMENT;
  }

  /** The codes of an n-gram, or `NONE`. */
  #find(a: number, b: number): number {
    const cells = this.#cells;
    const first = firstCell(a, this.#starts);
    const value =
      (cells.getInt32(CELL_BYTES * first, true) ^
        cells.getInt32(CELL_BYTES * secondCell(first, b), true) ^
        cells.getInt32(CELL_BYTES * thirdCell(first, b), true)) &
      0xffffff;
    return value >>> CODE_BITS === fingerprint(a, b) ? value & ((1 << CODE_BITS) - 1) : NONE;
  }

  /** Scores one place, after the one before it. */
  #step(line: Scored, at: number): number {
    const { symbols, backoffs, reaches } = line;
    const symbol = symbols[at];
    const known = at === 0 ? 0 : reaches[at - 1];
    let cost = this.#singles[3 * symbol];
    backoffs[CONTEXT * at] = this.#singles[3 * symbol + 1];
    let order = 1;
    let reach = 1;
    for (let a = symbol, b = symbol; order <= known; order++) {
      a = hashA(a, symbols[at - order]);
      b = hashB(b, symbols[at - order]);
      const codes = this.#find(a, b);
      if (codes === NONE) break;
      cost = this.#costs[((order - 1) << COST_BITS) | (codes >>> BACKOFF_BITS)];
      const backoff = codes & ((1 << BACKOFF_BITS) - 1);
      if (backoff === 0 || reach !== order || order === CONTEXT) continue;
      backoffs[CONTEXT * at + reach++] = this.#backoffs[((order - 1) << BACKOFF_BITS) | backoff];
    }
    for (let length = order; length <= known; length++)
      cost += backoffs[CONTEXT * (at - 1) + length - 1];
    line.costs[at] = cost;
    line.orders[at] = order;
    reaches[at] = reach;
    return cost;
  }

  /** The text between two edges, so that its unit `i` is at place `i + 1`. */
  score(text: string): Scored {
    const line = new Scored(text.length + 2);
    for (let at = 0; at < text.length; at++)
      line.symbols[at + 1] = this.symbols[text.charCodeAt(at)];
    for (let at = 0; at < text.length + 2; at++) this.#step(line, at);
    line.costs[0] = 0;
    return line;
  }

  /**
   * How much the line's cost falls when `removed` symbols from the place `at` give way to `first` and
   * `second`, which may be `NONE`. As soon as it cannot reach `least`, the answer is -Infinity.
   */
  gain(
    line: Scored,
    at: number,
    removed: number,
    first: number,
    second: number,
    least = -Infinity,
  ): number {
    const trial = this.#trial;
    const { symbols, costs, reaches } = line;
    const end = Math.min(at + removed + CONTEXT, symbols.length);
    let gain = 0;
    for (let place = at; place < end; place++) gain += costs[place];
    const reach = reaches[at - 1];
    trial.reaches[CONTEXT - 1] = reach;
    for (let back = 0; back < reach; back++) {
      trial.symbols[CONTEXT - 1 - back] = symbols[at - 1 - back];
      trial.backoffs[CONTEXT * (CONTEXT - 1) + back] = line.backoffs[CONTEXT * (at - 1) + back];
    }
    let to = CONTEXT;
    if (first !== NONE) trial.symbols[to++] = first;
    if (second !== NONE) trial.symbols[to++] = second;
    for (let place = CONTEXT; place < to; place++) gain -= this.#step(trial, place);
    for (let place = at + removed; place < end; place++, to++) {
      if (gain < least) return -Infinity;
      // Once neither context reaches back to the edit, the rest is as it was.
      const since = place - at - removed;
      if (trial.reaches[to - 1] <= since && reaches[place - 1] <= since) {
        for (; place < end; place++, to++) {
          gain -= costs[place];
          trial.orders[to] = line.orders[place];
        }
        break;
      }
      trial.symbols[to] = symbols[place];
      gain -= this.#step(trial, to);
    }
    if (gain < least) return -Infinity;
    this.repairedOrders = 0;
    for (let place = CONTEXT; place < to && place < CONTEXT + 4; place++)
      this.repairedOrders += trial.orders[place];
    return gain;
  }

  hasPair(first: number, second: number): boolean {
    return this.#find(hashA(second, first), hashB(second, first)) !== NONE;
  }

  hasTriple(first: number, second: number, third: number): boolean {
    const a = hashA(third, second);
    const b = hashB(third, second);
    return this.#find(hashA(a, first), hashB(b, first)) !== NONE && this.#find(a, b) !== NONE;
  }

  /** The cost of `second` where only `first` is known to come before it. */
  pairCost(first: number, second: number): number {
    const codes = this.#find(hashA(second, first), hashB(second, first));
    return codes === NONE
      ? this.#singles[3 * second] + this.#singles[3 * first + 1]
      : this.#costs[codes >>> BACKOFF_BITS];
  }

  /** ln of how often the library has it. */
  logCount(symbol: number): number {
    return this.#singles[3 * symbol + 2];
  }

  /** Kanji of like shape. The low half of an item is the symbol, and the high half its likeness, up to about 25. */
  shapesLike(symbol: number): Uint32Array {
    return listIn(this.#parts.shapes, symbol);
  }

  /**
   * What 底本では notes put in its place, kana too. The low half of an item is the symbol. The high half
   * is twice the works that make this correction, plus those that make the reverse.
   */
  corrections(symbol: number): Uint32Array {
    return listIn(this.#parts.notes, symbol);
  }

  /** Kanji of the same reading, the commonest first. The list is made anew each time. */
  soundsLike(symbol: number): Uint32Array {
    const { sounds, groups } = this.#parts;
    const all = new Set([...listIn(sounds, symbol)].flatMap((group) => [...listIn(groups, group)]));
    all.delete(symbol);
    return Uint32Array.from(all).sort();
  }

  /** The kanji that most often come before this kanji. */
  partnersBefore(symbol: number): Uint32Array {
    return listIn(this.#parts.before, symbol);
  }

  partnersAfter(symbol: number): Uint32Array {
    return listIn(this.#parts.after, symbol);
  }

  /** Two-kanji words with the reading of this one, perhaps itself too, as `first << 16 | second`. */
  wordsLike(first: number, second: number): Uint32Array | undefined {
    const { words, wordGroups, groups } = this.#parts;
    const key = (first << 16) | second;
    let low = 0;
    for (let high = words.length; low < high; ) {
      const middle = (low + high) >>> 1;
      if (words[middle] < key) low = middle + 1;
      else high = middle;
    }
    return words[low] === key ? listIn(groups, wordGroups[low]) : undefined;
  }
}
