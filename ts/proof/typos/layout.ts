// How characters.bin is laid out, for its reader and its builder.
//
// It starts with 32-bit numbers: a magic number, a version, a checksum, and the length in bytes of
// each part. The parts follow, each padded to four bytes.

import { Failure } from "../../report/report.ts";
import { message } from "../../report/words.ts";

const MAGIC = 0x43545a41;
const VERSION = 1;

const PARTS = {
  /** The UTF-16 unit of each symbol. */
  alphabet: Uint16Array,
  /** Pairs of a further unit and the symbol that it shares. */
  folds: Uint16Array,
  /** For each symbol: its cost, its backoff, and ln of its count. */
  singles: Float32Array,
  /** For each order from 2, what its codes stand for. */
  costs: Float32Array,
  backoffs: Float32Array,
  /** The n-grams, as `grams.ts` finds them. */
  grams: Uint8Array,
  /** Lists by symbol: the start of each and the end of the last, then their items. */
  shapes: Uint32Array,
  notes: Uint32Array,
  /** Its items are groups. */
  sounds: Uint32Array,
  before: Uint32Array,
  after: Uint32Array,
  /** Two-kanji words, sorted, and the group of each. */
  words: Uint32Array,
  wordGroups: Uint16Array,
  /** Lists of words, and of kanji, that have one reading. */
  groups: Uint32Array,
};

type Name = keyof typeof PARTS;
export type Parts = { [Each in Name]: (typeof PARTS)[Each]["prototype"] };

const NAMES = Object.keys(PARTS) as Name[];
const HEADER = 4 * (3 + NAMES.length);
const padded = (length: number): number => 4 * Math.ceil(length / 4);

function checksum({ buffer, byteOffset, length }: Uint8Array): number {
  const words = new Int32Array(buffer, byteOffset, length / 4);
  let sum = 0;
  for (let at = 3; at < words.length; at++) sum = (Math.imul(sum, 31) + words[at]) | 0;
  return sum >>> 0;
}

export function packParts(parts: Parts): Uint8Array {
  const lengths = NAMES.map((name) => parts[name].byteLength);
  const bytes = new Uint8Array(lengths.reduce((sum, length) => sum + padded(length), HEADER));
  new Uint32Array(bytes.buffer).set([MAGIC, VERSION, 0, ...lengths]);
  let at = HEADER;
  for (const name of NAMES) {
    const { buffer, byteOffset, byteLength } = parts[name];
    bytes.set(new Uint8Array(buffer, byteOffset, byteLength), at);
    at += padded(byteLength);
  }
  new Uint32Array(bytes.buffer)[2] = checksum(bytes);
  return bytes;
}

const damaged = (): Failure =>
  new Failure(
    message(
      "The character model (characters.bin) is damaged, or is from another version. Install tree-sitter-aozora again.",
      "文字モデル（characters.bin）が壊れているか、別のバージョンのものです。tree-sitter-aozora をインストールし直してください。",
    ),
  );

export function unpackParts(given: Uint8Array): Parts {
  const bytes = given.byteOffset % 4 === 0 ? given : new Uint8Array(given);
  if (bytes.length < HEADER) throw damaged();
  const buffer = bytes.buffer as ArrayBuffer;
  const [magic, version, check, ...lengths] = new Uint32Array(buffer, bytes.byteOffset, HEADER / 4);
  const size = lengths.reduce((sum, length) => sum + padded(length), HEADER);
  if (magic !== MAGIC || version !== VERSION || size !== bytes.length || check !== checksum(bytes))
    throw damaged();
  let at = bytes.byteOffset + HEADER;
  const parts = NAMES.map((name, index) => {
    const part = new PARTS[name](buffer, at, lengths[index] / PARTS[name].BYTES_PER_ELEMENT);
    at += padded(lengths[index]);
    return [name, part];
  });
  return Object.fromEntries(parts) as Parts;
}
