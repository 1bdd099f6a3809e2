// A PDF compresses rows as a PNG does, so an opaque PNG that is not interlaced needs no decoding.

import { unzlibSync } from "fflate";
import { joined, tagAt, viewOf } from "../bytes.ts";
import { hex, type PdfFile, type Ref } from "../objects.ts";
import { imageDictionary, LAST_FILTER } from "./pixels.ts";

const SIGNATURE_LENGTH = 8;
const [GREY, RGB, INDEXED] = [0, 2, 3];

function chunksOf(bytes: Uint8Array): Map<string, Uint8Array[]> {
  const chunks = new Map<string, Uint8Array[]>();
  for (let at = SIGNATURE_LENGTH; at + 8 <= bytes.length; ) {
    const [tag, end] = [tagAt(bytes, at + 4), at + 8 + viewOf(bytes).getUint32(at)];
    if (!chunks.has(tag)) chunks.set(tag, []);
    chunks.get(tag)?.push(bytes.subarray(at + 8, end));
    at = end + 4;
  }
  return chunks;
}

/** Whether the data inflates to that many rows, each starting with a filter. */
function isWhole(data: Uint8Array, rows: number, rowLength: number): boolean {
  try {
    const inflated = unzlibSync(data, { out: new Uint8Array(rows * rowLength + 1) });
    for (let at = 0; at < inflated.length; at += rowLength)
      if (inflated[at] > LAST_FILTER) return false;
    return inflated.length === rows * rowLength;
  } catch {
    return false;
  }
}

/** Undefined if it cannot go in as it is. */
export function addPng(file: PdfFile, bytes: Uint8Array, grey: boolean): Ref | undefined {
  const chunks = chunksOf(bytes);
  const [header] = chunks.get("IHDR") ?? [];
  if (header?.length !== 13 || chunks.has("tRNS")) return undefined;
  const [width, height] = [viewOf(header).getUint32(0), viewOf(header).getUint32(4)];
  const [bits, type, , , interlaced] = header.subarray(8);
  const types = grey ? [GREY] : [GREY, RGB, INDEXED];
  if (interlaced || ![1, 2, 4, 8].includes(bits) || !types.includes(type)) return undefined;
  const channels = type === RGB ? 3 : 1;
  const data = joined(chunks.get("IDAT") ?? []);
  if (!isWhole(data, height, 1 + Math.ceil((width * channels * bits) / 8))) return undefined;

  const dictionary = { ...imageDictionary(width, height, channels, bits), Filter: "/FlateDecode" };
  if (type !== INDEXED) return file.addStream(dictionary, data);
  const [palette] = chunks.get("PLTE") ?? [];
  if (!palette?.length || palette.length % 3 !== 0) return undefined;
  const colours = `<${Array.from(palette, (byte) => hex(byte, 2)).join("")}>`;
  const ColorSpace = ["/Indexed", "/DeviceRGB", palette.length / 3 - 1, colours];
  return file.addStream({ ...dictionary, ColorSpace }, data);
}
