// A PDF holds a JPEG as it is, but must be told its size, its colours and which way up it goes.

import { imageMeta } from "image-meta";
import { bytesOf, viewOf } from "../bytes.ts";
import type { PdfFile, Ref } from "../objects.ts";

/** The markers of baseline, extended and progressive frames. A PDF takes no others. */
const FRAMES = [0xc0, 0xc1, 0xc2];
const ADOBE = 0xee;
export const SCAN = 0xda;
const COLOURS: Record<number, string> = { 1: "/DeviceGray", 3: "/DeviceRGB", 4: "/DeviceCMYK" };

/** For each of EXIF's orientations, the matrix that stands the unit square upright. */
const UPRIGHT: Record<number, number[]> = {
  2: [-1, 0, 0, 1, 1, 0],
  3: [-1, 0, 0, -1, 1, 1],
  4: [1, 0, 0, -1, 0, 1],
  5: [0, -1, -1, 0, 1, 1],
  6: [0, -1, 1, 0, 0, 1],
  7: [0, 1, 1, 0, 0, 0],
  8: [0, 1, -1, 0, 1, 0],
};

/** The segments before the first scan, by their markers. Undefined if they do not lead to one. */
function segmentsOf(bytes: Uint8Array): Map<number, Uint8Array> | undefined {
  const segments = new Map<number, Uint8Array>();
  for (let at = 2; at + 4 <= bytes.length && bytes[at] === 0xff; ) {
    const marker = bytes[at + 1];
    if (marker === SCAN) return segments;
    const end = marker === 0xff ? at + 1 : at + 2 + viewOf(bytes).getUint16(at + 2);
    segments.set(marker, bytes.subarray(at + 4, end));
    at = end;
  }
  return undefined;
}

/** Undefined if it cannot go in as it is. */
export function addJpeg(file: PdfFile, bytes: Uint8Array, grey: boolean): Ref | undefined {
  const segments = segmentsOf(bytes);
  const frame = FRAMES.map((marker) => segments?.get(marker)).find(Boolean);
  if (!frame) return undefined;
  const [bits, channels] = [frame[0], frame[5]];
  if (bits !== 8 || !COLOURS[channels] || (grey && channels > 1)) return undefined;
  const image = file.addStream(
    {
      Subtype: "/Image",
      Width: viewOf(frame).getUint16(3),
      Height: viewOf(frame).getUint16(1),
      ColorSpace: COLOURS[channels],
      BitsPerComponent: bits,
      // Adobe's programs store inks inverted.
      Decode: channels === 4 && segments?.has(ADOBE) ? [1, 0, 1, 0, 1, 0, 1, 0] : undefined,
      Filter: "/DCTDecode",
    },
    bytes,
  );
  const Matrix = UPRIGHT[imageMeta(bytes).orientation ?? 1];
  if (!Matrix) return image;
  return file.addStream(
    { Subtype: "/Form", BBox: [0, 0, 1, 1], Matrix, Resources: { XObject: { I: image } } },
    bytesOf("/I Do"),
  );
}
