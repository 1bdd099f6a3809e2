// Brings pages from the size that they were set in to that of the paper. The browser's own scaling
// misplaces vertical text.

import {
  PDFArray,
  PDFDict,
  type PDFDocument,
  PDFName,
  PDFNumber,
  PDFStream,
} from "@cantoo/pdf-lib";
import type { Layout } from "../book/print/paper.ts";

export const POINTS_IN_A_PIXEL = 0.75;
const POINTS_IN_A_MILLIMETRE = 72 / 25.4;

export function scaleToPaper(pdf: PDFDocument, { page: size, millimetres }: Layout): void {
  const scale = (millimetres * POINTS_IN_A_MILLIMETRE) / POINTS_IN_A_PIXEL;
  const [width, height] = [size.width, size.height].map(
    (pixels) => pixels * POINTS_IN_A_PIXEL * scale,
  );
  const patterns = new Set<unknown>();
  for (const page of pdf.getPages()) {
    page.scale(scale, scale);
    // The browser rounds the paper up.
    page.setMediaBox(0, page.getHeight() - height, width, height);
    for (const ref of page.node
      .Resources()
      ?.lookupMaybe(PDFName.of("Pattern"), PDFDict)
      ?.values() ?? [])
      patterns.add(pdf.context.lookup(ref));
  }

  // A pattern, such as a wavy line, is placed on the page and not within its content.
  for (const pattern of patterns) {
    const dictionary = pattern instanceof PDFStream ? pattern.dict : (pattern as PDFDict);
    const matrix = dictionary.lookupMaybe(PDFName.of("Matrix"), PDFArray);
    const numbers = [1, 0, 0, 1, 0, 0].map(
      (usual, at) => scale * (matrix?.lookup(at, PDFNumber).asNumber() ?? usual),
    );
    dictionary.set(PDFName.of("Matrix"), pdf.context.obj(numbers));
  }

  // So is a link's destination, which now is its whole page.
  const destinations = pdf.catalog.lookupMaybe(PDFName.of("Dests"), PDFDict);
  for (const name of destinations?.keys() ?? [])
    destinations?.set(name, pdf.context.obj([destinations.lookup(name, PDFArray).get(0), "Fit"]));
}
