// What stands upright in vertical text though it is no Japanese character (3.2.4 and 3.2.5).

import type { PlacedGlyph } from "../placed.ts";
import { cellsFor, cellUnit } from "./cells.ts";
import type { Setter } from "./line.ts";
import { type Look, type Unit, unitOf } from "./unit.ts";

/** With more characters, 縦中横 could not be read. */
export const MOST_COMBINED = 8;

const COMBINED = /^(?:\d\d|[!?]{2,3})$/;
const ONE_BY_ONE = /^(?:\p{L}\p{M}*|[!?%&#+*@$§]|[A-Z\d]{1,4}|[A-Z]&[A-Z]|[!?]+)$/u;
const PERCENTAGE = /^(\d{1,3})(%)$/;
const MARKED = /^([A-Z\d]{1,4})([!?]{1,3})$/;

/** The cells of a stretch of Latin characters amid Japanese, or nothing if it lies on its side. */
export function uprightCells(text: string): string[] | undefined {
  if (COMBINED.test(text)) return [text];
  if (ONE_BY_ONE.test(text)) return text.match(/.\p{M}*/gu) ?? undefined;
  const parts = (PERCENTAGE.exec(text) ?? MARKED.exec(text))?.slice(1);
  return parts?.flatMap((part) => uprightCells(part) ?? []);
}

const WIDE_OFFSET = 0xfee0;
const shifted = (text: string, offset: number): string =>
  String.fromCharCode(text.charCodeAt(0) + offset);

/** In ems. More than two would be too thin in one, so they take what the next line's ruby leaves. */
function widestFor(count: number, { vertical, size, pitch }: Setter): number {
  const free = 1 + 2 * (pitch / size - 1.5);
  return vertical && count > 2 ? Math.max(1, Math.min(free, count > 3 ? 1.5 : 1.2)) : 1;
}

/** 縦中横: characters side by side in one cell, narrowed to fit it. */
export function combinedUnit(text: string, look: Look, setter: Setter): Unit {
  const { fonts, vertical } = setter;
  const { size, role, variant } = look;
  const narrow =
    text.length > 1 ? text.replace(/[！-～]/g, (one) => shifted(one, -WIDE_OFFSET)) : text;
  const glyphs = fonts.shape(narrow, variant, false);
  const width = glyphs.reduce((sum, { advance }) => sum + advance, 0);
  const scale = Math.min(1, widestFor(glyphs.length, setter) / width);
  let [pen, copied] = [(-width * scale * size) / 2, 0];
  const pieces = glyphs.map((glyph): PlacedGlyph => {
    const at = pen;
    pen += glyph.advance * scale * size;
    const own = text.slice(copied, copied + glyph.text.length);
    copied += own.length;
    const place = vertical
      ? ({ along: size / 2, across: -at, setting: "upright" } as const)
      : ({ along: size / 2 + at, across: 0, setting: "native" } as const);
    return { type: "glyph", ...place, glyph, size, role, scale, text: own };
  });
  const unit = unitOf(/^[!?]+$/.test(narrow) ? "dividing" : "ideograph", text, size, size, pieces);
  if (width * scale > 1) Object.assign(unit, { breadth: width * scale * size, protrudes: true });
  return unit;
}

/** One cell of `uprightCells`. A single letter takes its full-width form, which is drawn to stand alone. */
export function uprightUnit(text: string, look: Look, setter: Setter): Unit {
  if (!/^[!-~]$/.test(text)) return combinedUnit(text, look, setter);
  const cell = cellsFor(setter.fonts, true, look).of(text, shifted(text, WIDE_OFFSET));
  return cell.missing ? combinedUnit(text, look, setter) : cellUnit(cell, look);
}
