// Where an n-gram is stored. The table is a binary fuse filter (Graf and Lemire, 2022) that keeps no
// keys: three cells of 24 bits, chosen by two hashes, give a fingerprint and two codes when xored.

export const ORDER = 5;
export const COST_BITS = 6;
export const BACKOFF_BITS = 5;
export const CODE_BITS = COST_BITS + BACKOFF_BITS;
export const CELL_BYTES = 3;
/** The three cells lie in consecutive segments of this many. */
export const SEGMENT = 1 << 13;

/** Both hashes start from an n-gram's last symbol, and take in the others from right to left. */
export function hashA(hash: number, symbol: number): number {
  const mixed = Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d) + symbol;
  return Math.imul(mixed ^ (mixed >>> 13), 0x297a2d39);
}

export function hashB(hash: number, symbol: number): number {
  const mixed = Math.imul((Math.imul(hash, 0x3b9aca07) + symbol + 1) | 0, 0x7feb352d);
  return mixed ^ (mixed >>> 16);
}

/** `starts` is the number of cells, less the last two segments. */
export const firstCell = (a: number, starts: number): number => ((a >>> 1) * starts * 2 ** -31) | 0;
export const secondCell = (first: number, b: number): number =>
  (first + SEGMENT) ^ (b & (SEGMENT - 1));
export const thirdCell = (first: number, b: number): number =>
  (first + 2 * SEGMENT) ^ ((b >>> 16) & (SEGMENT - 1));
export const fingerprint = (a: number, b: number): number =>
  Math.imul(a ^ b, 0x45d9f3b5) >>> (32 - 8 * CELL_BYTES + CODE_BITS);
