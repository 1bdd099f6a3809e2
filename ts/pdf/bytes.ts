import { strToU8 } from "fflate";

/** FNV-1a. Names and identifiers come from the content, so that the same input gives the same bytes. */
export function hashOf(values: ArrayLike<number>, seed = 0x811c9dc5): number {
  let hash = seed;
  for (let at = 0; at < values.length; at++) hash = Math.imul(hash ^ values[at], 0x01000193);
  return hash >>> 0;
}

export const bytesOf = (latin1: string): Uint8Array => strToU8(latin1, true);

export function joined(chunks: Uint8Array[]): Uint8Array {
  const bytes = new Uint8Array(chunks.reduce((sum, { length }) => sum + length, 0));
  let at = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, at);
    at += chunk.length;
  }
  return bytes;
}

export const viewOf = (bytes: Uint8Array): DataView =>
  new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

/** The four letters that name a table or a chunk. */
export const tagAt = (bytes: Uint8Array, at: number): string =>
  String.fromCharCode(...bytes.subarray(at, at + 4));
