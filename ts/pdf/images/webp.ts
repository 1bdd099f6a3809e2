// Decodes a WebP with libwebp, which takes only still pictures.

import { loadWebp } from "#platform";
import { joined, tagAt, viewOf } from "../bytes.ts";

import type { Pixels } from "./pixels.ts";

/** In the extended format: where the flags and the canvas's size are, and where the header ends. */
const [FLAGS, CANVAS, HEADER_END] = [20, 24, 30];
const ONLY_ALPHA = 0x10;

const threeBytes = (bytes: Uint8Array, at: number): number =>
  bytes[at] | (bytes[at + 1] << 8) | (bytes[at + 2] << 16);

/** It starts with its place and size, in three bytes each, and has its own chunks from byte 16. */
function firstFrame(bytes: Uint8Array): Uint8Array | undefined {
  for (let at = 12; at + 8 <= bytes.length; ) {
    const size = viewOf(bytes).getUint32(at + 4, true);
    if (tagAt(bytes, at) === "ANMF") return bytes.subarray(at + 8, at + 8 + size);
    at += 8 + size + (size % 2);
  }
  return undefined;
}

function asStill(bytes: Uint8Array, frame: Uint8Array): Uint8Array {
  const still = joined([bytes.subarray(0, HEADER_END), frame.subarray(16)]);
  viewOf(still).setUint32(4, still.length - 8, true);
  still[FLAGS] = ONLY_ALPHA;
  still.set(frame.subarray(6, 12), CANVAS);
  return still;
}

function onCanvas(part: Pixels, bytes: Uint8Array, frame: Uint8Array): Pixels {
  const [width, height] = [CANVAS, CANVAS + 3].map((at) => threeBytes(bytes, at) + 1);
  const [left, top] = [0, 3].map((at) => 2 * threeBytes(frame, at));
  const data = new Uint8Array(4 * width * height);
  const row = 4 * part.width;
  for (let y = 0; y < part.height; y++)
    data.set(part.data.subarray(y * row, (y + 1) * row), 4 * ((top + y) * width + left));
  return { width, height, data };
}

export async function loadWebpReader(): Promise<(bytes: Uint8Array) => Pixels | undefined> {
  // It is only an ES module, which the command cannot require.
  const { default: start } = await import("@jsquash/webp/codec/dec/webp_dec.js");
  // With `locateFile`, it does not look for its wasm beside a bundle.
  const libwebp = await start({ wasmBinary: await loadWebp(), locateFile: (name: string) => name });
  return (bytes) => {
    const frame = firstFrame(bytes);
    const pixels = libwebp.decode(frame ? asStill(bytes, frame) : bytes) ?? undefined;
    return pixels && frame ? onCanvas(pixels, bytes, frame) : pixels;
  };
}
