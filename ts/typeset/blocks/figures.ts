// Pictures that stand on lines of their own, and their captions (JLReq 4.3).

import type { Picture } from "../../book/pictures.ts";
import type { Image } from "../../model/nodes.ts";
import type { Figure, Item, Strip } from "../pages/flow.ts";
import type { Box } from "../placed.ts";
import { type Context, type Fill, roomOf, SMALL, scaled, stripsOf } from "./context.ts";
import { horizontally, NARROWEST, standing } from "./horizontal.ts";
import { absorb, breadthOf, EPSILON } from "./strips.ts";

/** An image's pixels are those of a page whose type has 16. */
const PIXELS = 16;

/** A picture of so few lines is part of the text, as a formula is, and never moves past it. */
const FIXED_ROWS = 3;

type Extent = Pick<Box, "length" | "breadth">;

function extentOf(image: Image, picture: Picture, { setter, grid }: Context): Extent {
  // It keeps its own shape, within the size that the text states.
  const fit =
    image.width && image.height
      ? Math.min(image.width / picture.width, image.height / picture.height)
      : 1;
  const scale = (fit * grid.size) / PIXELS;
  const [width, height] = [picture.width * scale, picture.height * scale];
  return setter.vertical ? { length: height, breadth: width } : { length: width, breadth: height };
}

/** A smaller one stands in its line like a character. */
export function isFigure(image: Image, context: Context): boolean {
  const { setter, grid } = context;
  const picture = setter.pictures.get(image.path);
  if (!picture) return false;
  const { length, breadth } = extentOf(image, picture, context);
  return breadth > Math.min(FIXED_ROWS, grid.lines) * grid.pitch || length > roomOf(context) / 2;
}

/** A picture and its caption as one item, which is laid out again as the caption grows. */
class Plate {
  readonly item: Figure | Strip = { type: "strip", breadth: 0, pieces: [] };
  readonly #picture: Picture;
  readonly #extent: Extent;
  readonly #context: Context;
  /** The most lines that it may take. A box around it takes two. */
  readonly #rows: number;
  /** Of the picture before it had a caption. */
  readonly #breadth: number;
  /** On a vertical page, a caption is horizontal if the picture is wide enough. */
  readonly #isUnder: boolean;
  #caption: Strip[] = [];

  constructor(image: Image, picture: Picture, context: Context) {
    const { grid, enclosed, setter, size } = context;
    this.#picture = picture;
    this.#extent = extentOf(image, picture, context);
    this.#context = context;
    this.#rows = enclosed ? Math.max(1, grid.lines - 2) : grid.lines;
    this.#breadth = this.#fitted(0, 0).breadth;
    this.#isUnder = setter.vertical && this.#breadth >= NARROWEST * size;
    this.#lay();
  }

  /** The picture's edges are at most those of the type in its first and last lines. */
  #fitted(lessAlong: number, lessAcross: number): Extent {
    const { first, end, grid } = this.#context;
    const { length, breadth } = this.#extent;
    const across = (this.#rows - 1) * grid.pitch + grid.size - lessAcross;
    const scale = Math.min(1, (end - first - lessAlong) / length, across / breadth);
    return { length: length * scale, breadth: breadth * scale };
  }

  #lay(): void {
    const { first, end, grid, align, enclosed, around } = this.#context;
    const { item } = this;
    const caption = breadthOf(this.#caption);
    const under = this.#isUnder && caption > 0 ? caption + grid.size / 2 : 0;
    const extent = this.#fitted(under, this.#isUnder ? 0 : caption);
    const breadth = this.#isUnder ? this.#breadth : extent.breadth;
    item.breadth = Math.ceil((breadth - grid.size) / grid.pitch + 1 - EPSILON) * grid.pitch;
    const left = end - first - extent.length - under;
    const isIndented = first > 0 && align !== "center" && !enclosed;
    const along = first + (align === "end" ? left : isIndented ? 0 : left / 2);
    const box = { along, across: (item.breadth - extent.breadth) / 2, ...extent };
    const link = around.findLast((parent) => parent.type === "link");
    item.pieces = [{ type: "picture", picture: this.#picture, ...box }];
    if (link) item.pieces.push({ type: "link", target: link.url, ...box });
    if (this.#isUnder) {
      const top = along + extent.length + grid.size / 2;
      const corner = { along: top, across: (item.breadth + breadth) / 2 };
      item.pieces = item.pieces.concat(standing(this.#caption, corner));
    } else
      for (const line of this.#caption) {
        const pieces = line.pieces.map((piece) => ({ ...piece }));
        absorb(item, { ...line, pieces }, item.breadth);
      }
    item.headings = this.#caption.flatMap(({ headings }) => headings ?? []);
  }

  addCaption(outer: Context, fill: Fill): boolean {
    const { grid, ledger, size } = outer;
    const own = this.#context;
    const width = Math.floor(this.#breadth / size) * size;
    const inset = (this.#breadth - width) / 2;
    const context = this.#isUnder
      ? { ...horizontally(outer, width + inset, size * 1.6), first: inset, rest: inset }
      : outer;
    const lines = ledger.trial(() => stripsOf(context, fill));
    const room = this.#isUnder ? own.end - own.first : this.#rows * grid.pitch;
    if (breadthOf(this.#caption) + breadthOf(lines) > room / 2) return false;
    const isCentred = lines.length === 1 && (this.#isUnder || outer.first === 0);
    const align = isCentred && context.align === "justify" ? "center" : context.align;
    this.#caption = this.#caption.concat(stripsOf({ ...context, align }, fill));
    this.#lay();
    return true;
  }
}

const plates = new WeakMap<Item, Plate>();

export function setFigure(image: Image, context: Context, floats: boolean): void {
  const { grid, stack, setter, enclosed } = context;
  const plate = new Plate(image, setter.pictures.get(image.path) as Picture, context);
  if (floats && !enclosed && plate.item.breadth > FIXED_ROWS * grid.pitch + EPSILON)
    plate.item.type = "figure";
  stack.add(plate.item);
  plates.set(plate.item, plate);
}

/** It joins the picture before it, unless it would take half of the room. The picture then stays before it. */
export function setCaption(context: Context, fill: Fill): void {
  const small = scaled(context, SMALL);
  const { last } = context.stack;
  const plate = last && plates.get(last);
  if (!context.ledger.inTrial && plate?.addCaption(small, fill)) return;
  if (plate) Object.assign(plate.item, { type: "strip", keepWithNext: true });
  fill(small);
}
