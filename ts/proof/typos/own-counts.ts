// What a work has elsewhere, it means. So its pairs and triples of characters are counted.

import { type CharacterModel, EDGE } from "./model.ts";

export type Count = (key: number) => number;

function mixed(key: number, symbol: number): number {
  const product = Math.imul(key ^ symbol, 0x2c1b3c6d);
  return Math.imul(product ^ (product >>> 15), 0x297a2d39);
}

export const pairKey = (a: number, b: number): number => mixed(a << 16, b);
export const tripleKey = (a: number, b: number, c: number): number => mixed(pairKey(a, b), c + 1);

/** Of each pair and each triple, between two edges. */
export function keysOf({ symbols }: CharacterModel, text: string): Int32Array {
  const keys = new Int32Array(2 * text.length + 1);
  let [last, pair] = [EDGE, 0];
  for (let at = 0; at <= text.length; at++) {
    const symbol = at < text.length ? symbols[text.charCodeAt(at)] : EDGE;
    if (at > 0) keys[2 * at - 1] = mixed(pair, symbol + 1);
    pair = pairKey(last, symbol);
    keys[2 * at] = pair;
    last = symbol;
  }
  return keys;
}

/** The keys that touch a spelling. */
export interface Keys {
  pairs: number[];
  triples: number[];
}

/** `symbols` are a spelling with two neighbours on each side. */
export function keysAround(symbols: number[]): Keys {
  const [pairs, triples]: number[][] = [[], []];
  for (let at = 0; at + 2 < symbols.length; at++) {
    if (at > 0) pairs.push(pairKey(symbols[at], symbols[at + 1]));
    triples.push(tripleKey(symbols[at], symbols[at + 1], symbols[at + 2]));
  }
  return { pairs, triples };
}

/** ln(1 + other occurrences) of the rarest and the commonest pair, and then triple. */
export function usage({ pairs, triples }: Keys, count: Count, itself: number): number[] {
  return [pairs, triples].flatMap((keys) => {
    const counts = keys.map((key) => Math.max(0, count(key) - itself));
    return [Math.log1p(Math.min(...counts)), Math.log1p(Math.max(...counts))];
  });
}
