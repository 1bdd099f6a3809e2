// Puts a picture in a PDF. Most JPEGs and PNGs go in as they are, and the rest are decoded.

import type { Picture } from "../../book/pictures.ts";
import type { PdfFile, Ref } from "../objects.ts";
import { decode } from "./decode.ts";
import { addJpeg } from "./jpeg.ts";
import { addPixels } from "./pixels.ts";
import { addPng } from "./png.ts";

/** An A4 page at 1200 dpi has 140 million. More would not fit in memory. */
const MOST_PIXELS = 150e6;

/** With `grey`, it is grey and opaque. Undefined if it cannot be decoded. */
export async function addImage(
  file: PdfFile,
  picture: Picture,
  grey: boolean,
): Promise<Ref | undefined> {
  const { bytes, extension, width, height } = picture;
  if (width * height > MOST_PIXELS) return undefined;
  const asItIs = extension === "jpg" ? addJpeg : extension === "png" ? addPng : undefined;
  const ref = asItIs?.(file, bytes, grey);
  if (ref) return ref;
  const pixels = await decode(picture);
  return pixels && addPixels(file, pixels, grey);
}
