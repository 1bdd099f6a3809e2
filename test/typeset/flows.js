// A text as the items of a flow, and those as rows of characters.

import { assemble } from "../../ts/book/assemble.ts";
import { Composer } from "../../ts/typeset/blocks/composer.ts";
import { fakeFonts } from "./fake-fonts.js";

export const GRID = { size: 10, pitch: 17.5, characters: 20, lines: 8 };

/** As much of a GIF as tells its size. */
const gif = (size) =>
  Uint8Array.from([...Buffer.from("GIF89a"), ...size.flatMap((n) => [n & 0xff, n >> 8]), 0, 0, 0]);

/** `picture` is the width and height of every image. */
export async function composed(input, { from, picture, grid = GRID, ...choices } = {}) {
  const source = { input, from, header: false, images: () => picture && gif(picture) };
  const book = await assemble([source], choices);
  const composer = new Composer(book, fakeFonts(), true);
  const items = book.sections.flatMap(({ blocks }) => composer.flowOf(blocks, grid));
  return { book, items, notes: composer.endNotes(grid) };
}

const glyphsOf = ({ pieces }) => pieces.filter(({ type }) => type === "glyph");

export const textOf = (items) =>
  items
    .flatMap(glyphsOf)
    .map(({ role, text, glyph }) => (role === "text" ? (text ?? glyph.text) : ""))
    .join("");

/** Each strip's characters, with a full-width space for each empty cell before one. */
export const rowsOf = (items) =>
  items.map((item) =>
    glyphsOf(item).reduce(
      (row, { along, glyph }) =>
        row.padEnd(Math.floor(along / GRID.size + 0.01), "　") + glyph.text,
      "",
    ),
  );
