// Decodes a picture, or the first frame of an animation. A decoder is loaded when it is first needed.

import type { Decoder, MemoryImage } from "image-in-browser";
import type { Picture } from "../../book/pictures.ts";
import { SCAN } from "./jpeg.ts";
import type { Pixels } from "./pixels.ts";

const GIF_TRAILER = 0x3b;
/** How many bytes some programs may add after a picture. */
const TRAILING_JUNK = 4096;

async function decoderOf(extension: string): Promise<Decoder> {
  if (extension === "png")
    return new (await import("image-in-browser/lib/src/formats/png-decoder.js")).PngDecoder();
  if (extension === "gif")
    return new (await import("image-in-browser/lib/src/formats/gif-decoder.js")).GifDecoder();
  return new (await import("image-in-browser/lib/src/formats/jpeg-decoder.js")).JpegDecoder();
}

/** The library's own conversion darkens greys of two bits. */
function pixelsOf(image: MemoryImage): Pixels {
  const { width, height, numChannels, maxChannelValue } = image;
  const data = new Uint8ClampedArray(4 * width * height);
  const scale = 255 / maxChannelValue;
  const coloured = numChannels > 2;
  const transparent = numChannels % 2 === 0;
  let at = 0;
  for (const pixel of image) {
    data[at++] = scale * pixel.r;
    data[at++] = scale * (coloured ? pixel.g : pixel.r);
    data[at++] = scale * (coloured ? pixel.b : pixel.r);
    data[at++] = transparent ? scale * pixel.getChannel(numChannels - 1) : 255;
  }
  return { width, height, data };
}

async function readerOf(extension: string): Promise<(bytes: Uint8Array) => Pixels | undefined> {
  // That library decodes WebP too, but gets the transparency of a lossy one wrong.
  if (extension === "webp") return (await import("./webp.ts")).loadWebpReader();
  const decoder = await decoderOf(extension);
  return (bytes) => {
    const image = decoder.decode({ bytes, frameIndex: 0 });
    return image && pixelsOf(image);
  };
}

/** The decoders would give a blank for what is missing: a GIF's end, or a JPEG's scan. */
function isCutShort(bytes: Uint8Array, extension: string): boolean {
  const has = (first: number, second: number, from: number): boolean =>
    bytes.subarray(from).some((byte, at, part) => byte === first && part[at + 1] === second);
  if (extension === "gif") return !has(0, GIF_TRAILER, -TRAILING_JUNK);
  return extension === "jpg" && !has(0xff, SCAN, 0);
}

/** Undefined if it is damaged. */
export async function decode({ bytes, extension }: Picture): Promise<Pixels | undefined> {
  if (isCutShort(bytes, extension)) return undefined;
  const read = await readerOf(extension);
  try {
    // A copy, since the decoders take a plain array that has its buffer to itself.
    const pixels = read(new Uint8Array(bytes));
    return pixels?.data.length ? pixels : undefined;
  } catch {
    return undefined;
  }
}
