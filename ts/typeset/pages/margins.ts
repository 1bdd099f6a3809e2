// What stands in a page's margins: its number (ノンブル) and the running head (柱). JLReq 2.6.

import type { Setter } from "../lines/line.ts";
import type { Frame, Piece } from "../placed.ts";
import { labelLines, moved, row } from "./labels.ts";
import { type Layout, MM } from "./layout.ts";

/** In a book bound on the right, the front of a leaf is on the left. */
export const isOnLeft = (index: number, { vertical }: Layout): boolean =>
  (index % 2 === 0) === vertical;

export class Margins {
  readonly #layout: Layout;
  readonly #setter: Setter;
  readonly #heads = new Map<string, { pieces: Piece[]; length: number }>();
  /** From the text's area to the edge of its type. */
  readonly #inset: { x: number; y: number };

  constructor(layout: Layout, setter: Setter) {
    const { size, pitch } = layout.grid;
    const halfGap = (pitch - size) / 2;
    this.#layout = layout;
    this.#inset = layout.vertical ? { x: halfGap, y: 0 } : { x: 0, y: halfGap };
    const small = Math.min(0.76 * size, 0.4 * layout.top);
    this.#setter = { ...setter, vertical: false, hang: false, size: small, report: () => {} };
  }

  /** What does not fit one line is cut short. */
  #head(words: string): { pieces: Piece[]; length: number } {
    const known = this.#heads.get(words);
    if (known) return known;
    const { size } = this.#setter;
    const end = Math.max(size, this.#layout.area.width - 2 * this.#inset.x - 7 * size);
    const [first, more] = labelLines(words, size, () => ({ start: 0, end }), this.#setter);
    const dots = row(more ? "…" : "", size, this.#setter);
    const head = {
      pieces: [...(first?.pieces ?? []), ...dots.glyphs.map((glyph) => moved(glyph, first.end, 0))],
      length: (first?.end ?? 0) + dots.length,
    };
    this.#heads.set(words, head);
    return head;
  }

  /** Above the text, with the number at the outer edge. */
  header(number: number, words: string, onLeft: boolean): Frame {
    const { width, top, outer, grid } = this.#layout;
    const { size } = this.#setter;
    const [digits, head] = [row(String(number), size, this.#setter), this.#head(words)];
    const between = 2 * size;
    const [digitsAt, headAt] = onLeft
      ? [0, digits.length + between]
      : [-digits.length, -digits.length - between - head.length];
    const edge = outer + this.#inset.x;
    const typeTop = top + this.#inset.y;
    return {
      x: onLeft ? edge : width - edge,
      y: Math.max(typeTop - 1.9 * grid.size, 0.45 * top),
      vertical: false,
      pieces: [
        ...digits.glyphs.map((glyph) => moved(glyph, digitsAt, 0)),
        ...head.pieces.map((piece) => moved(piece, headAt, 0)),
      ],
    };
  }

  /** 隠しノンブル: the binder can read it, and the binding hides it from the reader. */
  hiddenNumber(number: number, onLeft: boolean): Frame {
    const { width, height, top, area } = this.#layout;
    const { glyphs, length } = row(String(number), 5, this.#setter);
    const [fromSpine, bottom] = [4 * MM, height - top - area.height];
    return {
      x: onLeft ? width - fromSpine - length : fromSpine,
      y: height - Math.min(0.5 * bottom, 8 * MM),
      vertical: false,
      pieces: glyphs,
    };
  }
}
