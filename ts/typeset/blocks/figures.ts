// Pictures that stand on lines of their own, and their captions (JLReq 4.3).

import type { Image } from "../../model/nodes.ts";
import type { Figure, Strip } from "../pages/flow.ts";
import type { Piece } from "../placed.ts";
import { type Context, type Fill, roomOf, SMALL, scaled, stripsOf } from "./context.ts";
import { absorb, breadthOf, EPSILON } from "./strips.ts";

/** An image's pixels are those of a page whose type has 16. */
const PIXELS = 16;

/** A picture of so few lines is part of the text, as a formula is, and never moves past it. */
const FIXED_ROWS = 3;

function extentOf(image: Image, { setter, grid }: Context): [length: number, breadth: number] {
  const picture = setter.pictures.get(image.path);
  if (!picture) return [0, 0];
  const stated = image.width && image.height ? (image as Required<Image>) : picture;
  // It keeps its own shape, within the size that the text states.
  const fit = Math.min(stated.width / picture.width, stated.height / picture.height);
  const [width, height] = [picture.width, picture.height].map(
    (n) => (n * fit * grid.size) / PIXELS,
  );
  return setter.vertical ? [height, width] : [width, height];
}

/** A smaller one stands in its line like a character. */
export function isFigure(image: Image, context: Context): boolean {
  const [length, breadth] = extentOf(image, context);
  return (
    breadth > Math.min(FIXED_ROWS, context.grid.lines) * context.grid.pitch ||
    length > roomOf(context) / 2
  );
}

export function setFigure(image: Image, context: Context, floats: boolean): void {
  const { grid, stack, setter, first, end, align } = context;
  const picture = setter.pictures.get(image.path);
  if (!picture) return;
  const [length, breadth] = extentOf(image, context);
  const link = context.around.findLast((parent) => parent.type === "link");
  // The picture's edges are those of the type in its first and last lines.
  const leading = grid.pitch - grid.size;
  const place = (most: number): Pick<Strip, "breadth" | "pieces"> => {
    const scale = Math.min(1, (end - first) / length, (most * grid.pitch - leading) / breadth);
    const rows = Math.ceil((breadth * scale + leading) / grid.pitch - EPSILON);
    const left = end - first - length * scale;
    const isIndented = first > 0 && align !== "center" && !context.enclosed;
    const box = {
      along: first + (align === "end" ? left : isIndented ? 0 : left / 2),
      across: (rows * grid.pitch - breadth * scale) / 2,
      length: length * scale,
      breadth: breadth * scale,
    };
    const pieces: Piece[] = [{ type: "picture", picture, ...box }];
    if (link) pieces.push({ type: "link", target: link.url, ...box });
    return { breadth: rows * grid.pitch, pieces };
  };
  // A box around it takes two lines.
  const placed = place(context.enclosed ? Math.max(1, grid.lines - 2) : grid.lines);
  const moves = floats && !context.enclosed && placed.breadth > FIXED_ROWS * grid.pitch + EPSILON;
  const item: Figure | Strip = { type: moves ? "figure" : "strip", ...placed };
  stack.add(item);
  stack.figure = {
    item,
    fit(rows) {
      if (item.breadth > rows * grid.pitch + EPSILON) Object.assign(item, place(rows));
    },
  };
}

/** It joins the picture before it, unless it would take half of the page. */
export function setCaption(context: Context, fill: Fill): void {
  const { stack, grid, ledger } = context;
  const { figure } = stack;
  const small = scaled(context, SMALL);
  if (!figure || ledger.inTrial) {
    fill(small);
    return;
  }
  const rows = Math.round(breadthOf(ledger.trial(() => stripsOf(small, fill))) / grid.pitch);
  const isFirst = figure.item.pieces.every(({ type }) => type !== "glyph");
  const taken = Math.round(figure.item.breadth / grid.pitch);
  if (isFirst ? rows > grid.lines / 2 : taken + rows > grid.lines) {
    fill(small);
    return;
  }
  if (isFirst) figure.fit(grid.lines - rows);
  const isCentred = rows === 1 && context.first === 0 && context.align === "justify";
  for (const each of stripsOf(isCentred ? { ...small, align: "center" } : small, fill))
    absorb(figure.item, each, figure.item.breadth);
}
