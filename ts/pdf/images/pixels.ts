// Puts decoded pixels in a PDF, without loss.

import type { Dictionary, PdfFile, Ref } from "../objects.ts";

export interface Pixels {
  width: number;
  height: number;
  /** Red, green, blue and alpha. */
  data: Uint8Array | Uint8ClampedArray;
}

/** PNG's filters are numbered from 0. With `UP`, a row is its difference from the row above. */
export const LAST_FILTER = 4;
const UP = 2;
const WHITE = 255;

/** For rows that each start with one of PNG's filters. */
export const imageDictionary = (
  width: number,
  height: number,
  channels: number,
  bits: number,
): Dictionary => ({
  Subtype: "/Image",
  Width: width,
  Height: height,
  ColorSpace: channels === 1 ? "/DeviceGray" : "/DeviceRGB",
  BitsPerComponent: bits,
  DecodeParms: { Predictor: 15, Colors: channels, BitsPerComponent: bits, Columns: width },
});

/** `sample` is given the offset of a pixel's red, plus the channel. */
function filteredRows(
  { width, height }: Pixels,
  channels: number,
  sample: (at: number) => number,
): Uint8Array {
  const rows = new Uint8Array(height * (1 + width * channels));
  const above = new Uint8Array(width * channels);
  for (let y = 0, to = 0; y < height; y++) {
    rows[to++] = UP;
    for (let x = 0, column = 0; x < width; x++)
      for (let channel = 0; channel < channels; channel++, column++) {
        const value = sample(4 * (y * width + x) + channel);
        rows[to++] = value - above[column];
        above[column] = value;
      }
  }
  return rows;
}

export function addPixels(file: PdfFile, pixels: Pixels, grey: boolean): Ref {
  const { width, height, data } = pixels;
  const add = (channels: number, sample: (at: number) => number, SMask?: Ref): Ref =>
    file.addStream(
      { ...imageDictionary(width, height, channels, 8), SMask },
      filteredRows(pixels, channels, sample),
    );
  if (grey)
    return add(1, (at) => {
      // BT.601's luma, over white paper.
      const luma = 0.299 * data[at] + 0.587 * data[at + 1] + 0.114 * data[at + 2];
      return Math.round(WHITE - ((WHITE - luma) * data[at + 3]) / WHITE);
    });

  let opaque = true;
  let coloured = false;
  for (let at = 0; at < data.length; at += 4) {
    opaque &&= data[at + 3] === WHITE;
    coloured ||= data[at] !== data[at + 1] || data[at] !== data[at + 2];
  }
  return add(coloured ? 3 : 1, (at) => data[at], opaque ? undefined : add(1, (at) => data[at + 3]));
}
