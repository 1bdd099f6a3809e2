// From a frame's `along` and `across` to the PDF's x and y, which start at the sheet's bottom left.

import type { Box, Frame, Pages, Point } from "../typeset/placed.ts";

export type Rectangle = [left: number, bottom: number, right: number, top: number];

export class Space {
  readonly vertical: boolean;
  #x: number;
  #y: number;

  constructor({ x, y, vertical }: Frame, { height, bleed }: Pages) {
    this.vertical = vertical;
    this.#x = bleed + x;
    this.#y = bleed + height - y;
  }

  x({ along, across }: Point): number {
    return this.#x + (this.vertical ? -across : along);
  }

  y({ along, across }: Point): number {
    return this.#y - (this.vertical ? along : across);
  }

  rectangle(box: Box): Rectangle {
    const [x, y] = [this.x(box), this.y(box)];
    return this.vertical
      ? [x - box.breadth, y - box.length, x, y]
      : [x, y - box.breadth, x + box.length, y];
  }
}
