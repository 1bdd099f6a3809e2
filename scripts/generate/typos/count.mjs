// Counts the n-grams of a text, by sorting its places on the symbols before them.

import { importTypeScript } from "../../build/import-typescript.mjs";

const { EDGE, ORDER } = await importTypeScript(
  "ts/proof/typos/model.ts",
  "ts/proof/typos/grams.ts",
);

/** Uses closer than this count as one in `spread`, so that one work's names weigh little. */
const NEAR = 20_000;

const COLUMNS = ["symbol", "suffix", "count", "spread"];

class Level {
  length = 0;

  constructor() {
    for (const name of COLUMNS) this[name] = new Int32Array(1024);
  }

  add(symbol, suffix, count, spread) {
    if (this.length === this.symbol.length)
      for (const name of COLUMNS) {
        const grown = new Int32Array(Math.ceil(1.5 * this.length));
        grown.set(this[name]);
        this[name] = grown;
      }
    this.symbol[this.length] = symbol;
    this.suffix[this.length] = suffix;
    this.count[this.length] = count;
    this.spread[this.length] = spread;
    return this.length++;
  }
}

function spreadOf(places, from, to) {
  let spread = 0;
  for (let at = from, next = 0; at < to; at++)
    if (places[at] >= next) {
      spread++;
      next = places[at] + NEAR;
    }
  return spread;
}

/** The n-gram with this suffix and first symbol. */
function find({ suffix, symbol, length }, wantedSuffix, wantedSymbol) {
  let low = 0;
  for (let high = length; low < high; ) {
    const middle = (low + high) >>> 1;
    if ((suffix[middle] - wantedSuffix || symbol[middle] - wantedSymbol) < 0) low = middle + 1;
    else high = middle;
  }
  return low;
}

/**
 * A level for each order, with every symbol and the n-grams whose spread is at least `least`. Each
 * has its first `symbol`, and the indices of its `suffix` and its `context` in the level below.
 */
export function countGrams(text, size, least) {
  const levels = Array.from({ length: ORDER }, () => new Level());
  const starts = new Int32Array(size + 1);
  // The first edge has nothing before it, so it is only a context.
  for (let at = 1; at < text.length; at++) starts[text[at] + 1]++;
  const most = Math.max(...starts);
  for (let symbol = 0; symbol < size; symbol++) starts[symbol + 1] += starts[symbol];
  const places = new Int32Array(text.length);
  const next = starts.slice();
  for (let at = 1; at < text.length; at++) places[next[text[at]]++] = at;

  const [keys, sorted, ends] = [new Uint16Array(most), new Int32Array(most), new Int32Array(size)];

  /** `places` from `from` to `to` are the ends of the n-gram `suffix`, which has `order` symbols. */
  function extend(order, suffix, from, to) {
    const seen = [];
    for (let at = from; at < to; at++) keys[at - from] = text[places[at] - order];
    for (let at = 0; at < to - from; at++) if (ends[keys[at]]++ === 0) seen.push(keys[at]);
    const common = [];
    for (const symbol of seen)
      if (ends[symbol] >= least) common.push(symbol);
      else ends[symbol] = -1;
    common.sort((a, b) => a - b);
    const bounds = [from];
    for (const symbol of common) {
      const start = bounds.at(-1);
      bounds.push(start + ends[symbol]);
      ends[symbol] = start - from;
    }
    for (let at = from; at < to; at++)
      if (ends[keys[at - from]] >= 0) sorted[ends[keys[at - from]]++] = places[at];
    for (let at = bounds.at(-1) - 1; at >= from; at--) places[at] = sorted[at - from];
    for (const symbol of seen) ends[symbol] = 0;
    for (let index = 0; index < common.length; index++) {
      const [start, end] = [bounds[index], bounds[index + 1]];
      const spread = spreadOf(places, start, end);
      if (spread < least) continue;
      const gram = levels[order].add(common[index], suffix, end - start, spread);
      if (order + 1 < ORDER && common[index] !== EDGE) extend(order + 1, gram, start, end);
    }
  }

  for (let symbol = 0; symbol < size; symbol++) {
    const [from, to] = [starts[symbol], starts[symbol + 1]];
    levels[0].add(symbol, 0, to - from, spreadOf(places, from, to));
    extend(1, symbol, from, to);
  }

  for (let order = 1; order < ORDER; order++) {
    const [level, below] = [levels[order], levels[order - 1]];
    level.context = new Int32Array(level.length);
    for (let gram = 0; gram < level.length; gram++)
      level.context[gram] =
        order === 1
          ? level.symbol[gram]
          : find(below, below.context[level.suffix[gram]], level.symbol[gram]);
  }
  return levels;
}
