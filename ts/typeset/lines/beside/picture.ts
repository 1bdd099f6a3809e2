// A picture within a line, which mostly stands for a character.

import type { Image } from "../../../model/nodes.ts";
import { text } from "../../../model/nodes.ts";
import type { PlacedPicture } from "../../placed.ts";
import { type Look, type Run, unitOf } from "../unit.ts";

/** The pixels of an em of the library's pages. */
const EM = 16;

/** In pixels. A picture that is no broader is a character, and fills the line. */
const LARGEST_CHARACTER = 64;

/** In lines, which the smallest page has room for. */
const BROADEST = 3;

export function addPicture(node: Image, run: Run, look: Look): void {
  const { pictures, vertical, pitch } = run.setter;
  const picture = pictures.get(node.path);
  if (!picture) {
    run.add([text(node.alt || node.path)], look);
    return;
  }
  const { size } = look;
  const { width, height } = picture;
  const stated = vertical ? node.width : node.height;
  const [long, broad] = vertical ? [height, width] : [width, height];
  const pixels = stated || broad;
  const breadth =
    pixels <= LARGEST_CHARACTER || look.role === "reading"
      ? size
      : Math.min((pixels / EM) * size, BROADEST * pitch);
  const piece: PlacedPicture = {
    type: "picture",
    picture,
    along: 0,
    across: 0,
    length: 0,
    breadth,
  };
  const unit = unitOf("ideograph", "\uFFFC", size, 0, [piece]);
  const fit = (room: number): void => {
    unit.length = piece.length = Math.min((breadth * long) / broad, room);
    piece.breadth = (piece.length * broad) / long;
    piece.across = -piece.breadth / 2;
    unit.breadth = Math.max(size, piece.breadth);
  };
  fit(look.role === "reading" ? 4 * size : Number.POSITIVE_INFINITY);
  const from = run.units.push(unit) - 1;
  run.spans.push({
    from,
    to: from + 1,
    prepare: (_, shortestLine) => fit(Math.min(unit.length, shortestLine)),
    draw() {},
  });
}
