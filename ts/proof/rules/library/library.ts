// What the library's works make likely: the readings of each base, and pairs of characters.
//
// Its bytes are six 32-bit numbers (a magic number, a version, a stamp, and the lengths of the rest),
// the sorted pairs, the count of works for each, the confusions, and the readings as sorted lines.

const MAGIC = 0x495a4f41;
const VERSION = 1;
const HEADER = 24;

/** Only pairs that have such a character are counted. */
export const isKanji = (unit: number): boolean => unit >= 0x4e00 && unit <= 0x9fff;

export interface Statistics {
  /** Tells which state of a corpus it was made from. */
  stamp: number;
  /** Sorted; each has two characters as its high and low half. */
  pairs: Uint32Array;
  counts: Uint16Array;
  /** Each is a kanji, then those that it is confused with. */
  confusions: string[];
  /** Sorted; each is a base, then its readings and their counts of works, parted by tabs. */
  readings: string[];
}

export function packLibrary({
  stamp,
  pairs,
  counts,
  confusions,
  readings,
}: Statistics): Uint8Array {
  const [confused, read] = [confusions, readings].map((lines) =>
    new TextEncoder().encode(lines.map((line) => `${line}\n`).join("")),
  );
  const parts = [
    Uint32Array.of(MAGIC, VERSION, stamp, pairs.length, confused.length, read.length),
    pairs,
    counts,
    confused,
    read,
  ];
  const bytes = new Uint8Array(parts.reduce((sum, { byteLength }) => sum + byteLength, 0));
  parts.reduce((at, { buffer, byteOffset, byteLength }) => {
    bytes.set(new Uint8Array(buffer, byteOffset, byteLength), at);
    return at + byteLength;
  }, 0);
  return bytes;
}

export class Library {
  readonly stamp: number;
  readonly #pairs: Uint32Array;
  readonly #counts: Uint16Array;
  readonly #confusions = new Map<number, number[]>();
  readonly #readings: string;
  readonly #known = new Map<string, Map<string, number>>();

  constructor(given: Uint8Array) {
    const bytes = given.byteOffset % 4 === 0 ? given : new Uint8Array(given);
    const [magic, version, stamp, pairs, confused, read] =
      bytes.length < HEADER ? [] : new Uint32Array(bytes.buffer, bytes.byteOffset, 6);
    const texts = HEADER + 6 * pairs;
    if (magic !== MAGIC || version !== VERSION || bytes.length !== texts + confused + read)
      throw new TypeError("These bytes are no index of a library.");
    this.stamp = stamp;
    this.#pairs = new Uint32Array(bytes.buffer, bytes.byteOffset + HEADER, pairs);
    this.#counts = new Uint16Array(bytes.buffer, bytes.byteOffset + HEADER + 4 * pairs, pairs);
    const decoder = new TextDecoder();
    const link = (a: number, b: number): unknown =>
      this.#confusions.set(a, [...(this.#confusions.get(a) ?? []), b]);
    for (const row of decoder.decode(bytes.subarray(texts, texts + confused)).split("\n"))
      for (let at = 1; at < row.length; at++) {
        link(row.charCodeAt(0), row.charCodeAt(at));
        link(row.charCodeAt(at), row.charCodeAt(0));
      }
    this.#readings = decoder.decode(bytes.subarray(texts + confused));
  }

  /** How many works have these two characters in a row, if one is a kanji. */
  works(first: number, second: number): number {
    const key = first * 0x10000 + second;
    const pairs = this.#pairs;
    let low = 0;
    let high = pairs.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (pairs[middle] < key) low = middle + 1;
      else high = middle;
    }
    return pairs[low] === key ? this.#counts[low] : 0;
  }

  confusedWith(kanji: number): number[] | undefined {
    return this.#confusions.get(kanji);
  }

  /** With the count of works that give each, the commonest first. */
  readingsOf(base: string): Map<string, number> {
    let found = this.#known.get(base);
    if (found) return found;
    found = new Map();
    const cells = this.#row(`${base}\t`).split("\t");
    for (let at = 1; at < cells.length; at += 2) found.set(cells[at], Number(cells[at + 1]));
    if (this.#known.size > 50_000) this.#known.clear();
    // A copy, since a slice would keep its whole document alive.
    this.#known.set([...base].join(""), found);
    return found;
  }

  #row(start: string): string {
    const text = this.#readings;
    for (let [low, high] = [0, text.length]; low < high; ) {
      const middle = (low + high) >>> 1;
      const from = middle === 0 ? 0 : text.lastIndexOf("\n", middle - 1) + 1;
      const row = text.slice(from, text.indexOf("\n", from));
      if (row.startsWith(start)) return row;
      if (row < start) low = from + row.length + 1;
      else high = from;
    }
    return "";
  }
}
