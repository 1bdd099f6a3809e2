// How many of the library's works give each reading to each base. It is searched where it lies.
//
// The bytes are the number of blocks and the offset of each, as little-endian 32-bit numbers, and then
// the blocks. A block has up to 16 bases in order, and each base is:
// - a byte: how many characters it shares with the base before (high half), and how many follow;
// - those characters, in 16 bits each;
// - its readings. Each is a count, plus 128 on the last, and then a byte for each kana, plus 128 on the last.
// A count is in works up to 64, and grows by a tenth at each step from there.

export const LONGEST_BASE = 15;
const BLOCK = 16;
const LAST = 128;
const [EXACT, STEP] = [64, 1.1];
const BEFORE_KANA = 0x3040;

/** A reading in hiragana, and the works that give it. */
export type KnownReading = [reading: string, works: number];

export const isKana = (reading: string): boolean => /^[ぁ-ゖ]+$/.test(reading);

const countByte = (works: number): number =>
  works <= EXACT
    ? works
    : Math.min(127, EXACT + Math.round(Math.log(works / EXACT) / Math.log(STEP)));
const worksOf = (byte: number): number => (byte <= EXACT ? byte : EXACT * STEP ** (byte - EXACT));

export function packReadings(table: Map<string, KnownReading[]>): Uint8Array {
  const bases = [...table.keys()].sort();
  const blocks = Math.ceil(bases.length / BLOCK);
  const offsets = new DataView(new ArrayBuffer(4 * (blocks + 1)));
  offsets.setUint32(0, blocks, true);
  const body: number[] = [];
  for (const [index, base] of bases.entries()) {
    let shared = 0;
    if (index % BLOCK === 0)
      offsets.setUint32(4 + (4 * index) / BLOCK, offsets.byteLength + body.length, true);
    else while (base[shared] === bases[index - 1][shared]) shared++;
    body.push(shared * 16 + base.length - shared);
    for (let at = shared; at < base.length; at++)
      body.push(base.charCodeAt(at) >> 8, base.charCodeAt(at) & 255);
    const known = table.get(base) ?? [];
    for (const [rank, [reading, works]] of known.entries()) {
      body.push(countByte(works) + (rank === known.length - 1 ? LAST : 0));
      for (const kana of reading) body.push(kana.charCodeAt(0) - BEFORE_KANA);
      body[body.length - 1] += LAST;
    }
  }
  const bytes = new Uint8Array(offsets.byteLength + body.length);
  bytes.set(new Uint8Array(offsets.buffer));
  bytes.set(body, offsets.byteLength);
  return bytes;
}

export class Readings {
  readonly #bytes: Uint8Array;
  readonly #view: DataView;
  readonly #blocks: number;

  constructor(bytes: Uint8Array) {
    this.#bytes = bytes;
    this.#view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    this.#blocks = this.#view.getUint32(0, true);
  }

  #startOf(block: number): number {
    return block < this.#blocks ? this.#view.getUint32(4 + 4 * block, true) : this.#bytes.length;
  }

  #baseAt(at: number, before: string): string {
    const lengths = this.#bytes[at];
    let base = before.slice(0, lengths >> 4);
    for (let index = 0; index < (lengths & 15); index++)
      base += String.fromCharCode(this.#view.getUint16(at + 1 + 2 * index));
    return base;
  }

  /** The commonest first. */
  of(wanted: string): KnownReading[] {
    let block = 0;
    for (let high = this.#blocks - 1; block < high; ) {
      const middle = (block + high + 1) >>> 1;
      if (this.#baseAt(this.#startOf(middle), "") <= wanted) block = middle;
      else high = middle - 1;
    }
    const [bytes, end] = [this.#bytes, this.#startOf(block + 1)];
    const known: KnownReading[] = [];
    for (let [at, base] = [this.#startOf(block), ""]; at < end && base < wanted; ) {
      base = this.#baseAt(at, base);
      at += 1 + 2 * (bytes[at] & 15);
      for (let count = 0; count < LAST && at < end; ) {
        count = bytes[at++];
        const from = at;
        while (bytes[at++] < LAST);
        if (base === wanted) known.push([this.#kana(from, at), worksOf(count % LAST)]);
      }
    }
    return known;
  }

  #kana(from: number, to: number): string {
    let reading = "";
    for (let at = from; at < to; at++)
      reading += String.fromCharCode(BEFORE_KANA + (this.#bytes[at] % LAST));
    return reading;
  }
}
